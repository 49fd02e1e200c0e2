\\ Theorem 2 for m above n/2. The constants hold at n - m, where E, Q and kappa are the same, and
\\ the number is a/b over that power. This gives the log c of alpha from that power's.
(reflected_log_c(a, b, alpha, kappa, logc) = scaled_log_c(a/b/alpha, kappa, logc, a, b, 1));
