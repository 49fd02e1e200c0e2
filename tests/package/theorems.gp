\\ Each step of docs/theorems.md on seeded cases, in its symbols. A step returns how many cases it tried.
default(realprecision, 300);
setrand(24);

must(condition, what) = if(!condition, error(what));
at_most(a, b) = a <= b*(1 + 1e-100);
rising(x, k) = prod(j = 0, k - 1, x + j);
G(nu, r) = r!/rising(1 - nu, r);
P(nu, r) = rising(1 + nu, r)/r!;
X(nu, r) = sum(i = 0, r, rising(-r, i)*rising(-r - nu, i)/(rising(1 - nu, i)*i!)*'w^i) + 0*'w;
Y(nu, r) = polrecip(X(nu, r));
at(f, w) = subst(f, 'w, w);
R(nu, r, w) = w^nu*at(Y(nu, r), w) - at(X(nu, r), w);
gain(d, n) = vecprod([p^min(valuation(d, p)/2, valuation(n, p) + 1/(p - 1)) | p <- factor(n)[, 1]~]);

\\ D_r/N_r with the largest N_r. A d of 0 stands for N_r = 1.
scale(nu, r, d) =
{
  my(f = X(nu, r), D = denominator(content(f)), shifted = Vecrev(at(D*f, 1 - 'z)), root);
  if(d == 0, return(D));
  root = core(d, 1)[2];
  D/gcd(vector(#shifted, i, shifted[i]*d^((i - 1)\2)*root^((i - 1) % 2)));
}

orders = [1/3, 2/3, 1/4, 3/4, 2/5, 1/7, 6/13, 12/13, 1/200, 99/200, 199/200];
\\ Up to the edges that step 1 allows.
points = concat([1/9, 1/4, 0.6, 0.99], [exp(I*phi) | phi <- [4*atan(1/2), -1.5, 0.7, -0.01]]);
lengths = [0, 1, 2, 3, 7, 25];

each_point(check) =
{
  foreach(orders, nu, foreach(lengths, r, foreach(points, w, check(nu, r, w))));
  #orders*#lengths*#points;
}

\\ A case of either theorem, as a map. It has the approximants up to r = LAST, and the least C that serves those at D = 2.
LAST = 14;
completed(nu, d, A, B, alpha, fractions, k, l) =
{
  my(w = A/B, N = if(d, gain(d, denominator(nu)), 1), C);
  C = 1.001*vecmax(vector(LAST + 1, i, G(nu, i - 1)*scale(nu, i - 1, d)*(N/2)^(i - 1)));
  Map(["w", w; "nu", nu; "alpha", alpha; "fractions", fractions; "k0", k*C; "l0", l*C;
       "E", N/(2*abs(B)*abs(1 - sqrt(w))^2); "Q", 2*abs(B)*abs(1 + sqrt(w))^2/N]);
}

pair() = [random(13) - 6, random(13) - 6];
is_integral(z) = denominator(content(charpoly(z))) == 1;

\\ The integer with this exact square and this approximate value.
whole(square, approximate) =
{
  my(nearest = round(real(approximate)));
  must(nearest^2 == square, "p_r and q_r are integers");
  nearest;
}

\\ The algebra is Q[s]/(s^2 - t), which is no field when t is a square. With `shrink` above 1, g is not the paper's.
first_theorem(t, shrink) =
{
  my(nu = orders[1 + random(8)], u1 = (50 + random(3000))*(1 + random(6)), u2 = -(1 + random(4)), sign = (-1)^random(2));
  my(s = Mod('s, 's^2 - t), sigma = z -> subst(lift(z), 's, -s), value = z -> subst(lift(z), 's, sqrt(t)));
  my(g1 = gcd(u1, u2), g2 = gcd(u1/g1, t), g3, g_squared, g, d, e, H, eta = (u1 + u2*s)/2);
  my(beta = pair()*[1, s]~, gamma = pair()*[1, s]~, omega, alpha, fractions);
  if(beta*sigma(gamma) == sigma(beta)*gamma, return(first_theorem(t, shrink)));
  g3 = if((u1 - u2)/g1 % 2, 4, t % 4 == 1, 1, t % 4 == 3, 2, 4);
  g_squared = g1^2*g2/g3/shrink;
  [g, d, e] = [sqrt(g_squared), u2^2*t/g_squared, core(numerator(g_squared)*denominator(g_squared))];
  must(is_integral(eta^2/g_squared) && type(d) == "t_INT", "g qualifies");
  must(shrink > 1 || 2*t % e == 0, "the paper's e divides 2t");
  H = sqrt(abs(if(2*t % e, e*t, 2*t)));
  omega = (value(eta)/value(sigma(eta)))^nu;
  alpha = (value(beta)*omega + sign*value(sigma(beta)))/(value(gamma)*omega + sign*value(sigma(gamma)));
  fractions = vector(LAST + 1, i, my(r = i - 1, h = core(e^(r % 2)*t^(sign < 0)), U);
    U = scale(nu, r, d)*sum(j = 0, r, polcoef(X(nu, r), j)*eta^j*sigma(eta)^(r - j));
    must(at_most(abs(h), H^2), "h is at most H^2");
    [whole(h*(z*U + sign*sigma(z*U))^2/g_squared^r, sqrt(h)*value(z*U + sign*sigma(z*U))/g^r) | z <- [beta, gamma]]);
  completed(nu, d, value(eta)/g, value(sigma(eta))/g, real(alpha), fractions,
    2*H*(abs(value(gamma)) + abs(value(sigma(gamma)))), 2.5*H*abs(1 - omega)*abs(value(beta) - alpha*value(gamma)));
}

\\ K has this discriminant, and is Q for 0. A `turn` by a unit makes (a - b)^2 irrational.
second_theorem(discriminant, turn) =
{
  my(nu = orders[1 + random(8)], size = 50 + random(3000), a, b, d, fractions);
  a = if(discriminant, size + quadgen(discriminant), size + 1 + random(3));
  [a, b] = if(discriminant, [a, conj(a)]*quadgen(discriminant)^turn, [a, size]);
  d = if(imag((a - b)^2), 0, real((a - b)^2));
  must(!turn || !d, "the turn leaves no d");
  fractions = vector(LAST + 1, i, scale(nu, i - 1, d)*a^(i - 1)*[at(Y(nu, i - 1), b/a), at(X(nu, i - 1), b/a)]);
  must(#[z | z <- concat(fractions), denominator(real(z)) > 1 || denominator(imag(z)) > 1] == 0, "p_r and q_r are integers");
  completed(nu, d, b*1., a*1., (a*1./b)^nu, fractions, 2*abs(a*1.), 1.25*abs(a*(a - b)*1./b));
}

cases() =
{
  my(fields = [-15, -7, -4, -3, -1, 2, 3, 5, 12, 45, 1, 9, 16], all);
  all = concat([[first_theorem(t, shrink) | shrink <- [1, 1, 1, 1, 7, 4]] | t <- fields]);
  all = concat(all, [second_theorem(k[1], k[2]) | k <- [[0, 0], [0, 0], [0, 0], [-4, 0], [-7, 0], [-3, 0], [-3, 1], [-3, 2]]]);
  [one | one <- all, mapget(one, "E") > 1];
}

each_case(check) = my(all = cases()); foreach(all, one, check(key -> mapget(one, key))); #all;

step_1() =
{
  my(edge = 4*atan(1/2));
  must(edge/2 < 0.928 && edge < 1.16*abs(1 - exp(I*edge)), "(1) at the edge");
  each_case(get -> must(get("Q") > 1 && 2*abs(1 - sqrt(get("w"))) < abs(1 + sqrt(get("w"))), "w is near 1"));
}

step_2() =
{
  foreach(orders, nu, foreach(lengths, r, my(s = 'x + O('x^(r + 1)));
    must(X(nu, r) == G(nu, r)*polcoef((1 + 'w*s)^(r + nu)*(1 + s)^(r - nu), r, 'x), "X's coefficients");
    must(1 <= P(nu, r) && P(nu, r) <= G(nu, r), "G is the largest")));
  #orders*#lengths;
}

\\ I(w) along s = w^u, which is the segment or the arc.
integral(nu, r, w) = localprec(40); intnumgauss(u = 0, 1, my(s = w^u); (1 - s)^r*(s - w)^r*s^(nu - r)*log(w));

step_3() =
{
  foreach(orders, nu, foreach(lengths, r,
    must(valuation(R(nu, r, 1 + 'x + O('x^(2*r + 3))), 'x) == 2*r + 1, "the order of the zero")));
  foreach(points, w, foreach([0, 1, 4], r,
    must(abs(2/5*P(2/5, r)*integral(2/5, r, w)/R(2/5, r, w) - 1) < 1e-15, "the integral")));
  each_point((nu, r, w) ->
    must(at_most(abs(R(nu, r, w)), 1.16*P(nu, r)*abs(1 - w^nu)*abs(1 - sqrt(w))^(2*r)), "the remainder"));
}

size_holds(nu, r, w) = at_most(vecmax(abs([at(X(nu, r), w), at(Y(nu, r), w)])), 2*G(nu, r)*abs(1 + sqrt(w))^(2*r));

step_4() =
{
  must(!size_holds(2/5, 25, 1e-6), "the bound needs w near 1");
  foreach(orders, nu, foreach(lengths, r, for(i = 0, r,
    must(polcoef(X(nu, r), i) <= G(nu, r)*binomial(2*r + 1, 2*i), "X's coefficients");
    must(polcoef(Y(nu, r), i) <= G(nu, r)*binomial(2*r + 1, 2*i + 1), "Y's coefficients"))));
  each_point((nu, r, w) -> must(size_holds(nu, r, w), "the size"));
}

\\ Making the cases has shown that their approximants are integers.
step_5() =
{
  each_case(get -> for(r = 0, LAST, my([p, q] = get("fractions")[r + 1]*1.);
    must(abs(q) < get("k0")*get("Q")^r && abs(q*get("alpha") - p) <= get("l0")/get("E")^r, "(4)")));
}

step_6() =
{
  foreach(orders, nu, foreach(lengths, r,
    must(X(nu, r)*Y(nu, r + 1) - X(nu, r + 1)*Y(nu, r) == (G(nu, r + 1)*P(nu, r + 1) - G(nu, r)*P(nu, r))*(1 - 'w)^(2*r + 1), "Delta")));
  each_case(get -> for(r = 1, LAST, must(matdet(matconcat(get("fractions")[r..r + 1]~)), "neighbours differ")));
}

\\ At each approximant, for these are the fractions that the step must take most care of.
measure_holds(get) =
{
  my([alpha, E, Q, k0, l0] = apply(get, ["alpha", "E", "Q", "k0", "l0"]), kappa = log(Q)/log(E), r0, other);
  foreach(get("fractions"), pq, my([p, q] = pq);
    if(q == 0, next);
    r0 = max(0, ceil(log(2*l0*abs(q*1.))/log(E)));
    if(r0 >= LAST, next);
    other = [near | near <- get("fractions")[r0 + 1..r0 + 2], near[1]*q != p*near[2]][1];
    must(abs(other[2]*(q*alpha - p)) >= 1/2, "the triangle inequality");
    must(abs(alpha - p/q) > 1/(2*k0*Q*max(1, 2*l0*E)^kappa*abs(q*1.)^(kappa + 1)), "the measure");
    tried++);
}

step_7() = tried = 0; each_case(measure_holds); tried;
