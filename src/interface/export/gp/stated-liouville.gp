\\ The stated exponent and c are compared exactly, as either may be Liouville's own.
(state_liouville(name, kappa, liouville, power, c) =
  if(exact(power) < kappa + 1 || exact(c) < liouville, error("the exponent or c is too small"));
  print("Let alpha be ", name, ".");
  print("For all p and q != 0 in Z, |alpha - p/q| > 1/(", shown(c), "*|q|^", shown(power), ").");
);
