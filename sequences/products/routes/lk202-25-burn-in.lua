-- The second of three stages: the unit works for hours, so that an early failure happens here.
return sequence {
  name = "LK202-25 burn-in stage",
  version = "1.0",
  model = "LK202-25",
  route = { "board", "burn-in", "final" },
  stage = "burn-in",
  params = { -- an order's column, or --set, overrides these
    hours = 4,
    every_s = 60,
    guard_s = 1,
    max_ma = 320, -- our guess
  },
  steps = {
    recover {},
    burn_in { hours = "{hours}", every_s = "{every_s}", guard_s = "{guard_s}", max_ma = "{max_ma}" },
  },
}
