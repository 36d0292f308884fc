-- End-of-line test and provisioning of the VK204-25-USB.
return sequence {
  name = "VK204-25-USB final test",
  version = "1.2",
  model = "VK204-25-USB",
  params = { -- an order's column, or --set, overrides these
    baud = 38400,
    min_version = "7.3", -- as its manual gives
    min_ma = 95, -- half of its manual's typical 190 mA
    max_ma = 285, -- one and a half times that figure
    probe = true, -- false for a unit without a 1-Wire header
    lock = true,
    lock_levels = "address, setting",
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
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
