\\ A step takes x to y. It is a map [A, B, C, D], with y = (A*x + B)/(C*x + D), or [k], with y^k =
\\ x.
(undo_step(y, step) =
  if(!are_whole(step), error("a step is malformed"));
  if(#step == 1, return(y^step[1]));
  my([A, B, C, D] = step);
  if(A*D == B*C, error("a map is constant"));
  (D*y - B)/(A - C*y);
);

\\ The [kappa, log c] of y, from those of x.
(through_step(y, kappa, logc, step) =
  if(#step == 1,
    my(k = step[1]);
    if(k < 1, error("a step is malformed"));
    return([k*(kappa + 1) - 1, logc + log(k) + (k - 1)*log(abs(y) + 1)]));
  my([A, B, C, D] = step);
  my(h = abs(A - C*y));
  if(C, check_sharp([h]));
  [kappa, logc + log(abs(A*D - B*C)/h) + kappa*log(h + abs(C))];
);

\\ The [kappa, log c] of the root y of P, from those of the theorem's number. Undoing the steps must
\\ take y to that number.
(through_steps(P, y, is_alpha, kappa, logc, steps) =
  my(T = Mod('x, P), results = List());
  foreach(Vecrev(steps), step,
    listinsert(~results, y, 1);
    [T, y] = [undo_step(T, step), undo_step(y, step)];
  );
  if(!is_alpha(T, y), error("alpha is not the stated number"));
  if(kappa == oo, return([oo, oo]));
  my(measure = [kappa, if(logc < oo, logc)]);
  for(i = 1, #steps, measure = through_step(results[i], measure[1], measure[2], steps[i]));
  [measure[1], if(logc < oo, measure[2], oo)];
);
