-- End-of-line test of the DevDevil AL204. It stores no serial: that goes on the record and the label.
return sequence {
  name = "DevDevil AL204 final test",
  version = "1.0",
  model = "AL204",
  params = { baud = 38400 }, -- an order's column, or --set, overrides these
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = 0x52 },
    write_identity { serial = "DD{n:6}" },
    check_module_type {},
    check_version { min = "5.6" },
    keypad_loop {},
    gpo_loop {},
    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },
    display_check {},
    data_lock { levels = { "setting" } },
  },
}
