\\ The primes of m with their exponents. Each must be among those given, and is proved prime.
(factored(m, given) =
  my(powers = [[p, valuation(m, p)] | p <- Set(given), m%p == 0]);
  foreach(powers, power,
    if(!isprime(power[1]), error("a factor of the right side is not prime")));
  if(vecprod([power[1]^power[2] | power <- powers]) != m,
    error("a prime of the right side is missing"));
  powers;
);

\\ Every way to choose one entry from each of the vectors, joined by the operation.
(combinations(vectors, start, operation) =
  my(results = [start]);
  foreach(vectors, choices,
    results = [operation(so_far, choice) | so_far <- results; choice <- choices]);
  results;
);
