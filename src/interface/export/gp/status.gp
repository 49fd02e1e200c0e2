\\ A step that proves less than an outright statement leaves its status in `limitation`.
(checked_status(word) =
  if(if(#limitation, word != limitation, word != "explicit" && word != "exact"),
    error("the status is not the one that was shown"));
  word;
);
