\\ The bound in the next cone. The witness is for F over its content.
(bound_by_units(F, cones, ~bounds, ~checked, shared, figures, reductions) =
  my([P, ends, K] = next_cone(cones, bounds));
  my(bound = unit_bound(~checked, shared, ends, K/form_content(F), figures, reductions));
  add_bound(cones, ~bounds, bound);
);
