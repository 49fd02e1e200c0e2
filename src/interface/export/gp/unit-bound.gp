\\ The bound on y near a real root alpha. Each figure of the written proof is checked from those
\\ before it. The letters and the inequalities (A1) to (A4) are those of its appendix.

\\ Checks the figures that serve every root, and returns [N_max, C].
(check_shared_figures(~checked, figures) =
  my([f, numbers, units, generators] = checked, [powers, regulator] = checked[7..8]);
  my([R, most_N, A, C] = exactly(figures), h = vecmax(powers));
  my(n = poldegree(f), D = n*(n - 1)*(n - 2), r = #units, t = r + 2, bits = 64, logs, blur = 1);
  \\ Friedman: every regulator is above 1/5.
  if(R < regulator || most_N < (ceil(5*R) - 1)*h, error("the stated R or N is too small"));
  while(blur*h > 2^-80,
    bits *= 2;
    [logs, blur] = product_logs(f, numbers, concat(units, generators), 1, bits));
  my(of_rho = 2*log_above(norml2(Vec(f)))/n + log_above(4));
  my(of_gamma = max(0, vecmax(real(concat(logs[r + 1..#logs]))) + blur));
  my(heights = [2*(vecmax(abs(real(own))) + blur) | own <- logs[1..r]]);
  heights = concat([of_rho, 2*h*(log_above(abs(pollead(f))) + of_gamma)], heights);
  \\ Matveev's theorem needs Pi where the written proof has 4.
  if(#A != t || #[i | i <- [1..t], A[i] < D*heights[i] + 22/7], error("a stated A is too small"));
  if(C <= 0 || C^2 < (t + 1)^11*(3*30^(t + 4)*D^2*(1 + log_above(D))*vecprod(A))^2,
    error("the stated C is too small"));
  [most_N, C];
);

\\ For the root of index own: [a bound on the norm of U^-1, log of the least distance to another
\\ root, delta, each lambda, the unit's argument over Pi, each lattice's mu for rank 1, slack]. All
\\ but the first are within the slack of their true values, and that is below 2^-wanted.
(coordinates(~checked, own, wanted) =
  my([f, numbers, units, generators] = checked, r = #units, bits = wanted + 64);
  while(1,
    my([logs, blur, differences] = product_logs(f, numbers, concat(units, generators), own, bits));
    my(U = unit_matrix(logs[1..r], own));
    my(targets = [differences - each[^own] | each <- logs[r + 1..#logs]]);
    if(matdet(U),
      my(inverse = round(U^-1*2^bits)/2^bits, ones = vectorv(r, j, 1));
      my(V = vecmax(abs(inverse)*ones), residual = (V + 1)*r*blur);
      \\ If the residual is at most 1/2, the true inverse is within this of the rounded one.
      my(miss = 2*residual*(V + 1) + r/2^bits);
      my(slack = miss*max(1, vecmax(abs(real(concat(targets))))) + (V + miss + 1)*blur);
      if(residual <= 1/2 && slack < 2^-wanted,
        return([V + miss, vecmin(real(differences)), inverse*ones,
          [inverse*real(target)~ | target <- targets], imag(logs[1][r + 1]),
          [imag(target[1]) | target <- targets], 2^-wanted])));
    bits *= 2);
);

\\ Fails unless an approximation of the written proof is right to eight places.
(check_near(stated, value) =
  if(abs(stated - value) > 10^-8, error("a stated delta, theta or mu is wrong"));
);

\\ The (q, -p, -p') of a triple that meets (A3), where theta and mu are known to within miss. A
\\ triple may be given by its q alone, since p and p' are the integers nearest to q*theta and q*mu.
(checked_triple(triple, theta, mu, miss, B, most_N) =
  my(q = triple[1], whole = [q, round(q*theta), round(q*mu)]);
  my(errors = abs(q*[theta, mu] - whole[2..3]) + abs(q)*[miss, miss]);
  if(!are_whole(triple) || triple != whole[1..#triple] || errors*[B, most_N]~ >= 1/2,
    error("a triple is wrong"));
  [q, -whole[2], -whole[3]];
);

\\ Checks one lattice's [b, theta, mu, kappa, the two triples, W, bound], and returns that bound on
\\ log(y). For rank 1, b is 0, and own_mu is on a branch that may differ by a multiple of 1/h.
(check_reduction(reduction, frame, lambda, own_mu, h) =
  my([b, near_theta, near_mu, kappa, triples, W, bound] = exactly(reduction));
  my([n, c, V, B, most_N, s, delta, argument, slack] = frame, theta, mu, miss, least_kappa);
  if(#delta == 1,
    if(b, error("a reduction is malformed"));
    theta = round(near_theta + argument) - argument;
    mu = own_mu + if(abs(near_mu - own_mu) > 10^-8, round((near_mu - own_mu)*h)/h);
    \\ That fraction is above 1/Pi.
    [miss, least_kappa] = [slack, 106/333],
    if(b == s, error("a reduction is malformed"));
    theta = delta[b]/delta[s];
    mu = lambda[b] - theta*lambda[s];
    miss = slack*(1 + abs(theta))/(abs(delta[s]) - slack);
    least_kappa = (1 + abs(theta) + miss)*V;
    miss = miss*(1 + abs(lambda[s]) + slack) + slack*(1 + abs(theta)));
  check_near(near_theta, theta);
  check_near(near_mu, mu);
  my(rows = [checked_triple(triple, theta, mu, miss, B, most_N) | triple <- triples]);
  my(direction = matker(matconcat(rows~)));
  if(#rows != 2 || #direction != 1, error("the triples are not two independent ones"));
  if(kappa < least_kappa || W < max(1, 2*vecmax([abs(row[1]) | row <- rows])*most_N*kappa),
    error("a stated kappa or W is too small"));
  \\ The threshold, and (A4) where the direction is possible.
  my([B0, S0, N0] = direction[, 1]/content(direction), most = max(0, log_above(c*W)/n));
  if(N0 && abs(N0) <= most_N && abs(S0) <= B,
    my(reach = sign(delta[s])*(S0/N0 - lambda[s]) + slack + V/W);
    most = max(most, reach/(abs(delta[s]) - slack)));
  if(bound < most, error("a stated bound on log(y) is too small"));
  bound;
);

\\ Checks that y <= 10^places whenever y > 0, (x, y) is in one of the lattices, |F(x, y)| is its
\\ size, and |alpha - x/y| <= size/(K*y^n) for the root alpha between the ends. Returns places.
(unit_bound(~checked, shared, ends, K, figures, reductions) =
  my([gap, c, V, near_delta, most_delta, most_lambda, L, B, s, first, places] = exactly(figures));
  my(f = checked[1], n = poldegree(f), [most_size, powers] = checked[6..7], [most_N, C] = shared);
  if(polsturm(f, ends) != 1, error("the ends do not hold one root"));
  if(#reductions != #powers, error("a lattice has no reduction"));
  my(most_q = vecmax([abs(triple[1]) | each <- reductions; triple <- each[5]]));
  my(wanted = 128 + exponent(ceil((1 + most_q)*B*(1 + most_lambda)*(1 + 1/most_delta))));
  my([inverse_norm, log_gap, delta, lambdas, argument, mus, slack] =
    coordinates(~checked, polsturm(f, [-oo, ends[2]]), wanted));
  if(K <= 0 || log_above(gap) > log_gap - slack || c < 2*most_size/(K*gap) || V < inverse_norm
    || most_delta < vecmax(abs(delta)) + slack || abs(delta[s]) <= slack
    || most_lambda < vecmax(abs(concat(lambdas))) + slack,
    error("a stated figure for (A1) is wrong"));
  for(l = 1, #delta, check_near(near_delta[l], delta[l]));
  if(L < C || B < most_N*(most_delta*L + most_lambda + V + 1)
    || n*L - log_above(4*most_N*c) <= C*(1 + log_above((#delta + 2)*B)),
    error("the stated L and B do not meet (A2)"));
  my(log_ten = -log_above(1/10, exponent(L)));
  if(first*log_ten < L, error("the stated first bound is too small"));
  my(frame = [n, c, V, B, most_N, s, delta, argument, slack]);
  for(i = 1, #reductions,
    if(places*log_ten < check_reduction(reductions[i], frame, lambdas[i], mus[i], powers[i]),
      error("the stated bound is too small")));
  places;
);
