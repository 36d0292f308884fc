-- Tests a model of the factory's own, models/MOS-AL162.toml, and gives it a customer's start-up screen.
return sequence {
  name = "MOS-AL162 for ACME",
  version = "1.0",
  model = "MOS-AL162",
  steps = {
    recover {},
    set_baud { baud = 19200 },
    write_identity { serial = "MOS{n:6}" }, -- the unit stores none, so the serial goes with its label
    shipping_settings {
      startup_screen = { "\0 ACME pumps", "{serial}" },
      startup_characters = { { "..#..", ".###.", "#####", ".###.", "..#..", ".....", "#####" } },
    },
    check_module_type {},
    check_version {},
    gpo_loop {},
    display_check {},
    data_lock { levels = { "setting" } },
  },
}
