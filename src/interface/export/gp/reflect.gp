\\ Theorem 1 for m above n/2. It is applied at n - m, for which the constants hold.
(theorem_1_reflected(m, n, t, pairs, pm, C, logD) =
  my(stated = theorem_1(m, n, t, pairs, pm, C, logD));
  my([ETA, BETA, GAMMA] = [in_field(pair, t) | pair <- pairs]);
  \\ These give the same number at n - m.
  pairs[2] = pair_of(conj(2*BETA*ETA/content(pairs[1])));
  pairs[3] = pair_of(conj(2*GAMMA*ETA/content(pairs[1])));
  my(measure = theorem_1(n - m, n, t, pairs, pm, C, logD));
  if(abs(measure[1] - stated[1]) > 1e-30*(1 + abs(stated[1])), error("alpha has changed"));
  concat(measure[1..5], stated[6..7]);
);
