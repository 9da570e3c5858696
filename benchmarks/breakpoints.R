# Prints the changes that strucchange's breakpoints() finds, with its defaults, in standard input.

x <- scan(file("stdin"), quiet = TRUE)
# Its time and memory are quadratic, so a long series is first averaged in blocks.
block <- ceiling(length(x) / 1100)
means <- as.vector(tapply(x, (seq_along(x) - 1L) %/% block, mean))
cat(block * stats::na.omit(strucchange::breakpoints(means ~ 1)$breakpoints))
