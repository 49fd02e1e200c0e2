\\ The log c of (u/v)*x, or of (u/v)/x if inverted, from the measure of x. It keeps its kappa.
(scaled_log_c(x, kappa, logc, u, v, inverted) =
  if(logc == oo, return(oo));
  if(inverted,
    logc + log(abs(v*x)) + kappa*log(max(1, 2*abs(u/x))),
    logc + log(v) + kappa*log(u));
);
