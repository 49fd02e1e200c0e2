\\ A problem [F, least, M, signs] asks for |F| from least to M, where F has one of the signs.
(equation(F, right) =
  check_form(F);
  if(!are_whole([right]), error("the right side is not an integer"));
  [F, abs(right), abs(right), [sign(right)]];
);

(inequality(F, least, M) =
  check_form(F);
  if(!are_whole([least, M]) || least < 1 || M < least, error("the sizes are out of order"));
  [F, least, M, [-1, 1]];
);

(is_solution(problem, w) =
  my([F, least, M, signs] = problem, value = at(F, w));
  are_whole(w) && least <= abs(value) && abs(value) <= M && setsearch(signs, sign(value));
);

\\ Every listed point is a solution, once. Every solution among the candidates and their negatives
\\ is listed, if it has |y| <= reach. Where F may have either sign, a point stands for its negative.
(check_list(problem, listed, candidates, reach) =
  my([F, least, M, signs] = problem, all = if(#signs > 1, concat(listed, -listed), listed));
  if(#Set(all) < #all,
    error("the list of solutions is wrong: one is there twice"));
  if(#[w | w <- all, !is_solution(problem, w)],
    error("the list of solutions is wrong: a point is not a solution"));
  \\ The arguments leave out F = 0. That holds at the origin, and along any linear factor.
  if(!M && #[power | power <- form_factors(F), form_degree(power[1]) == 1],
    error("the form has a linear factor"));
  my(found = [w | w <- Set(concat([candidates, -candidates, [[0, 0]]])), abs(w[2]) <= reach]);
  if(#setminus([w | w <- found, is_solution(problem, w)], Set(all)),
    error("the list of solutions is wrong: one is missing"));
);

(problem_name(problem) =
  my([F, least, M, signs] = problem);
  if(#signs == 1, Str(F, " = ", signs[1]*M),
    least == M, Str(F, " = +-", M),
    Str(if(least == 1, "0 <", Str(least, " <=")), " |", F, "| <= ", M));
);

(counted(count) = if(count == 1, "one solution", Str(count, " solutions")));

AS_ONE = "counting (x, y) ~ (-x, -y) as one";
