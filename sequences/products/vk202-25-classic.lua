-- End-of-line test of the classic VK202-25. Its serial can be written only once, and it has no lock.
return sequence {
  name = "Classic VK202-25 final test",
  version = "1.0",
  model = "VK202-25",
  generation = "classic",
  params = { baud = 9600 }, -- an order's column, or --set, overrides these
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = 0x52 },
    write_identity { serial = "{n}" },
    check_module_type {},
    check_version { min = "2.0" },
    keypad_loop {},
    gpo_loop {},
    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },
    display_check {},
  },
}
