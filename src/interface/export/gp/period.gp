\\ The least limit of q^2*|alpha - p/q| along the convergents of a root of the quadratic P. Fails
\\ unless the last 2*period + 1 of its quotients a are past the point where they start to recur.
(least_limit(P, a, period) =
  my(start = #a - 1 - 2*period, F = P, first, least = oo);
  if(poldegree(P) != 2, error("P is not quadratic"));
  for(k = 0, #a - 2,
    if(k == start, first = F);
    \\ F becomes the polynomial of the next complete quotient. It leads with q^2*P(p/q).
    F = polrecip(subst(F, 'x, 'x + a[k + 1]));
    if(k >= start, least = min(least, abs(pollead(F))));
  );
  if(F != first, error("the quotients do not recur"));
  least/sqrt(poldisc(P));
);
