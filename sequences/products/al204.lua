-- End-of-line test of the DevDevil AL204. It stores no serial: that goes on the record and the label.
return sequence {
  name = "DevDevil AL204 final test",
  version = "1.3",
  model = "AL204",
  params = { -- an order's column, or --set, overrides these
    baud = 38400,
    address = 0x52,
    min_version = "1.0", -- as its manual gives
    min_ma = 20, -- our guess: half of the 40 mA that the vendor gives for a board alone
    max_ma = 193, -- our guess: as the LK204-25, which has such a glass
    probe = true, -- false for a unit without a 1-Wire header; its 10 to 40 degrees are our guess at a room
    lock = true,
    lock_levels = "setting",
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    write_identity { serial = "DD{n:6}" },
    check_module_type {},
    check_version { min = "{min_version}" },
    keypad_loop {},
    gpo_loop {},
    supply_check { min_ma = "{min_ma}", max_ma = "{max_ma}" },
    one_wire_loop { when = "{probe}", devices = 1, min_c = 10, max_c = 40 },
    display_check {},
    data_lock { when = "{lock}", levels = "{lock_levels}" },
  },
}
