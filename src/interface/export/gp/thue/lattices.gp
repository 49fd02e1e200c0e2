\\ A lattice is [d, B], where the columns of B are a basis. It stands for d times its points.

\\ The form whose value at w is F(B*w).
(on_basis(F, B) = at(F, (B*['x, 'y]~)~));

\\ The lattices that hold every point at which the primitive F has exactly p^k in its value.
\\ Where F = p^c*G, a point has a higher power of p only at a root of G modulo p.
(lattices_at(F, p, k) =
  my(n = form_degree(F), kept = List(), waiting = List([matid(2)]));
  while(#waiting,
    my(B = waiting[#waiting]);
    listpop(~waiting);
    my(G = on_basis(F, B), c = valuation(form_content(G), p));
    if(c > k || content(B)%p == 0, next);
    if((k - c)%n == 0, listput(~kept, [p^((k - c)/n), B]));
    if(c == k, next);
    foreach(lift(polrootsmod(slice(G)/p^c + 0*'x, p)), r, listput(~waiting, B*[p, r; 0, 1]));
    if(at(G, [1, 0])/p^c%p == 0, listput(~waiting, B*[1, 0; 0, p])));
  Vec(kept);
);

\\ The intersection of two lattices whose indices are coprime.
(meet(first, second) =
  my([d, A] = first, [e, B] = second);
  [d*e, mathnf(concat(matdet(B)*A, matdet(A)*B))];
);

\\ The lattices that hold every solution of |F| = size, each with a reduced basis.
(lattices(F, size, given) =
  my(c = form_content(F), powers = factored(size/c, given));
  my(each = [lattices_at(F/c, power[1], power[2]) | power <- powers]);
  [[L[1], L[2]*qflll(L[2])] | L <- combinations(each, [1, matid(2)], meet)];
);

\\ For |F| = least = M: no value of F has as many factors p as that has.
(by_valuation(F, least, M, p) =
  my(c = form_content(F));
  if(least != M || M%c || !isprime(p) || #lattices_at(F/c, p, valuation(M/c, p)),
    error("there may be a solution modulo the powers of ", p));
  [];
);

\\ No size from least to M has a lattice.
(by_no_lattice(F, least, M, given) =
  my(c = form_content(F));
  forstep(size = c*ceil(least/c), M, c,
    if(#lattices(F, size, given), error("a size has a lattice")));
  [];
);
