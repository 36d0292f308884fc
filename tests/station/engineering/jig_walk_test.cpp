// `firstpass jig test`, on simulated jigs with wrong wires.
#include "station/engineering/jig/jig_walk.hpp"

#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(jig_walk_suite)

/// A jig whose wires lead elsewhere.
struct Rewired final : Jig {
  explicit Rewired(sim::Rig& rig) : inner(rig.make_jig()) {}
  int sensed_outputs() const override { return most_outputs; }
  void connect(const std::stop_token& /*stop*/) override { make_safe(); }
  void set_power(bool on) override { inner->set_power(power(on)); }
  void set_contact(Key key, bool closed) override { inner->set_contact(contact(key), closed); }
  OutputSet sense() override { return inner->sense(); }
  void make_safe() override { inner->make_safe(); }

  std::unique_ptr<Jig> inner;
  std::function<bool(bool)> power = [](bool on) { return on; };
  std::function<Key(Key)> contact = [](Key key) { return key; };
};

struct Walk : SimBench {
  Walk() { fit_meter(); }

  Rewired& rewire() {
    jig = std::make_unique<Rewired>(rig);
    return static_cast<Rewired&>(*jig);
  }

  /// The wrong wires, each after the name of its part.
  std::string wrong(const std::string& faults = {}, const std::string& model = "VK204-25") {
    load(model, faults);
    Words found;
    tested = 0;
    for (const JigPart& part : test_jig(model_named(model), {clock, *link, roles(), no_operator()}, wiring)) {
      tested += part.was_tested ? 1 : 0;
      for (const std::string& wire : part.wrong) found.push_back(part.name + ": " + wire);
    }
    BOOST_TEST(is_safe());
    BOOST_TEST(unit().saves() == 0);
    return join(found, "\n");
  }

  FirmataWiring wiring;
  int tested = 0;
};

BOOST_FIXTURE_TEST_CASE(a_right_jig_is_right_with_every_model, Walk) {
  for (const Model& model : all_models()) {
    BOOST_TEST(wrong("", model.id()) == "", model.id() << ": " << wrong("", model.id()));
    BOOST_TEST(tested == (model.has_address_jumpers() ? 4 : 5));
  }
  BOOST_TEST(wrong("locked") == "");
  BOOST_TEST(wrong("rs232_levels", "VFD2041") == "");
}

BOOST_FIXTURE_TEST_CASE(each_open_wire_is_named_alone, Walk) {
  for (int n = 1; n <= keypad_lines; ++n) {
    BOOST_TEST(wrong(fmt::format("row_open:{}", n)) ==
               fmt::format("contacts: X{} should reach row {}, and reaches nothing", n - 1, n));
    BOOST_TEST(wrong(fmt::format("odd_rate+column_open:{}", n)) ==
               fmt::format("contacts: Y{} should reach column {}, and reaches nothing", n - 1, n));
  }
  for (int n = 1; n <= most_outputs; ++n) {
    BOOST_TEST(wrong(fmt::format("sense_stuck_low:{}", n)) ==
               fmt::format("sense lines: pin {} should follow output {}, and stays low: its wire is open or "
                           "shorted, or its resistor goes to the wrong rail",
                           n + 2, n));
  }
  BOOST_TEST(wrong("contact_open:8") ==
             "contacts: the contact from X1 to Y2 should give key H, and gives nothing");
}

BOOST_FIXTURE_TEST_CASE(swapped_and_joined_wires_are_named_as_the_bench_file_has_them, Walk) {
  wiring.row_x = {5, 4, 3, 2, 1};
  wiring.output_pins = {9, 10, 11, 12, 14, 15};
  BOOST_TEST(wrong("rows_swapped:2") ==
             "contacts: X4 should reach row 2, and reaches row 3\ncontacts: X3 should reach row 3, and "
             "reaches row 2");
  BOOST_TEST(has(wrong("columns_bridged:3"), "Y3 should reach column 4, and reaches column 3"));
  BOOST_TEST(has(wrong("key_stuck:13"), "the wires to row 3 and column 3 are joined"));
  BOOST_TEST(has(wrong("outputs_swapped:5"), "pin 14 should follow output 5, and follows output 6"));
  BOOST_TEST(has(wrong("outputs_bridged:1"), "pin 10 should follow output 2, and is joined to another"));
  BOOST_TEST(
      has(wrong("sense_stuck_high", "VK202-25-classic"), "pin 9 should follow output 1, and stays high"));
}

BOOST_FIXTURE_TEST_CASE(a_plug_the_wrong_way_round_is_traced_wire_by_wire, Walk) {
  rewire().contact = [](Key key) { return Key{6 - key.column, 6 - key.row}; };
  const std::string found = wrong();
  BOOST_TEST(has(found, "X0 should reach row 1, and reaches column 5"));
  BOOST_TEST(has(found, "Y4 should reach column 5, and reaches row 1"));
  BOOST_TEST(split(found, '\n').size() == 10U);
}

BOOST_FIXTURE_TEST_CASE(faults_of_the_switch_and_the_link_are_told_apart, Walk) {
  BOOST_TEST(has(wrong("fed_through_signals"), "meter: the unit keeps 2.40 V when it is off"));
  BOOST_TEST(has(wrong("fed_through_signals"), "switch: the unit falls silent, and does not restart"));
  BOOST_TEST(has(wrong("receive_open"), "link: the unit has power, and does not answer"));
  BOOST_TEST(has(wrong("supply_shorted"), "far too much current"));
  rewire().power = [](bool on) { return !on; };
  BOOST_TEST(has(wrong(), "switch: the switch is inverted"));
  rewire().power = [](bool) { return false; };
  BOOST_TEST(has(wrong(), "switch: the unit gets no power: check the wire from pin 2"));
  rewire().power = [](bool) { return true; };
  BOOST_TEST(has(wrong(), "switch: the unit stays on: check the wire from pin 2"));
}

BOOST_FIXTURE_TEST_CASE(each_wire_of_the_meter_is_named, Walk) {
  BOOST_TEST(has(wrong("meter_reversed"), "meter: IN+ and IN- are swapped"));
  BOOST_TEST(has(wrong("meter_bypassed"), "meter: IN+ and IN- see no current"));
  BOOST_TEST(has(wrong("meter_zeros"), "meter: VBUS reads no voltage"));
  BOOST_TEST(has(wrong("meter_frozen"), "meter: VBUS does not fall"));
  BOOST_TEST(has(thrown_by<StationError>([&] { wrong("meter_absent"); }), "SDA and SCL"));
}

BOOST_AUTO_TEST_CASE(the_commands_status_says_whether_a_wire_is_wrong) {
  BOOST_TEST(Process(firstpass_command({"jig", "test", "VK204-25", "--sim"})).wait() == 0);
  BOOST_TEST(Process(firstpass_command({"jig", "test", "VK204-25", "--sim", "--fault", "row_open"})).wait() ==
             3);
}

BOOST_AUTO_TEST_SUITE_END()
