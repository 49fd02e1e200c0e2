\\ Proves q^lambda*|alpha - p/q| > constant below Q0, where the least value is taken at one of the
\\ first count convergents. From Q0 on, the measure gives it.
(check_convergents(alpha, kappa, logc, lambda, constant, count) =
  my(logQ0 = (logc + log(constant))/(lambda - kappa - 1));
  my(a = contfrac(alpha));
  \\ Only the sizes of the denominators are kept: q is that of convergent k - 1.
  localprec(57);
  my(least = precision(constant*1., 57));
  my(q = 1., before = 0., k = 1);
  while(log(q) <= logQ0,
    if(k + 2 > #a, error("the precision is too low"));
    \\ |alpha - p/q| > 1/((a + 2)*q^2), for the next quotient a, settles nearly every convergent.
    if(q^(lambda - 2)/(a[k + 1] + 2) <= least,
      my(convergent = contfracpnqn(a[1..k])[, 1]);
      my(distance = abs(alpha*convergent[2] - convergent[1]));
      check_sharp([distance]);
      if(distance*q^(lambda - 1) <= least,
        error("the inequality fails at convergent ", k - 1));
    );
    [q, before] = [a[k + 1]*q + before, q];
    k++;
  );
  if(k - 1 > count, error("the stated convergents end too soon"));
);
