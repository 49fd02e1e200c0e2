\\ The proof of the constants C = C_(m,n) and D = exp(logD), for one m below n/2. It shows that
\\   need(r) = G(r) * D_r * gain(d, n)^r / N_(d,r) / D^r
\\ is below C for every d and r, where G(r) = gamma(1 - m/n)*r!/gamma(r + 1 - m/n).
\\ N is the largest integer that its definition allows. G is the largest of the paper's three terms:
\\ they are the products over k <= r of 1, of 1/(1 - x) and of 1 + x, for x = m/(k*n).
\\ It trusts one bound on psi, from Bennett, Martin, O'Bryant and Rechnitzer, "Explicit bounds for
\\ primes in arithmetic progressions".

\\ Sums of logarithms of primes are integers, in units of 1/LOG_UNIT. Each term is rounded up.
LOG_UNIT = 2^24;

\\ The exponent of p in x!.
(in_factorial(x, p) =
  (x - sumdigits(x, p))/(p - 1);
);

\\ The exponent in N_(d,r) of a prime p of n, when p^w is the power of p in d.
\\ It is the least exponent of p in a coefficient.
(in_numerator(n, r, p, w) =
  my(v = valuation(n, p));
  my(least = oo);
  for(i = 0, r,
    my(factorials = in_factorial(2*r - i, p) - in_factorial(r - i, p) - in_factorial(i, p));
    least = min(least, (r - i)*v + factorials + i*w\2);
  );
  least;
);

\\ The logarithm of the greatest gain(d, n)^r/N_(d,r), over all d.
(shortfall(n, r) =
  my(total = 0);
  foreach(primes_of(n), p,
    my(v = valuation(n, p));
    \\ From w = 2*v + 2 on, the gain is constant and N does not fall.
    my(excess = [r*min(w/2, v + 1/(p - 1)) - in_numerator(n, r, p, w) | w <- [0..2*v + 2]]);
    total += log(p)*vecmax(excess);
  );
  total;
);

\\ A quick upper bound on the shortfall.
(shortfall_bound(n, r) =
  vecsum([log(p)*(1/2 + sumdigits(r, p)/(p - 1)) | p <- primes_of(n)]);
);

\\ A bound on log G and the shortfall together, for every r up to this one.
(minor_terms(n, r) =
  log(4*(r + 1)*n)/2 + omega(n)*log(r + 1);
);

\\ log D_r is at most the sum of log p over the powers q of primes p that do not divide n and have
\\ 0 < A <= r mod q < q - A, where A is m/n modulo q. For r up to X/n, this adds to change[r] the
\\ amount by which that sum changes at r.
(sieve_changes(m, n, X, ~change) =
  forprime(p = 2, X,
    if(n % p == 0, next);
    for(k = 1, logint(X, p),
      my(q = p^k);
      my(A = lift(Mod(m, q)/n));
      if(A == 0 || 2*A >= q, next);
      my(weight = ceil(LOG_UNIT*log(p)));
      forstep(r = A, #change, q, change[r] += weight);
      forstep(r = q - A, #change, q, change[r] -= weight);
    );
  );
);

\\ Proves that need(r) < C for every r up to X/n.
(prove_small_r(m, n, C, logD, X) =
  my(last = X\n);
  my(slope = floor(LOG_UNIT*logD));
  my(change, level, total = 0);
  if(C < 1, error("C is too small at r = 0"));
  level = floor(LOG_UNIT*(log(C) - minor_terms(n, last)));
  \\ The loop only takes this long vector off the stack at once.
  for(once = 1, 1,
    change = vectorsmall(last);
    0;
  );
  sieve_changes(m, n, X, ~change);
  for(r = 1, last,
    total += change[r];
    \\ The bound on the minor terms settles nearly every r.
    if(total - r*slope < level, next);
    \\ The others need the exact G, and a few the exact shortfall too.
    my(logG = lngamma(1 - m/n) + lngamma(r + 1) - lngamma(r + 1 - m/n));
    my(excess = total/LOG_UNIT + logG - r*logD - log(C));
    if(excess + shortfall_bound(n, r) >= 0 && excess + shortfall(n, r) >= 0,
      error("C is too small at r = ", r));
  );
);

\\ Class j holds the prime powers q with j*q = -m modulo n. For j below n/2, this lists those up to
\\ X in lists[j], in order, and puts the running sums of log p in sums[j].
(sieve_classes(m, n, X, ~lists, ~sums) =
  forprime(p = 2, X,
    if(n % p == 0, next);
    for(k = 1, logint(X, p),
      my(j = lift(Mod(-m, n)/p^k));
      if(2*j < n, listput(~lists[j], p^k));
    );
  );
  for(j = 1, (n - 1)\2,
    my(total = 0, p);
    listsort(~lists[j]);
    sums[j] = vectorsmall(#lists[j]);
    for(i = 1, #lists[j],
      isprimepower(lists[j][i], &p);
      total += ceil(LOG_UNIT*log(p));
      sums[j][i] = total;
    );
  );
);

\\ A bound on Chebyshev's psi(x) for class j: above it for side = 1, and below it for side = -1.
\\ The sieve is read up to X, and the published bound is taken beyond.
(psi_bound(n, j, x, side, X, ~lists, ~sums) =
  if(x > X, return(LOG_UNIT*(x/eulerphi(n) + side*max(1.745*sqrt(x), x/23200))));
  my(place = setsearch(lists[j], x\1, 1));
  my(count = if(place, place - 1, setsearch(lists[j], x\1)));
  \\ Each of the count terms was rounded up by less than one unit.
  if(count, sums[j][count] - (side < 0)*count);
);

\\ A power q > m counts in D_r only if n*r/(n*K + n - j) < q <= n*r/(n*K + j) for its class j and
\\ some K >= 0. Those with K >= K0 are taken together. So for r0 <= r <= r1,
\\   log need(r) <= cost(r1) - allowance(r0).
\\ The cost has the upper ends of those intervals, the powers up to m, and the minor terms.
(block_cost(m, n, r, K0, X, ~lists, ~sums) =
  my(total = 0);
  for(j = 1, (n - 1)\2,
    if(gcd(j, n) > 1, next);
    total += sum(K = 0, K0, psi_bound(n, j, n*r/(n*K + j), 1, X, ~lists, ~sums));
  );
  total/LOG_UNIT + log(lcm([1..m])) + minor_terms(n, r);
);

\\ The allowance has their lower ends, and D^r.
(block_allowance(n, logD, r, K0, X, ~lists, ~sums) =
  my(total = 0);
  for(j = 1, (n - 1)\2,
    if(gcd(j, n) > 1, next);
    total += sum(K = 1, K0, psi_bound(n, j, n*r/(n*K - j), -1, X, ~lists, ~sums));
  );
  total/LOG_UNIT + r*logD;
);

\\ Proves that need(r) < C for every r above X/n, in adjoining blocks.
(prove_large_r(m, n, C, logD, X, K0) =
  my(lists = vector(n, j, List()));
  my(sums = vector(n));
  my(start = X\n + 1);
  my(width = start\1000 + 1);
  my(next_try = 0);
  sieve_classes(m, n, X, ~lists, ~sums);
  while(1,
    \\ Stop once the published bound alone gives a need below 1. Its logarithm over r only falls.
    if(start >= next_try,
      my(cost = block_cost(m, n, start, K0, 0, ~lists, ~sums));
      if(cost < block_allowance(n, logD, start, K0, 0, ~lists, ~sums), break);
      next_try = start*9/8;
    );
    \\ Narrow the block until its need is below C.
    my(allowed = block_allowance(n, logD, start, K0, X, ~lists, ~sums) + log(C));
    while(block_cost(m, n, start + width - 1, K0, X, ~lists, ~sums) >= allowed,
      if(width <= start/10^6 + 1,
        error("the proof of the constants does not close at r = ", start));
      width = width*3\4;
    );
    start += width;
    width = min(width + width\32 + 1, start);
  );
);

\\ The whole proof. The sieve's length X and the count K0 affect only whether it succeeds.
(prove_constants(m, n, C, logD, X, K0) =
  check_order(m, n);
  if(2*m > n || n > 10^4, error("m is above n/2, or n is past the published bound"));
  if(!are_whole([X, K0]) || X < 0 || K0 < 0, error("X or K0 is not a count"));
  my(name = constants_name(m, n, C, logD));
  localprec(38);
  prove_small_r(m, n, C, logD, X);
  prove_large_r(m, n, C, logD, X, K0);
  print("The constants are proved: ", name, ".");
);
