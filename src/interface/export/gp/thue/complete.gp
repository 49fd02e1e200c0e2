\\ States how many solutions there are, given candidates that have them all, up to sign.
(state_complete(problem, listed, candidates) =
  check_list(problem, listed, candidates, oo);
  my([F, least, M, signs] = problem, all = #listed*#signs);
  my(has = Str("exactly ", counted(if(least < M, #listed, all)), " in integers"));
  if(!all, has = "no solution in integers",
    least < M, has = Str(has, ", ", AS_ONE, ", and ", all, " in all"),
    M && (#signs > 1 || form_degree(F)%2 == 0),
      has = Str(has, ", or exactly ", counted(all/2), " ", AS_ONE));
  print(problem_name(problem), " has ", has, ".");
);
