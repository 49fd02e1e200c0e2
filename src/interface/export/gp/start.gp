{
\\ A failure is an error at the prompt, and exit status 1 anywhere else.
(fail(problem) =
  if(default(breakloop), error(problem));
  print("FAILED: ", problem);
  quit(1);
);

\\ This ends a read(), so it is done only where it is needed.
(enlarge_stack() =
  if(default(parisizemax) >= 2^33, return);
  print("The stack is too small, and is being enlarged.");
  print("If this was run by read(), read it once more.");
  default(recover, recovers);
  default(debugmem, 0);
  default(parisizemax, 2^33);
);

\\ The script's last line calls this, and nothing else reports success. Only verify() gives a
\\ status. Both are then forgotten, so that a later script cannot live off them.
(conclude() =
  if(overflowed === 1, attempt());
  my(outcome = status);
  [status, verify, overflowed, is_ready] = [0, 0, 0, 0];
  default(recover, recovers);
  if(type(outcome) != "t_STR", fail("the script did not run to its end"));
  print("verified. Status: ", outcome, ".");
);

[status, verify, overflowed, is_ready] = [0, 0, 0, 0];
if(lex(version(), [2, 13]) < 0, fail("this script needs PARI/GP 2.13 or later"));

\\ Away from the prompt gp would read on after an error. Until conclude(), it stops.
recovers = default(recover);
if(!default(breakloop), default(recover, 0));
is_ready = 1;
}
