\\ Carries the theorem's measure over to the positive k-th root of the radicand.
\\ Returns [alpha, log c, is_alpha, name] for that root.
(nth_root(radicand, k, is_alpha, kappa, logc, scale) =
  if(radicand <= 0 || k < 1, error("the root is not that of a positive number"));
  \\ Its minimal polynomial is x^(k/e) - radicand^(1/e), for the greatest e that leaves a fraction.
  my(alpha = radicand^(1/k), e = vecmax([d | d <- divisors(k), ispower(radicand, d)]), lower);
  ispower(radicand, e, &lower);
  logc = carry(Mod('x, 'x^(k/e) - lower), alpha, is_alpha, kappa, logc, scale);
  [alpha, logc, (T, value) -> T^k == radicand && value > 0, Str("(", radicand, ")^(1/", k, ")")];
);
