\\ q^d*|alpha - p/q| at the fraction [p, q].
(scaled_distance(alpha, d, fraction) =
  my([p, q] = fraction, distance = abs(q*alpha - p));
  check_sharp([distance]);
  q^(d - 1)*distance;
);

\\ States an inequality that has been proved for q up to max_q, once it is seen to fail with the
\\ ceiling at the fraction attained = [p, q].
(state_inequality(name, alpha, d, max_q, constant, ceiling, attained) =
  my([p, q] = attained);
  if(!are_whole(attained) || q < 1 || q > max_q || scaled_distance(alpha, d, attained) >= ceiling,
    error("the ceiling is not attained"));
  if(max_q < oo, limitation = "exact, for a finite range of q");
  print("Let alpha be ", name, ".");
  print("For all integers p and q with 1 <= q", if(max_q < oo, Str(" <= ", shown(max_q)), ""),
    ", |alpha - p/q| > ", shown(constant), "/q^(", shown(d), ").");
  print("With ", shown(ceiling), " in its numerator that fails at p/q = ", p, "/", q, ".");
);
