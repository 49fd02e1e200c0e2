(are_whole(values) = #[c | c <- values, type(c) != "t_INT"] == 0);
