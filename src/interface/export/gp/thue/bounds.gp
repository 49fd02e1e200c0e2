\\ The first cone that has no bound yet.
(next_cone(cones, bounds) = cones[#bounds + 1]);

\\ Records that a solution in that cone has |y| <= 10^bound*gcd(x, y). A cone's last entry says
\\ where it is.
(add_bound(cones, ~bounds, bound) =
  my(cone = next_cone(cones, bounds));
  print("A solution with ", cone[#cone], " has |y| <= 10^", shown(bound), "*gcd(x, y).");
  listput(~bounds, bound);
);
