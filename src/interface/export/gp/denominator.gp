\\ The least common denominator of the coefficients of 2F1(-r, -r - m/n; 1 - m/n; x).
(common_denominator(m, n, r) =
  my(coefficient = 1, D = 1);
  for(j = 0, r - 1,
    \\ Each coefficient comes from the one before.
    coefficient *= (j - r)*(j - r - m/n)/((j + 1)*(j + 1 - m/n));
    D = lcm(D, denominator(coefficient));
  );
  D;
);

(check_denominator(m, n, r, stated) =
  if(!are_whole([m, n, r]) || r < 0, error("m, n and r are not integers with r at least 0"));
  if(common_denominator(m, n, r) != stated, error("the denominator differs"));
  print("The coefficients of 2F1(", -r, ", ", -r - m/n, "; ", 1 - m/n,
    "; x) have the least common denominator ", stated, ".");
);
