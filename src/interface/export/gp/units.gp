\\ The exact check of a witness, in the field of a root alpha of f. A number of the field is a
\\ polynomial in alpha, and a product is a list of [index of a number, exponent].

\\ A simple root of f modulo a prime gives a prime ideal of degree one.
(check_place(f, place, denominators) =
  my([p, root] = place, v = variable(f));
  if(!are_whole(place) || !isprime(p) || root < 0 || root >= p, error("a place is malformed"));
  if(pollead(f)*denominators % p == 0, error("a place divides a denominator"));
  if(subst(f, v, root) % p || subst(f', v, root) % p == 0, error("a place is no simple root"));
);

\\ The valuation of g, which is not 0, from the p-adic root of f.
(place_valuation(f, place, g) =
  my([p, root] = place, v = variable(f), modulus = p, value);
  while(1,
    value = lift(Mod(1, modulus)*subst(g, v, Mod(root, modulus)));
    if(value, return(valuation(value, p)));
    modulus = modulus^2;
    root = lift(root - subst(f, v, Mod(root, modulus))/subst(f', v, Mod(root, modulus))));
);

\\ The valuations of (e)/T, for e in the ideal T with these generators and this norm. They must
\\ account for its whole norm.
(factor_over_base(f, base, e, generators, ideal_norm) =
  my(rest, exponents = vector(#base), of_ideal);
  if(e == 0, error("an element is 0"));
  rest = abs(norm(Mod(e, f)))/ideal_norm;
  for(i = 1, #base,
    if(numerator(rest) % base[i][1], next);
    of_ideal = vecmin([place_valuation(f, base[i], g) | g <- generators]);
    exponents[i] = place_valuation(f, base[i], e) - of_ideal;
    rest /= base[i][1]^exponents[i]);
  if(rest != 1, error("an element has a factor outside the base"));
  exponents;
);

\\ Whether the product cancels these valuations.
(product_cancels(product, valuations, start) =
  my(total = start);
  foreach(product, term,
    if(type(term[2]) != "t_INT", error("an exponent is not an integer"));
    total += term[2]*valuations[term[1]]);
  total == vector(#start);
);

\\ A sum of whole multiples of the integers.
(integer_combination(integers, multiples) =
  if(#multiples != #integers || !are_whole(multiples), error("an element is malformed"));
  sum(i = 1, #integers, multiples[i]*integers[i]);
);

\\ The element e of a lattice's ideal T, once gamma = e^h*cofactor is shown to generate T^h.
(check_generator(f, base, integers, valuations, class) =
  my([size, basis, multipliers, h, cofactor] = class, v = variable(f));
  my(along_x, along_y, form, betas, e, quotient);
  \\ By Gauss's lemma, the norm of T is the content of the form on the lattice, over |a|.
  if(matsize(basis) != [2, 2] || !are_whole(concat(Vec(basis))) || matdet(basis) == 0,
    error("a lattice is malformed"));
  [along_x, along_y] = basis*[v, 1]~;
  form = along_y^poldegree(f)*subst(f, v, along_x/along_y);
  if(abs(content(form)) != size, error("a lattice has the wrong size"));
  betas = [1, -v]*basis;
  e = sum(i = 1, 2, integer_combination(integers, multipliers[i])*betas[i]) % f;
  quotient = factor_over_base(f, base, e, betas, size/abs(pollead(f)));
  if(type(h) != "t_INT" || h < 1, error("a generator is malformed"));
  if(!product_cancels(cofactor, valuations, h*quotient), error("a generator is wrong"));
  e;
);

\\ Checks [integers, base, elements, units, classes], and returns what the bound needs.
(check_witness(f, witness) =
  my([fractions, base, elements, units, classes] = witness, n = poldegree(f));
  my(integers, numbers, valuations, generators, lattices, most_size, powers);
  if(n < 3 || abs(content(f)) != 1 || !polisirreducible(f), error("f is not irreducible"));
  \\ Each integer has an integral characteristic polynomial.
  integers = [Polrev(fraction[1], variable(f))/fraction[2] % f | fraction <- fractions];
  foreach(integers, w,
    if(denominator(content(charpoly(Mod(w, f)))) != 1, error("an integer is not integral")));
  \\ The places are distinct prime ideals.
  foreach(base, place, check_place(f, place, lcm([fraction[2] | fraction <- fractions])));
  if(#Set(base) < #base, error("a place is repeated"));
  \\ Each unit has no valuation anywhere.
  numbers = [integer_combination(integers, multiples) | multiples <- elements];
  valuations = [factor_over_base(f, base, e, [1], 1) | e <- numbers];
  foreach(units, unit,
    if(!product_cancels(unit, valuations, vector(#base)), error("a product is not a unit")));
  if(#units != (n + polsturm(f))/2 - 1, error("the units are not as many as the rank"));
  \\ Each e joins the numbers, and gamma^(1/h) is kept as a product with fractions for exponents.
  numbers = concat(numbers, [check_generator(f, base, integers, valuations, c) | c <- classes]);
  generators = vector(#classes, i,
    concat([[#elements + i, 1]], [[term[1], term[2]/classes[i][4]] | term <- classes[i][5]]));
  lattices = Set([[c[1], mathnf(c[2])] | c <- classes]);
  most_size = vecmax(concat(1, [c[1] | c <- classes]));
  powers = [c[4] | c <- classes];
  [f, numbers, units, generators, lattices, most_size, powers, regulator_above(f, numbers, units)];
);

\\ Returns 1 if the witness covers the lattice with these columns, and raises an error if not. A
\\ caller with many lattices passes ~checked, which is not copied.
(has_class(~checked, size, basis) =
  if(!setsearch(checked[5], [size, mathnf(basis)]), error("a lattice has no generator"));
  1;
);
