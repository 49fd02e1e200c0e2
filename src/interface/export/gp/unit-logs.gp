\\ The only floating point in the bound. Each logarithm is rounded to a fraction with a known error,
\\ and all that follows is exact.

\\ log|z| + I*arg(z)/Pi in units of 2^-bits, each part to within one unit. The terms of z add up to
\\ at most `terms` in size. An empty list says that too many of the guard bits have cancelled.
(rounded_log(z, terms, bits, guard) =
  my(value);
  if(abs(z) <= terms*2.^(64 - guard), return([]));
  value = log(z*1.);
  round(real(value)*2^bits) + I*round(imag(value)/Pi*2^bits);
);

\\ The rounded logarithms of g at each root.
(logs_at_roots(g, v, places, bits, guard) =
  my(sizes = Pol(abs(Vec(g)), v));
  [rounded_log(subst(g, v, z), subst(sizes, v, abs(z)), bits, guard) | z <- places];
);

\\ [the logarithms of each product at each place, an error bound, the logarithms of the root of
\\ index `own` less each other root]. The bound also serves for a product's logarithm less a
\\ difference's. The real places come first, ascending.
(product_logs(f, numbers, products, own, bits) =
  my(used = Set([term[1] | product <- products; term <- product]), table = vector(#numbers));
  my(guard = 128, is_sharp = 0, places, differences, entries, sums, weights);
  until(is_sharp,
    guard *= 2;
    localbitprec(bits + guard);
    places = [z | z <- Vec(polroots(f)), imag(z) >= 0];
    foreach(used, i, table[i] = logs_at_roots(numbers[i], variable(f), places, bits, guard));
    differences = [rounded_log(places[own] - z, abs(z), bits, guard) | z <- places[^own]];
    entries = concat(differences, [z | i <- used; z <- table[i]]);
    is_sharp = #[z | z <- entries, type(z) == "t_VEC"] == 0;
    is_sharp = is_sharp && #[z | z <- places, imag(z) == 0] == polsturm(f));
  sums = [sum(k = 1, #p, p[k][2]*table[p[k][1]], vector(#places)) | p <- products];
  weights = [sum(k = 1, #p, abs(p[k][2])) | p <- products];
  [sums/2^bits, (ceil(vecmax(weights)) + 1)/2^bits, differences/2^bits];
);

\\ U, with a row for each place but one and a column for each unit.
(unit_matrix(logs, own) = matrix(#logs, #logs, j, l, real(logs[l][j + (j >= own)])));

\\ A bound on the regulator of the units, which must be independent.
(regulator_above(f, numbers, units) =
  my(r = #units, doubling = 2^min(r, (poldegree(f) - polsturm(f))/2));
  my(bits = 64, logs, blur, U, drift = 1, most);
  \\ The error of the determinant, changing one row at a time.
  while(drift > 2^-80,
    bits *= 2;
    [logs, blur] = product_logs(f, numbers, units, 1, bits);
    U = unit_matrix(logs, 1);
    drift = doubling*r^2*blur*(r*(vecmax(abs(U)) + blur))^(r - 1));
  most = doubling*abs(matdet(U)) + drift;
  if(most < 1/5, error("the units are dependent"));
  most;
);

\\ A fraction that is at least log(x), for a fraction x > 0. It is good to 120 bits, and any more.
(log_above(x, more = 0) =
  if(x <= 0, error("a stated figure is not positive"));
  my(bits = 122 + max(0, more));
  localbitprec(bits + 128);
  (round(log(x)*2^bits) + 1)/2^bits;
);
