\\ The one root of P from the first end to the second.
(root_between(P, ends) =
  if(!are_whole(Vec(P)) || polsturm(P, ends) != 1,
    error("P is not a polynomial over the integers with one root between the ends"));
  polrootsreal(P, ends)[1];
);

(root_name(P, ends) = Str("the root of ", P, " in ", ends));
