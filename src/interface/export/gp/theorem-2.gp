\\ Theorem 2's [E, Q, kappa, log c], for a and b as complex numbers and d = (a - b)^2.
\\ kappa is oo unless E > 1, and so is log c unless C is known too.
(theorem_2_rates(n, a, b, d, C, logD) =
  \\ The approximants' errors shrink like E^-r, and their denominators grow like Q^r.
  my(sizes = abs([sqrt(a) - sqrt(b), sqrt(a) + sqrt(b)]));
  my(E = gain(d, n)/(exp(logD)*vecmin(sizes)^2));
  my(Q = exp(logD)*vecmax(sizes)^2/gain(d, n));
  my(kappa = if(E > 1, log(Q)/log(E), oo));
  check_sharp([E, Q]);

  \\ c = outer*inner^kappa.
  if(C == oo || E <= 1, return([E, Q, kappa, oo]));
  my(outer = 4*abs(a)*C*Q);
  my(inner = 5/2*abs(a*(a - b)/b)*C*E);
  [E, Q, kappa, log(outer) + kappa*log(inner)];
);

\\ Theorem 2, for (a/b)^(m/n) with integers a and b.
\\ Returns [alpha, E, Q, kappa, log c, is_alpha, name]. is_alpha(T, value) says whether a number is
\\ alpha, given it exactly as T, in some Q[x]/(P), and by its value.
(theorem_2(m, n, a, b, C, logD) =
  check_order(m, n);
  if(!are_whole([a, b]) || b < 1 || a <= b || gcd(a, b) > 1,
    error("a hypothesis of Theorem 2 fails"));
  my([E, Q, kappa, logc] = theorem_2_rates(n, a, b, (a - b)^2, C, logD));
  my(is_alpha = (T, value) -> T^n == (a/b)^m && value > 0);
  [(a/b)^(m/n), E, Q, kappa, logc, is_alpha, Str("(", a/b, ")^(", m/n, ")")];
);
