\\ PARI/GP's side of the benchmark. Each function returns something to compare with the package's answer.
default(debugmem, 0);
default(parisizemax, 2^33);

\\ The largest of a_1, ..., a_count for sqrt(19)*tan(10*Pi/7). A quotient takes 1.031 digits.
quotients(count) = {
  localprec(ceil(1.031*count + 4*sqrt(count) + 40));
  vecmax(contfrac(polrootsreal(x^6 - 399*x^4 + 12635*x^2 - 48013, [19, 20])[1])[2..count + 1]);
}

gain(d, n) = vecprod([p^min(valuation(d, p)/2, valuation(n, p) + 1/(p - 1)) | p <- factor(n)[, 1]~]);

\\ kappa by Theorem 1 for the root that z selects, or 0 if E <= 1.
theorem1(n, t, z, D) = {
  my(s = Mod('X, 'X^2 - t), h = lift(s*(z - s)^n), u1 = 2*polcoef(h, 0), u2 = 2*polcoef(h, 1));
  if(!u1 || !u2, return(0));
  my(g1 = gcd(u1, u2), g2 = gcd(u1/g1, t), g3 = if((u1 - u2)/g1 % 2, 4, t % 4 == 1, 1, t % 4 == 3, 2, 4));
  my(scale = g1*sqrt(g2/g3)*gain(u2^2*t*g3/(g1^2*g2), n), large = abs(u1) + sqrt(u1^2 - u2^2*t));
  my(E = scale*large/(D*u2^2*abs(t)));
  if(E > 1, log(D*large/scale)/log(E));
}

\\ The counts for n = 4, k = 1, by Theorem 1 as the paper states it.
scan(to) = {
  my(T = tan(Pi/8)^2, D = exp(1.6), counts = [0, 0, 0]);
  for(b = 13, to,
    my(a = round(b*T));
    if(gcd(a, b) == 1, my(kappa = theorem1(4, -a*b, a, D)); counts += [1, kappa > 0, kappa > 0 && kappa < 3]));
  counts;
}

\\ The same with Lemma 4 in place of the gcds, as the package has it, and no logarithms.
scan_by_lemma(to) = {
  my(T = tan(Pi/8)^2, D = exp(1.6), coprime = 0, measured = 0, beating = 0);
  for(b = 13, to,
    my(a = round(b*T));
    if(gcd(a, b) == 1,
      coprime++;
      my(N = [8, 1, 4, 1][(a + b) % 4 + 1], large = (a + b)^2 + 4*sqrt(a*b)*(b - a));
      my(E = N*large/(D*(a^2 - 6*a*b + b^2)^2));
      if(E > 1, measured++; beating += D*large/N < E^3)));
  [coprime, measured, beating];
}

\\ Step (i) of the search over the two integers next to each positive root: how many pairs have E > 1.
search(from, to, most) = {
  my(found = 0);
  for(n = from, to,
    my(logD = if(n == 7, 1.66, n == 13, 2.21, Pi/eulerphi(n)*sum(j = 1, (n - 1)\2, if(gcd(j, n) == 1, cotan(Pi*j/n)))));
    my(D = exp(logD), tangents = [tan(j*Pi/(2*n)) | j <- [1..n - 1], (j + n) % 2]);
    forsquarefree(t = 1, most,
      my(below = floor(sqrt(t[1])*tangents));
      foreach(Set(concat(below, [z + 1 | z <- below])), z, if(z > 0 && theorem1(n, -t[1], z, D), found++))));
  found;
}
