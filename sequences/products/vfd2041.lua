-- End-of-line test of the VFD2041. The operator sets its jumpers, which give both rate and address.
return sequence {
  name = "VFD2041 final test",
  version = "1.3",
  model = "VFD2041",
  params = { -- an order's column, or --set, overrides these
    baud = 9600,
    address = 0x58,
    min_ma = 5, -- our guess: half of its manual's typical 11 mA, which cannot include the glass
    max_ma = "rated", -- the vendor's notice 2011-06-03-01 for this model and colour, plus 10%
  },
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    write_identity { serial = "VF{n:6}" },
    check_module_type {},
    gpo_loop {},
    supply_check { min_ma = "{min_ma}", max_ma = "{max_ma}" },
    display_check {},
  },
}
