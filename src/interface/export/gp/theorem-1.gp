\\ Theorem 1, for the pairs of eta, beta and gamma, and the sign pm.
\\ Returns [alpha, E, Q, kappa, log c, is_alpha, name]. kappa is oo unless E > 1, and so is log c
\\ unless C is known too. is_alpha(T, value) says whether a number is alpha, given it exactly as T,
\\ in some Q[x]/(P), and by its value.
(theorem_1(m, n, t, pairs, pm, C, logD) =
  my([ETA, BETA, GAMMA] = [in_field(pair, t) | pair <- pairs], [u1, u2] = pairs[1]);
  check_order(m, n);
  if(abs(pm) != 1 || !are_whole([pm]) || !is_integral(BETA) || !is_integral(GAMMA)
    || BETA*conj(GAMMA) == conj(BETA)*GAMMA || u1*u2 == 0
    || (t > 0 && (norm(ETA) <= 0 || u1*u2 > 0)),
    error("a hypothesis of Theorem 1 fails"));

  \\ The paper's g and d.
  my(g1 = gcd(u1, u2));
  my(g2 = gcd(u1/g1, t));
  my(g3 = if((u1 - u2)/g1 % 2, 4, t % 4 == 1, 1, t % 4 == 3, 2, 4));
  my(g = g1*sqrt(g2/g3));
  my(d = u2^2*t*g3/(g1^2*g2));

  \\ The approximants' errors shrink like E^-r, and their denominators grow like Q^r.
  my(sizes = abs([u1 + sqrt(u1^2 - u2^2*t), u1 - sqrt(u1^2 - u2^2*t)]));
  my(E = g*gain(d, n)/(exp(logD)*vecmin(sizes)));
  my(Q = exp(logD)*vecmax(sizes)/(g*gain(d, n)));
  my(kappa = if(E > 1, log(Q)/log(E), oo));

  \\ The number, from eta, beta and gamma (1) and their conjugates (2).
  my([eta1, beta1, gamma1] = subst(lift([ETA, BETA, GAMMA]), 'X, sqrt(t)));
  my([eta2, beta2, gamma2] = subst(lift([ETA, BETA, GAMMA]), 'X, -sqrt(t)));
  my(w = (eta1/eta2)^(m/n));
  my(alpha = real((beta1*w + pm*beta2)/(gamma1*w + pm*gamma2)));
  check_sharp([E, Q, abs(gamma1*w + pm*gamma2), abs(beta1 - alpha*gamma1)]);

  \\ c = outer*max(E, inner)^kappa.
  my(logc = oo);
  if(C < oo && E > 1,
    my(outer = 4*sqrt(abs(2*t))*(abs(gamma1) + abs(gamma2))*C*Q);
    my(inner = 5*sqrt(abs(2*t))*abs(1 - w)*abs(beta1 - alpha*gamma1)*C*E);
    logc = log(outer) + kappa*log(max(E, inner)));

  \\ A number's own w must have the same n-th power, and be nearer to w than any other such.
  my(is_alpha = (T, value) ->
    ETA^m*(BETA - T*GAMMA)^n == conj(ETA)^m*(pm*(T*conj(GAMMA) - conj(BETA)))^n
    && abs(pm*(value*gamma2 - beta2)/(beta1 - value*gamma1)/w - 1) < 1/n);
  my(op = if(pm > 0, "+", "-"));
  my(name = Str("(beta*w ", op, " beta')/(gamma*w ", op, " gamma') for w = (eta/eta')^(", m/n,
    "), [eta, beta, gamma] = ", in_letters([ETA, BETA, GAMMA]), " and s = -s' = sqrt(", t, ")"));
  [alpha, E, Q, kappa, logc, is_alpha, name];
);

\\ The pair of a number of the field.
(pair_of(z) = [trace(z), 2*polcoef(lift(z), 1, 'X)]);
