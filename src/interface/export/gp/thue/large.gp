\\ Fails unless the bound exceeds |x| and |y| at the points outside the cones with |F| <= M.
(check_outside_cones(F, M, cones, bound) =
  \\ No root of f is larger than 1 more than a coefficient. So it is enough that |y| < Y and M <=
  \\ Y^n.
  my(f = slice(F), Y = bound\(vecmax(abs(Vec(f))) + 2), lowest = M/Y^form_degree(F));
  \\ In each cone f takes the values lowest and -lowest. If it does so nowhere else, then |f| is
  \\ above that outside the cones.
  if(Y < 1 || lowest > 1 || #[t | cone <- cones; t <- cone[2], abs(subst(f, 'x, t)) <= lowest]
    || polsturm(f - lowest) + polsturm(f + lowest) > 2*#cones,
    error("the stated bound outside the cones is too small"));
);

\\ The points of a lattice with |F| = M and with |x| and |y| up to the bound. There F = M*G.
(in_lattice(F, M, lattice, bound) =
  my([d, B] = lattice, G = on_basis(F, d*B)/M);
  my(reach = ceil(bound*(abs(B[1, 1]) + abs(B[2, 1]))/abs(matdet(B))));
  my([sectors, cones, edges] = cover(G, 1, cone -> 1));
  my(near = joined([in_cone(G, cone, 1, 1, reach, oo) | cone <- cones]));
  [d*(B*w~)~ | w <- concat(in_sectors(G, sectors, edges, 1, 1), near)];
);

\\ The points outside the cones with |F| = M, which are below 10^places.
(by_lattices(F, least, M, cones, given, places) =
  if(least < M || poldegree(slice(F)) < form_degree(F) || !polisirreducible(slice(F)),
    error("F factors, or may have more than one size"));
  check_outside_cones(F, M, cones, 10^places);
  joined([in_lattice(F, M, lattice, 10^places) | lattice <- lattices(F, M, given)]);
);
