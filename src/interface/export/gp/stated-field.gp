(state_measure_in_field(name, t, kappa, logc, power, c) =
  state_measure_over(name, Str("the integers of Q(sqrt(", t, "))"), kappa, logc, power, c);
);
