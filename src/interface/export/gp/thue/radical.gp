\\ The product R of the different factors of F, and the least and greatest |R| where 0 < |F| <= M.
(radical(F, M) =
  my(factors = form_factors(F), R = vecprod([power[1] | power <- factors]));
  [R, 1, sqrtnint(M\form_content(F), vecmin([power[2] | power <- factors]))];
);
