\\ Every point with 0 <= y <= last at which |F| <= M, from the real roots of F(x, y) = M and -M.
(by_small_y(F, M, last) =
  my(points = List());
  for(j = 0, last,
    my(line = at(F, ['x, j]));
    localbitprec(128 + exponent(line) + exponent(M));
    my(ends = vecsort(concat(polrootsreal(line - M), polrootsreal(line + M))));
    for(i = 1, #ends,
      listput(~points, [round(ends[i]), j]);
      if(i < #ends && abs(subst(line, 'x, (ends[i] + ends[i + 1])/2)) <= M,
        for(k = floor(ends[i]), ceil(ends[i + 1]), listput(~points, [k, j])))));
  Vec(points);
);

(is_binomial(F) = F == at(F, ['x, 0]) + at(F, [0, 'y]));

\\ Fails unless a binomial's term in y^n alone exceeds M once y is above last.
(check_last(F, M, last) =
  if(!are_whole([last]) || last < 0 || (is_binomial(F) && abs(at(F, [0, last + 1])) <= M),
    error("the direct search ends too soon"));
);

\\ Every point with |F| <= M, up to sign, for a binomial whose two terms always have the same sign.
(by_one_sign(F, M, last) =
  if(!is_binomial(F) || form_degree(F)%2 || at(F, [1, 0])*at(F, [0, 1]) <= 0,
    error("the terms of the form may differ in sign"));
  check_last(F, M, last);
  by_small_y(F, M, last);
);
