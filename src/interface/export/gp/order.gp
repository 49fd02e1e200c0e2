(check_order(m, n) =
  if(!are_whole([m, n]) || m < 1 || m >= n || n < 3 || gcd(m, n) > 1,
    error("m/n is not in lowest terms between 0 and 1, with n at least 3"));
);

(constants_name(m, n, C, logD) =
  my(order = Str("_(", m, ",", n, ") = "));
  Str("C", order, shown(C), " and log D", order, shown(logD));
);
