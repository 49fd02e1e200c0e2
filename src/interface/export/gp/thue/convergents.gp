\\ The partial quotients of the root of P between the ends, until a denominator passes reach.
\\ The precision is doubled until there are two more than that needs.
(quotients_up_to(P, ends, reach) =
  my(bits = 2*exponent(reach) + 256);
  while(1,
    localbitprec(bits);
    my(quotients = contfrac(polrootsreal(P, ends)[1]), q = 1, before = 0);
    for(k = 2, #quotients - 2,
      [q, before] = [quotients[k]*q + before, q];
      if(q > reach, return(quotients[1..k])));
    bits *= 2);
);

\\ The convergents [p, q] with q <= reach, which must be among the first count, that may be within
\\ room/q^n of that root. A convergent is farther than 1/((a + 2)*q^2) from it, where a is the next
\\ quotient.
(contenders(P, ends, reach, count, n, room) =
  my(quotients = quotients_up_to(P, ends, reach), kept = List());
  if(#quotients - 1 > count, error("the stated convergents end too soon"));
  my(w = [quotients[1], 1], before = [1, 0]);
  for(k = 2, #quotients,
    if((n - 2)*exponent(w[2]) <= exponent((quotients[k] + 2)*room) + 1, listput(~kept, w));
    [w, before] = [quotients[k]*w + before, w]);
  Vec(kept);
);

\\ A cone [P, ends, K] holds one root alpha of P between the ends, and a solution there has
\\ |alpha - x/y| <= M/(K*y^n) < 1/(2*y^2). These are its points with |F| from least to M that are
\\ multiples of a convergent with q <= reach.
(in_cone(F, cone, least, M, reach, count) =
  my([P, ends, K] = cone, near = contenders(P, ends, reach, count, form_degree(F), M/K));
  joined([multiples(F, w, least, M) | w <- near]);
);

\\ The whole part of 10^bound, or of a little more. Each cone must have a bound.
(reaches(cones, bounds) =
  if(#bounds != #cones, error("a root has no bound"));
  localprec(38);
  [ceil(10^frac(bound)*2^64)*10^floor(bound)\2^64 | bound <- bounds];
);

\\ The points of every cone, up to 10^bound, which the stated count of convergents must cover.
(in_cones(F, cones, least, M, bounds, counts) =
  my(reach = reaches(cones, bounds));
  joined(vector(#cones, i, in_cone(F, cones[i], least, M, reach[i], counts[i])));
);
