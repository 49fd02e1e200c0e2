\\ The irrational number with minimal polynomial P that lies between the two ends.
(isolated_root(P, ends) =
  if(poldegree(P) < 2 || !polisirreducible(P),
    error("P is not the minimal polynomial of an irrational number"));
  root_between(P, ends);
);
