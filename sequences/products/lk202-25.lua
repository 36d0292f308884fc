-- End-of-line test and provisioning of the LK202-25.
return sequence {
  name = "LK202-25 final test",
  version = "1.0",
  model = "LK202-25",
  params = { baud = 38400 }, -- an order's column, or --set, overrides these
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = 0x52 },
    write_identity { serial = "LK{n:6}", customer_data = "{serial}" },
    check_module_type {},
    check_version { min = "5.6" },
    keypad_loop {},
    gpo_loop {},
    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },
    display_check {},
    data_lock { levels = { "address", "setting" } },
  },
}
