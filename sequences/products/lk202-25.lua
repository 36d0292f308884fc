-- End-of-line test and provisioning of the LK202-25.
return sequence {
  name = "LK202-25 final test",
  version = "1.1",
  model = "LK202-25",
  params = { -- an order's column, or --set, overrides these
    baud = 38400,
    address = 0x52,
    min_version = "", -- no limit is known for this model
    probe = true, -- false for a unit without a 1-Wire header
    lock = true,
    lock_levels = "address, setting",
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    write_identity { serial = "LK{n:6}", customer_data = "{serial}" },
    check_module_type {},
    check_version { min = "{min_version}" },
    keypad_loop {},
    gpo_loop {},
    one_wire_loop { when = "{probe}", devices = 1, min_c = 10, max_c = 40 },
    display_check {},
    data_lock { when = "{lock}", levels = "{lock_levels}" },
  },
}
