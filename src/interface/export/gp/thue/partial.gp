(has_those_listed(problem, listed) =
  my([F, least, M, signs] = problem);
  if(least < M,
    Str(" has the ", counted(#listed), " listed, ", AS_ONE),
    Str(" has the ", counted(#listed*#signs), " listed"));
);

\\ The candidates have every solution with |y| <= 10^places, up to sign.
(state_searched(problem, listed, candidates, places) =
  check_list(problem, listed, candidates, 10^places);
  limitation = "INCOMPLETE";
  print(problem_name(problem),
    if(#listed, Str(has_those_listed(problem, listed), ", and no other"), " has no solution"),
    " in integers with |y| <= 10^", places, ". Larger solutions are not ruled out.");
);

(state_substituted(problem, listed) =
  check_list(problem, listed, [], -1);
  limitation = "INCOMPLETE";
  if(#listed,
    print(problem_name(problem), has_those_listed(problem, listed),
      ". Others, of any size, are not ruled out."),
    print("No solution of ", problem_name(problem), " is listed, and none is ruled out."));
);
