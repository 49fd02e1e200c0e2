\\ Compares the best constant with its closed form, to half the working precision.
(check_closed_form(best, least) =
  if(abs(best/least - 1) > 10^-(getlocalprec()\2), error("the closed form differs"));
);
