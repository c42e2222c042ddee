# Times lmomRFA on the benchmarks' work, and prints the seconds: Rscript peer.R FILE tests|gev|gno|pe3|both
suppressMessages(library(lmomRFA))
arguments <- commandArgs(trailingOnly = TRUE)
maxima <- read.csv(arguments[1], colClasses = c(station = "character"))
region <- regsamlmu(split(maxima$value, maxima$station))
repetitions <- 10000
probabilities <- 1 - 1 / c(2, 5, 10, 20, 50, 100, 200, 500, 1000)

tests <- function() regtst(region, nsim = repetitions)
bounds <- function(distribution) {
  fit <- regfit(region, distribution)
  simulated <- regsimq(fit$qfunc, cor = 0.4, nrec = region$n, nrep = repetitions, fit = distribution, f = probabilities)
  regquantbounds(simulated, fit)
}
work <- switch(arguments[2],
  tests = tests,
  both = function() { tests(); bounds("gev") },
  function() bounds(arguments[2]))
cat(system.time(work())[["elapsed"]], "\n")
