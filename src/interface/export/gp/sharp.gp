\\ Fails if cancellation has left one of these reals with few correct bits.
(check_sharp(values) =
  foreach(values, x, if(!x || bitprecision(x) < 96, error("the precision is too low")));
);
