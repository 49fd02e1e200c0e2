\\ Write F = c*G^k*H for an irreducible G of least degree. Then G = e and H = h, with c*e^k*h = F.

\\ The powers of p that e may have, where e^k*h has p^total. If G and H have no common root
\\ modulo p, one of them has only the power that comes from p^i dividing both x and y.
(shares(G, H, k, p, total) =
  my(dG = form_degree(G), dH = form_degree(H), exponents = [0..total\k]);
  my(at_infinity = at(G, [1, 0])%p == 0 && at(H, [1, 0])%p == 0);
  if(!at_infinity && poldegree(gcd(Mod(1, p)*slice(G), Mod(1, p)*slice(H))) < 1,
    my(range = [0..total\(k*dG + dH)]);
    my(in_G = [i*dG | i <- range]);
    my(in_H = [(total - i*dH)/k | i <- range]);
    exponents = setintersect(exponents, Set(concat(in_G, in_H))));
  [p^j | j <- exponents];
);

\\ A point on each line through the origin on which G = e and H = h can meet at a rational point.
(meeting_lines(G, H, e, h) =
  my(dG = form_degree(G), dH = form_degree(H), common = gcd(dG, dH));
  my(P = h^(dG/common)*slice(G)^(dH/common) - e^(dH/common)*slice(H)^(dG/common));
  my(ratios = if(poldegree(P) > 0, nfroots(, P)~, []));
  concat([[1, 0]], [[numerator(t), denominator(t)] | t <- ratios]);
);

\\ The points at which F has the size M, with one of the signs.
(by_divisors(F, least, M, signs, given) =
  if(least < M, error("F may have more than one size"));
  my(factors = vecsort(form_factors(F), power -> form_degree(power[1])));
  if(#factors < 2, error("the form does not have two different factors"));
  my([G, k] = factors[1], H = vecprod([power[1]^power[2] | power <- factors[^1]]));
  my(c = pollead(slice(F))/pollead(slice(G^k*H)), lines = List());
  my(each = [shares(G, H, k, power[1], power[2]) | power <- factored(M/abs(c), given)]);
  foreach(combinations(each, 1, (a, b) -> a*b), size,
    foreach([size, -size], e,
      foreach(M*signs, value,
        foreach(meeting_lines(G, H, e, value/c/e^k), w, listput(~lines, w)))));
  joined([multiples(F, w, M, M) | w <- Set(lines)]);
);
