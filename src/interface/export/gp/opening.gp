\\ The rest is one expression, so that none of it runs unless all of it can be read.
{
if(!(is_ready === 1), error("the script's first lines did not run"));
