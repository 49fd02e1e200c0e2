\\ check_list() treats the points at which F vanishes.
(by_origin(M) =
  if(M, error("the right side is not 0"));
  [];
);
