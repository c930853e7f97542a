# The median milliseconds that `work` takes once it is warm, by the rule of support/timing.js.
warm_time <- function(work) {
  time_once <- function() 1000 * system.time(work(), gcFirst = FALSE)[["elapsed"]]
  is_enough <- function(times) length(times) >= 15 || sum(times) >= (if (length(times) >= 3) 1500 else 10000)

  spent <- 0
  while (spent < 500) spent <- spent + time_once()
  times <- numeric()
  while (!is_enough(times)) times <- c(times, time_once())
  median(times)
}
