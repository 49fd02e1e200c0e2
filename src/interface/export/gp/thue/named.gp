\\ The greatest K^n for an irreducible a*x^n - b*y^n or x^4 + 6*t*x^2*y^2 + t^2*y^4 with a real
\\ root. Its solutions have |alpha - |x/y|| <= M/(K*|y|^n) for some alpha that is a root up to sign,
\\ unless a binomial's two terms have the same sign.
(named_slope_power(F) =
  my(n = form_degree(F), a = at(F, [1, 0]), b = -at(F, [0, 1]), t = polcoef(slice(F), 2)/6);
  if(!a || !polisirreducible(slice(F)), error("the form factors"));
  if(n >= 3 && F == a*'x^n - b*'y^n, return(abs(a*b^(n - 1))));
  if(t < 0 && F == 'x^4 + 6*t*'x^2*'y^2 + t^2*'y^4, return(t^6));
  error("the form is not a named one");
);

\\ For |y| above last, a cone [P, ends, K] around each positive root of P = F(x, 1) or F(-x, 1).
(named_cones(F, M, last, stated_K) =
  my(n = form_degree(F), P = slice(F), K = exact(stated_K), power = named_slope_power(F));
  check_last(F, M, last);
  if(K <= 0 || K^n > power, error("the stated K is too large"));
  if((last + 1)^(n*(n - 2))*power <= (2*M)^n, error("the direct search ends too soon"));
  if(!polsturm(P, [0, oo]), P = subst(P, 'x, -'x));
  \\ The positive roots differ by a factor above 5.
  my(around = [[1/2, 5/2]*2^exponent(root) | root <- polrootsreal(P, [0, oo])~]);
  [[P, ends, K, Str("|y| > ", last, " and ", ends[1], " < |x/y| < ", ends[2])] | ends <- around];
);

\\ The log c of the root in a cone, which must be the theorem's number.
(own_log_c(cone, is_alpha, logc) =
  my([P, ends] = cone);
  if(!is_alpha(Mod('x, P), root_between(P, ends)), error("alpha is not the stated number"));
  logc;
);

\\ The log c of the root in a cone, which the scale takes the theorem's number to.
(root_log_c(cone, is_alpha, kappa, logc, scale) =
  my([P, ends] = cone);
  carry(Mod('x, P), root_between(P, ends), is_alpha, kappa, logc, scale);
);

\\ The points of those cones, on either side of the y axis.
(in_named_cones(F, cones, least, M, bounds, counts) =
  my(reach = reaches(cones, bounds), n = form_degree(F));
  my(near = vector(#cones, i,
    my([P, ends, K] = cones[i]);
    contenders(P, ends, reach[i], counts[i], n, M/K)));
  joined([multiples(F, [side*w[1], w[2]], least, M) | w <- joined(near); side <- [-1, 1]]);
);
