\\ Cutting the half plane y >= 0 for |F| <= M, where F is squarefree.
\\ A sector [u, v, width] has the points a*u + b*v with 0 <= b <= a*width, and |F(u + t*v)|
\\ increases from t = 0 to the width. A cone [P, ends, K] has x/y between the ends. It holds one
\\ root of the factor P, and there the slope of F(x, 1) is at least K in size.

(sign_changes(g) =
  my(signs = [sign(c) | c <- Vec(g), c]);
  sum(i = 2, #signs, signs[i] != signs[i - 1]);
);

\\ The cone between u and v, which have one root between them. It is 0 if that root is rational,
\\ or if a solution there might not be a multiple of a convergent.
(narrow_cone(F, M, u, v) =
  my(n = form_degree(F), ends = vecsort([u[1]/u[2], v[1]/v[2]]));
  \\ Between the edges the slope is a weighted mean of these.
  my(h = at(deriv(F, 'x), u + 'x*v));
  my(slopes = vector(n, i, polcoef(h, i - 1)/binomial(n - 1, i - 1)/u[2]^(n - i)/v[2]^(i - 1)));
  my(K = vecmin(slopes*sign(slopes[1])));
  \\ Inside the cone y >= u[2] + v[2], and Legendre's theorem needs M/(K*y^n) < 1/(2*y^2).
  if(K*(u[2] + v[2])^(n - 2) <= 2*M, return(0));
  my(P = [p | p <- factor(slice(F))[, 1]~, polsturm(p, ends)][1]);
  if(poldegree(P) > 1, [P, ends, K], 0);
);

\\ Integers j >= 0 such that the [j, j + 1] hold every root of g and g' from 0 up.
(units_to_cut(g) =
  my(units = if(subst(g, 'x, 0), [], [0]));
  foreach([g, g'], p,
    if(sign_changes(p),
      \\ No root has more bits than the longest coefficient.
      localbitprec(exponent(p) + 128);
      foreach(polrootsreal(p, [0, oo]), r, units = concat(units, [round(r) - 1, round(r)]))));
  [j | j <- Set(units), j >= 0];
);

\\ Cuts the region between u and v at u + j*v. The parts beside a root are left waiting.
(cut_region(F, u, v, ~sectors, ~waiting) =
  my(start = 0);
  foreach(units_to_cut(at(F, u + 'x*v)), j,
    my(first = u + start*v, last = u + j*v);
    if(start < j,
      if(abs(at(F, first)) <= abs(at(F, last)),
        listput(~sectors, [first, v, j - start]),
        listput(~sectors, [last, -v, j - start])));
    start = j + 1;
    listput(~waiting, [last + v, last]));
  listput(~sectors, [u + start*v, v, oo]);
);

\\ Returns the sectors, the cones, and the edges of every region that was met. A cone is cut further
\\ until it fits.
(cover(F, M, fits) =
  if(form_degree(F) < 2, error("the form is linear"));
  if(vecmax([power[2] | power <- form_factors(F)]) > 1, error("the form has a repeated factor"));
  my(sectors = List(), cones = List(), edges = List());
  my(waiting = List([[[0, 1], [1, 0]], [[0, 1], [-1, 0]]]));
  while(#waiting,
    my([u, v] = waiting[#waiting]);
    listpop(~waiting);
    listput(~edges, u);
    listput(~edges, v);
    my(at_u = abs(at(F, u)), at_v = abs(at(F, v)), changes = sign_changes(at(F, u + 'x*v)));
    if(changes == 0 && (at_u || at_v),
      listput(~sectors, if(at_u >= at_v, [u, v, oo], [v, u, oo]));
      next);
    my(cone = if(changes == 1 && at_u*at_v*u[2]*v[2], narrow_cone(F, M, u, v)));
    if(cone && fits(cone), listput(~cones, cone), cut_region(F, u, v, ~sectors, ~waiting)));
  [Vec(sectors), Vec(cones), Set(edges)];
);

\\ The points of a sector with |F| from least to M. There |F(a*u + b*v)| >= a^n*|F(u)|.
(in_sector(F, sector, least, M) =
  my([u, v, width] = sector, points = List());
  for(a = 1, sqrtnint(M\abs(at(F, u)), form_degree(F)),
    my(line = sign(at(F, u))*at(F, a*u + 'x*v));
    if(least == M,
      foreach(nfroots(, line - M), b, if(denominator(b) == 1, listput(~points, a*u + b*v))),
      for(b = 0, if(width == oo, oo, a*width),
        if(subst(line, 'x, b) > M, break);
        listput(~points, a*u + b*v))));
  Vec(points);
);

\\ The points with |F| from least to M in the sectors and on the edges.
(in_sectors(F, sectors, edges, least, M) =
  my(inside = joined([in_sector(F, sector, least, M) | sector <- sectors]));
  concat(inside, joined([multiples(F, w, least, M) | w <- edges]));
);

\\ The cone of the written proof with these [ends, K]. Its ends must be neighbouring fractions.
(checked_cone(F, M, stated) =
  my(ends = stated[1], K = exact(stated[2]));
  my([u, v] = [[numerator(t), denominator(t)] | t <- ends]);
  if(v[1]*u[2] - u[1]*v[2] != 1 || polsturm(slice(F), ends) != 1,
    error("a cone's ends are not neighbours around one root"));
  my(cone = narrow_cone(F, M, u, v));
  if(!cone || K > cone[3] || K*(u[2] + v[2])^(form_degree(F) - 2) <= 2*M,
    error("a cone is too wide, or has the wrong K"));
  [cone[1], ends, K, Str(ends[1], " < x/y < ", ends[2])];
);

\\ The cones of the written proof, in ascending order. Each irrational real root must have one.
(checked_cones(F, M, stated) =
  my(cones = [checked_cone(F, M, cone) | cone <- stated]);
  my(factors = [slice(power[1]) | power <- form_factors(F), form_degree(power[1]) > 1]);
  for(i = 2, #cones, if(cones[i][2][1] < cones[i - 1][2][2], error("two cones overlap")));
  if(#cones != vecsum([polsturm(P) | P <- factors]), error("a root has no cone"));
  cones;
);

\\ The points with |F| from least to M that are in none of those cones.
(outside_cones(F, cones, least, M) =
  my(fits = own -> #[1 | cone <- cones, cone[2][1] <= own[2][1] && own[2][2] <= cone[2][2]]);
  my([sectors, narrower, edges] = cover(F, M, fits));
  in_sectors(F, sectors, edges, least, M);
);
