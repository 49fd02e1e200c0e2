\\ The problem that is left for G, where F = c*G^k.
(base_problem(F, least, M, signs, G) =
  check_form(G);
  my(k = form_degree(F)\form_degree(G), c = simplify(F/G^k));
  if(!are_whole([c]), error("the form is not a multiple of such a power"));
  [G, sqrtnint(ceil(least/abs(c)) - 1, k) + 1, sqrtnint(M\abs(c), k),
    [s | s <- [-1, 1], setsearch(signs, sign(c)*s^k)]];
);

(by_no_value(least, M, signs) =
  if(least <= M && #signs, error("the right side is such a power"));
  [];
);
