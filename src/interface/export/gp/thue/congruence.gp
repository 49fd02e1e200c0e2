\\ Every value of F is a multiple of its content, and no size from least to M is one.
(by_content(F, least, M) =
  my(modulus = form_content(F));
  if(ceil(least/modulus) <= floor(M/modulus),
    error("there is a solution modulo ", modulus));
  [];
);

\\ No pair of residues gives F the size M with one of the signs.
(by_congruence(F, least, M, signs, modulus) =
  if(least < M || !are_whole([modulus]) || modulus < 1, error("the congruence does not apply"));
  foreach(M*signs, value,
    forvec(w = [[1, modulus], [1, modulus]],
      if((at(F, w) - value)%modulus == 0, error("there is a solution modulo ", modulus))));
  [];
);
