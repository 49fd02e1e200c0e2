\\ The bound in the next cone, from the measure of its root and the figures of the written proof.
(bound_by_measure(F, M, cones, ~bounds, kappa, logc, figures) =
  my(K = next_cone(cones, bounds)[3]);
  add_bound(cones, ~bounds, reach_digits(kappa, logc, form_degree(F), M/K, figures));
);
