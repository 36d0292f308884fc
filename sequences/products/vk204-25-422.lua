-- End-of-line test and provisioning of the VK204-25-422.
return sequence {
  name = "VK204-25-422 final test",
  version = "1.0",
  model = "VK204-25-422",
  params = { baud = 38400 }, -- an order's column, or --set, overrides these
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    write_identity { serial = "VK{n:6}", customer_data = "{serial}" },
    check_module_type {},
    check_version { min = "7.3" },
    keypad_loop {},
    gpo_loop {},
    one_wire_loop { devices = 1, min_c = 10, max_c = 40 },
    display_check {},
    data_lock { levels = { "address", "setting" } },
  },
}
