\\ The appendix of a proof by units, redone in its own symbols. Returns how many reductions it has checked.
default(realprecision, 400);

must(condition, what) = if(!condition, error(what));
near(value, printed) = abs(value - printed) < 1e-8;

redo_reduction(printed, n, Nmax, c, V, B, delta, s, lambda, angles) =
{
  my([b, triples, kind, theta_shown, mu_shown, kappa, W, bound] = printed, theta, mu, direction, least);
  if(b,
    theta = delta[b]/delta[s];
    mu = lambda[b] - theta*lambda[s];
    must(kappa >= (1 + abs(theta))*V, "kappa"),
    \\ A change of branch moves theta by an even integer, and mu by a multiple of 2/h.
    [theta, mu] = angles[1..2];
    theta += 2*round((theta_shown - theta)/2);
    mu += 2*round((mu_shown - mu)*angles[3]/2)/angles[3];
    must(kappa >= 1/Pi, "kappa"));
  must(near(theta, theta_shown) && near(mu, mu_shown), "theta and mu");
  foreach(triples, triple, my([q, p1, p2] = triple);
    must(abs(q*theta - p1)*B + abs(q*mu - p2)*Nmax < 1/2, "(A3)");
    must(W >= max(1, 2*abs(q)*Nmax*kappa), "W"));
  direction = matker(matconcat([[triple[1], -triple[2], -triple[3]] | triple <- triples]~));
  must(#direction == 1, "the triples are independent");
  direction = direction[, 1]/content(direction);
  must([direction[3] == 0, abs(direction[3]) > Nmax, abs(direction[2]) > B, 1][kind + 1], "the direction");
  least = log(c*W)/n;
  if(kind == 3, least = max(least, (direction[2]/direction[3] - lambda[s])/delta[s] + V/(W*abs(delta[s]))));
  must(bound >= least, "the bound on log y");
  bound;
}

redo(f, omega, elements, units_of, lattices, shared, cones) =
{
  my([R, m, Nmax, D, A, C] = shared, n = poldegree(f), t = #A, h, gammas, units, heights, count = 0);
  my(number = coordinates -> Mod(coordinates*omega~, f), E = apply(number, elements));
  my(places = concat(polrootsreal(f)~, [root | root <- polroots(f), imag(root) > 1e-99]));
  my(at = (z, root) -> subst(lift(z), x, root), sizes = z -> [log(abs(at(z, root))) | root <- places]);
  units = units_of(E);
  h = [lattice[5] | lattice <- lattices];
  gammas = [(number(l[3])*(l[1]*[1, -x]~) + number(l[4])*(l[2]*[1, -x]~))^l[5]*l[6](E) | l <- lattices];
  must(Nmax >= vecmax(h)*(ceil(5*R - 1e-99) - 1) && D == n*(n - 1)*(n - 2) && t == #units + 2, "N, D and t");
  heights = [4/n*log(sqrt(norml2(Vec(f)))) + log(4),
    2*vecmax(h)*(log(abs(pollead(f))) + max(0, vecmax(concat(vector(#h, i, sizes(gammas[i])/h[i])))))];
  heights = concat(heights, [2*vecmax(abs(sizes(unit))) | unit <- units]);
  for(i = 1, t, must(A[i] >= D*heights[i] + 4 - 1e-99, "A"));
  must(C >= 3*30^(t + 4)*(t + 1)^5.5*D^2*(1 + log(D))*vecprod(A), "C");
  for(own = 1, #cones,
    my([K, gap, c, V, most_delta, most_lambda, L, B, delta_shown, s, reductions, digits] = cones[own]);
    my(alpha = places[own], others = places[^own], U, delta, lambda, angles);
    U = matconcat([sizes(unit)[^own]~ | unit <- units]);
    must(R >= abs(matdet(U))*2^(n - #places), "R");
    must(gap <= vecmin([abs(alpha - root) | root <- others]) && c >= 2*m/(K*gap), "c");
    delta = U^-1*vectorv(#U, j, 1);
    must(V >= vecmax(abs(U^-1)*vectorv(#U, j, 1)), "V");
    must(near(vecmax(abs(delta - delta_shown~)), 0) && most_delta >= vecmax(abs(delta)), "delta");
    must(L >= C && B >= Nmax*(most_delta*L + most_lambda + V + 1), "B");
    must(n*L - log(4*Nmax*c) > C*(1 + log(t*B)), "(A2)");
    must(#reductions == #lattices, "every lattice is reduced");
    for(i = 1, #lattices,
      lambda = U^-1*([log(abs(alpha - root)) | root <- others] - sizes(gammas[i])[^own]/h[i])~;
      must(most_lambda >= vecmax(abs(lambda)), "lambda");
      angles = [-arg(at(units[1], others[1]))/Pi, (arg(alpha - others[1]) - arg(at(gammas[i], others[1]))/h[i])/Pi, h[i]];
      must(digits*log(10) >= redo_reduction(reductions[i], n, Nmax, c, V, B, delta, s, lambda, angles), "y");
      count++));
  count;
}
