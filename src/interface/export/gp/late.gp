\\ A lower bound on q^d*|alpha - p/q| for the last convergent of the quotients a and all later ones,
\\ by the mean value theorem. They are within 1/q^2 of alpha, where |P'| must be below the slope.
(late_bound(P, alpha, a, slope) =
  my(q = last_denominator(a), scale = q^2*2^128, M = exact(slope));
  my(near = [(round(alpha*scale) + side*(2^128 + 1))/scale | side <- [-1, 1]]);
  if(abs(subst(P', 'x, near[1])) >= M || polsturm(P' - M, near) || polsturm(P' + M, near),
    error("the stated slope is too small"));
  1/M;
);
