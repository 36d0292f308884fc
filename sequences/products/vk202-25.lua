-- End-of-line test and provisioning of the VK202-25.
return sequence {
  name = "VK202-25 final test",
  version = "1.3",
  model = "VK202-25",
  params = { -- an order's column, or --set, overrides these
    baud = 38400,
    address = 0x52,
    min_version = "", -- no limit is known for this model
    min_ma = 20, -- our guess: half of the 40 mA that the vendor gives for a board alone
    max_ma = "rated", -- the vendor's notice 2011-06-03-01 for this model and colour, plus 10%
    probe = true, -- false for a unit without a 1-Wire header; its 10 to 40 degrees are our guess at a room
    lock = true,
    lock_levels = "address, setting",
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    write_identity { serial = "VK{n:6}", customer_data = "{serial}" },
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
