# Tables of the same shapes and distributions as those of support/data.js.
set.seed(1)

strings <- function(rows, prefix, levels, run = 1) {
  rep_len(rep(sprintf("%s%03d", prefix, seq_len(levels)), each = run), rows)
}

tables <- list(
  points = function(rows, panels) data.frame(x = rnorm(rows), y = rnorm(rows), g = strings(rows, "g", panels)),
  values = function(rows, panels) data.frame(x = rnorm(rows), g = strings(rows, "g", panels)),
  boxes = function(rows, panels) data.frame(tables$values(rows, panels), box = strings(rows, "b", 8, panels)),
  walks = function(rows, panels) {
    g <- strings(rows, "g", panels)
    data.frame(x = (seq_len(rows) - 1) %/% panels, y = ave(rnorm(rows), g, FUN = cumsum), g = g)
  }
)
