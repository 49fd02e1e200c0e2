\\ The number (x + y*sqrt(t))/2 for the pair [x, y], in Q[X]/(X^2 - t).
(in_field(pair, t) =
  if(!are_whole(concat(pair, t)) || issquare(t), error("this is no number of a quadratic field"));
  Mod(pair[1] + pair[2]*'X, 'X^2 - t)/2;
);

(is_integral(z) = are_whole([trace(z), norm(z)]));

\\ With s for the square root of t.
(in_letters(z) = subst(lift(z), 'X, 's));
