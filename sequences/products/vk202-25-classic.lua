-- End-of-line test of the classic VK202-25. Its serial can be written only once, and it has no lock.
return sequence {
  name = "Classic VK202-25 final test",
  version = "1.3",
  model = "VK202-25",
  generation = "classic",
  params = { -- an order's column, or --set, overrides these
    baud = 9600,
    address = 0x52,
    min_version = "", -- no limit is known for this model
    min_ma = 65, -- our guess: half of its manual's typical 130 mA
    max_ma = 231, -- our guess: as the current VK202-25, which has such a glass
    probe = true, -- false for a unit without a 1-Wire header; its 10 to 40 degrees are our guess at a room
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    write_identity { serial = "{n}" },
    check_module_type {},
    check_version { min = "{min_version}" },
    keypad_loop {},
    gpo_loop {},
    supply_check { min_ma = "{min_ma}", max_ma = "{max_ma}" },
    one_wire_loop { when = "{probe}", devices = 1, min_c = 10, max_c = 40 },
    display_check {},
  },
}
