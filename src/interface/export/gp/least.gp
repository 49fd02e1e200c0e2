\\ The first count partial quotients of alpha. The last few that contfrac gives are not trusted.
(first_quotients(alpha, count) =
  my(a = contfrac(alpha));
  if(#a < count + 2, error("the precision is too low"));
  a[1..count];
);

\\ The least q^d*|alpha - p/q| among the convergents that come before the last of the quotients a.
(least_value(alpha, d, a) =
  my(least = oo, largest = vecmax(a[2..#a]));
  my(convergent = [1, 0], before = [0, 1]);
  if(d < 2, error("the exponent is below 2"));
  for(k = 1, #a - 1,
    [convergent, before] = [a[k]*convergent + before, convergent];
    \\ For d = 2 the value is between 1/(a + 2) and 1/a, where a is the next quotient.
    if(d > 2 || a[k + 1] + 2 > largest,
      least = min(least, scaled_distance(alpha, d, convergent)));
  );
  least;
);

\\ The denominator of the last convergent of the quotients a.
(last_denominator(a) = contfracpnqn(a)[2, 1]);
