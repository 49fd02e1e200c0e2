\\ The witness covers the lattice of every coprime point that has a multiple with |F| from least
\\ to M. Its sizes are those of F over its content.
(check_classes(checked, F, least, M, given) =
  my(c = form_content(F), n = form_degree(F));
  forstep(size = c*ceil(least/c), M, c,
    foreach(lattices(F, size, given), lattice,
      has_class(checked, size/c/lattice[1]^n, lattice[2])));
);
