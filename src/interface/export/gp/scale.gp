\\ The log c of a number that the scale [u, v, inverted] takes the theorem's number to. The number
\\ is given twice: exactly as T, in some Q[x]/(P), and by its value.
(carry(T, value, is_alpha, kappa, logc, scale) =
  my([u, v, inverted] = scale, undo = x -> if(inverted, u/v/x, v/u*x));
  if(!are_whole([u, v]) || u < 1 || v < 1 || !is_alpha(undo(T), undo(value)),
    error("alpha is not the stated number"));
  scaled_log_c(undo(value), kappa, logc, u, v, inverted);
);
