\\ The fraction that a decimal stands for. gp reads it as a real, whose last digits are dropped.
(exact(x) =
  if(type(x) != "t_REAL", return(x));
  if(!x, return(0));
  my(scale = 10^(precision(x) - 5 - exponent(x)*30103\100000));
  round(x*scale)/scale;
);

\\ A decimal or a fraction as text, with nothing rounded.
(shown(x) =
  my(r = exact(x), places = max(valuation(denominator(r), 2), valuation(denominator(r), 5)));
  if(r < 0, return(Str("-", shown(-r))));
  if(!r || denominator(r*10^places) > 1, return(Str(r)));
  my(power = logint(r*10^places, 10) - places);
  if(power < -5 || valuation(numerator(r), 10) > 6,
    return(Str(shown(r/10^power), "e", power)));
  if(places, Strprintf("%d.%0*d", floor(r), places, frac(r)*10^places), Str(r));
);

\\ The same for each entry of a vector, at any depth.
(exactly(x) = if(type(x) == "t_VEC", apply(exactly, x), exact(x)));
