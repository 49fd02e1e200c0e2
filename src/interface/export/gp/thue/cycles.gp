\\ The first coefficients of the reduced forms that are equivalent to the indefinite quadratic G.
(reduced_cycle(G) =
  my([a, b, c] = Vec(slice(G)), D = b^2 - 4*a*c, root = sqrtint(D), first = 0, seen = List());
  until(first && [a, b] == first,
    if(!first && b <= root && root < b + 2*abs(a) && 2*abs(a) - b <= root, first = [a, b]);
    if(first, listput(~seen, a));
    b = (max(abs(c), root) + b)\(2*abs(c))*2*abs(c) - b;
    [a, c] = [c, (b^2 - D)/(4*c)]);
  Set(seen);
);

\\ F has no size from least to M with one of these signs. On a lattice F = size*G, and G takes the
\\ value 1 or -1 only if a reduced form of its class starts with that.
(by_cycles(F, least, M, signs, given) =
  my(c = form_content(F), D = poldisc(slice(F)));
  if(form_degree(F) != 2 || D < 0 || issquare(D), error("the form is not of this kind"));
  forstep(size = c*ceil(least/c), M, c,
    foreach(lattices(F, size, given), lattice,
      my(G = on_basis(F, lattice[1]*lattice[2])/size);
      if(#setintersect(reduced_cycle(G), signs), error("there is a solution"))));
  [];
);
