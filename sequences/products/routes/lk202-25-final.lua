-- The last of three stages: the glass is tested, and the unit gets its settings and its lock.
return sequence {
  name = "LK202-25 final stage",
  version = "1.0",
  model = "LK202-25",
  route = { "board", "burn-in", "final" },
  stage = "final",
  params = { -- an order's column, or --set, overrides these
    baud = 38400,
    address = 0x52,
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    display_check {},
    data_lock { levels = { "address", "setting" } },
  },
}
