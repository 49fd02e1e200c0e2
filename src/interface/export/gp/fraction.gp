(rational_roots(P, ends) = [r | r <- nfroots(, P)~, ends[1] <= r && r <= ends[2]]);

(rational_root(P, ends) =
  root_between(P, ends);
  rational_roots(P, ends)[1];
);

(irrational_root(P, ends) =
  if(#rational_roots(P, ends), error("the root is rational"));
  root_between(P, ends);
);

\\ Expands alpha to count partial quotients, and compares the first few, the last and their sum. The
\\ last two that contfrac gives for a real are not trusted.
(check_quotients(name, alpha, count, first, last, total) =
  my(quotients = contfrac(alpha));
  if(#quotients < count + 2*(type(alpha) == "t_REAL"), error("too few quotients are known"));
  quotients = quotients[1..count];
  if(quotients[1..#first] != first || quotients[count] != last || vecsum(quotients) != total,
    error("the quotients differ"));
  print("Let alpha be ", name, ".");
  print("Its partial quotients a_0 to a_", count - 1, " start with ", first, ", end with ", last,
    " and add up to ", total, ".");
);
