\\ An element of Q[X]/(X^2 - t) as a complex number.
(embedded(z, t) = subst(lift(z), 'X, sqrt(t)));

\\ Theorem 2 in an imaginary quadratic field, for the pairs of a and b. It returns the same, but for
\\ is_alpha.
(theorem_2_in_field(m, n, t, pairs, C, logD) =
  my([A, B] = [in_field(pair, t) | pair <- pairs], ratio = simplify(lift(A/B)));
  check_order(m, n);
  if(t >= 0 || !is_integral(A) || !is_integral(B) || gcd([norm(A), norm(B), trace(A*conj(B))]) > 1
    || if(type(ratio) == "t_POL", norm(A) != norm(B), ratio <= 1),
    error("a hypothesis of Theorem 2 fails"));
  \\ d is 1, which gains nothing, unless (a - b)^2 is rational.
  my(square = simplify(lift((A - B)^2)), d = if(type(square) == "t_POL", 1, square));
  my([E, Q, kappa, logc] = theorem_2_rates(n, embedded(A, t), embedded(B, t), d, C, logD));
  my(name = Str("((", in_letters(A), ")/(", in_letters(B), "))^(", m/n, ") for s = sqrt(", t, ")"));
  [embedded(ratio, t)^(m/n), E, Q, kappa, logc, 0, name];
);
