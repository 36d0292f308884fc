-- The first of three stages: the board gets its serial, and its keypad and outputs are tested.
return sequence {
  name = "LK202-25 board stage",
  version = "1.0",
  model = "LK202-25",
  route = { "board", "burn-in", "final" },
  stage = "board",
  steps = {
    recover {},
    write_identity { serial = "LR{n:6}", customer_data = "{serial}" },
    record_lot { part = "glass" },
    check_module_type {},
    keypad_loop {},
    gpo_loop {},
  },
}
