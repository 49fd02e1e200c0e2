\\ Runs verify(). After an overflow of the stack, conclude() runs it again.
(attempt() =
  iferr(status = verify(), problem,
    overflowed = errname(problem) == "e_STACK" && default(parisizemax) < 2^33;
    if(!overflowed, fail(problem));
  );
  if(overflowed, enlarge_stack());
);

attempt();
}
conclude();
