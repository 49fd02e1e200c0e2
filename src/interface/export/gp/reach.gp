\\ Checks the figures [kappa, log10(c), log10(Y)] that the written proof has for a measure, and
\\ returns the last. From q = Y on, the measure gives q^power*|alpha - p/q| > room.
(reach_digits(kappa, logc, power, room, figures) =
  my([most_kappa, log10_c, log10_Y] = exactly(figures));
  if(kappa > most_kappa || logc > log10_c*log(10), error("the stated kappa or c is too small"));
  if(power <= most_kappa + 1, error("the exponent is not above kappa + 1"));
  if((log10_c + log(room)/log(10))/(power - most_kappa - 1) > log10_Y,
    error("the stated bound is too small"));
  log10_Y;
);
