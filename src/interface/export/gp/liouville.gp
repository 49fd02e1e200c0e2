\\ Liouville's measure for a root alpha of P: [kappa, c], where c bounds |P'| within 1 of alpha.
(liouville_measure(P, alpha, radius) =
  if(radius <= abs(alpha) + 1, error("the radius is too small"));
  \\ P' with every coefficient made positive, at the radius.
  [poldegree(P) - 1, subst(Pol(abs(Vec(P'))), 'x, radius)];
);
