\\ Prints the theorem's figures, to 12 digits.
(show_rates(alpha, E, Q, kappa, logc) =
  print("alpha = ", bitprecision(alpha*1., 64));
  printf("E = %.12g\nQ = %.12g\n", E, Q);
  if(kappa < oo, printf("kappa = %.12g\n", kappa));
  if(logc < oo, printf("log10(c) = %.12g\n", logc/log(10)));
);

(state_no_measure(name, E) =
  if(E > 1, error("E is above 1"));
  limitation = "none";
  print("Let alpha be ", name, ".");
  print("E is not above 1, so no measure follows from these constants.");
);

\\ States the measure for p and q in the ring, if it follows from kappa and log c. The stated c is
\\ [mantissa, power of ten], or [] for a constant that is not computed.
(state_measure_over(name, ring, kappa, logc, power, c) =
  if(kappa == oo, error("E is not above 1"));
  if(power <= kappa + 1, error("the exponent is too small"));
  if(#c && (!are_whole([c[2]]) || log(c[1]) + c[2]*log(10) < logc), error("c is too small"));
  if(!#c, limitation = "asymptotic");
  print("Let alpha be ", name, ".");
  print(if(#c, "For", "For some c > 0 and"), " all p and q != 0 in ", ring, ", |alpha - p/q| > 1/(",
    if(#c, Str(shown(c[1]), "e", c[2]), "c"), "*|q|^", shown(power), ").");
);

(state_measure(name, kappa, logc, power, c) = state_measure_over(name, "Z", kappa, logc, power, c));
