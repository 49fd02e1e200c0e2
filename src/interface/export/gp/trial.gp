\\ D/N for one r, from the coefficients of X(1 - sqrt(d)*x).
(reduced_denominator(m, n, d, r) =
  \\ Dropping the large primes of d changes nothing.
  my(shared = [power | power <- Col(factor(abs(d), 2*r + n + 1)), power[1] <= 2*r + n]);
  my(coefficient = n^r*(2*r)!/r!/prod(k = 1, r, k*n - m));
  my(common = coefficient);
  for(i = 1, r,
    coefficient *= (r - i + 1)*((r - i + 1)*n + m)/(n*(2*r - i + 1)*i);
    common = gcd(common, coefficient*vecprod([power[1]^(i*power[2]\2) | power <- shared]));
  );
  1/common;
);

\\ A bound on log D for each r up to last. It is the sum of log p over the powers q of primes p
\\ that do not divide n and have 0 < A <= r mod q < q - A, where A is m/n modulo q.
(log_denominator_bounds(m, n, last) =
  my(bounds = vector(last));
  forprime(p = 2, n*last,
    if(n % p == 0, next);
    for(k = 1, logint(n*last, p),
      my(q = p^k);
      my(A = lift(Mod(m, q)/n));
      my(weight = log(p));
      if(A == 0, next);
      forstep(start = 0, last, q,
        for(r = start + A, min(start + q - A - 1, last), bounds[r] += weight);
      );
    );
  );
  bounds;
);

\\ Refuses assumed constants that can be refuted at this d, for r up to last.
\\ Passing proves nothing.
(try_constants(m, n, C, logD, d, last) =
  check_order(m, n);
  my(name = constants_name(m, n, C, logD));
  if(logD < chudnovsky_limit(n),
    error("the assumed constants are false: log D is below Chudnovsky's limit"));
  localprec(38);
  my(bounds = log_denominator_bounds(m, n, last));
  my(rate = log(gain(d, n)) - logD);
  my(gamma_factor = 1.);
  for(r = 1, last,
    gamma_factor *= r*n/(r*n - m);
    \\ A rough bound spares the exact work for nearly every r.
    my(rough = bounds[r] - r*logD + log(n)/2 + omega(n)*log(r + 1));
    if(log(gamma_factor) + rough <= log(C), next);
    if(log(gamma_factor*reduced_denominator(m, n, d, r)) + r*rate > log(C),
      error("the assumed constants are false: they fail at r = ", r));
  );
  limitation = "assumed";
  print("The constants are ASSUMED: ", name, ". What follows holds if they are valid.");
);
