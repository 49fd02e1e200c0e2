\\ A form F is a polynomial in x and y, and a point w is a vector [x, y].
(at(F, w) = simplify(substvec(F, ['x, 'y], w)));

(form_degree(F) = poldegree(at(F, ['x*'y, 'y]), 'y));

\\ F(x, 1).
(slice(F) = at(F, ['x, 1]));

\\ The irreducible factors of F, each with its exponent.
(form_factors(F) =
  my(f = slice(F), power_of_y = form_degree(F) - poldegree(f), factors = List());
  foreach(Col(factor(f + 0*'x)), row,
    my(d = poldegree(row[1], 'x));
    if(d > 0, listput(~factors, [simplify('y^d*subst(row[1], 'x, 'x/'y)), row[2]])));
  if(power_of_y, listput(~factors, ['y, power_of_y]));
  Vec(factors);
);

\\ The gcd of the coefficients.
(form_content(F) = abs(content(slice(F))));

\\ The multiples of w at which |F| may be from least to M.
(multiples(F, w, least, M) =
  my(n = form_degree(F), size = abs(at(F, w)));
  if(!size, return([]));
  [j*w | j <- [max(1, sqrtnint(least\size, n))..sqrtnint(M\size, n)]];
);

\\ Joins any number of vectors.
(joined(vectors) = if(#vectors, concat(vectors), []));

(check_form(F) =
  my(n = form_degree(F));
  if(n < 1 || !are_whole(Vec(slice(F))) || F != 'y^n*subst(slice(F), 'x, 'x/'y),
    error("F is not a form over the integers"));
);
