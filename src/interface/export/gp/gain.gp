\\ The primes that divide n.
(primes_of(n) =
  factor(n)[, 1]~;
);

\\ The paper's script N_(d,n), which is what the numerators gain with each step of r.
(gain(d, n) =
  vecprod([p^min(valuation(d, p)/2, valuation(n, p) + 1/(p - 1)) | p <- primes_of(n)]);
);
