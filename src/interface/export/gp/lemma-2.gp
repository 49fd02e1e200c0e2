\\ Theorem 1 for sqrt(-t)*tan(angle*Pi), with eta, beta and gamma from z as in Lemma 2.
(lemma_2(m, n, t, angle, z, C, logD) =
  my(s = in_field([0, 2], t));
  my(pairs = [pair_of(x) | x <- [s*(z - s)^n, s*(z + s), z + s]]);
  my(measure = theorem_1(m, n, t, pairs, -1, C, logD));
  \\ That number is of this form too, with an angle that is a multiple of 1/(2*n).
  if(m != 1 || t >= 0 || !are_whole([z, 2*n*angle])
    || abs(measure[1]/sqrt(-t) - tan(angle*Pi)) > 1/(4*n),
    error("alpha is not the stated number"));
  measure[7] = Str("sqrt(", -t, ")*tan(", angle, "*Pi)");
  measure;
);
