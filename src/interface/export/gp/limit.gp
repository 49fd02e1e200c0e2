\\ Chudnovsky's limit, the rate at which the logarithms of the denominators grow.
(chudnovsky_limit(n) =
  Pi/eulerphi(n)*sum(j = 1, (n - 1)\2, if(gcd(j, n) == 1, cotan(Pi*j/n)));
);
