-- End-of-line test of the VFD2041. The operator sets its jumpers, which give both rate and address.
return sequence {
  name = "VFD2041 final test",
  version = "1.1",
  model = "VFD2041",
  params = { baud = 9600, address = 0x58 }, -- an order's column, or --set, overrides these
  steps = {
    recover {},
    set_baud { baud = "{baud}" },
    set_i2c_address { address = "{address}" },
    write_identity { serial = "VF{n:6}" },
    check_module_type {},
    gpo_loop {},
    display_check {},
  },
}
