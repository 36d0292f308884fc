// A bench whose ports lead to `firstpass simulate`, and the dialog that sets a bench up.
#include "station/bench/simulator_ports.hpp"

#include "fixtures/link/pseudo_terminal.hpp"
#include "fixtures/link/simulator_mark.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/programs/window.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(simulator_ports_suite)

SlotPlan slot_on(const std::string& link, const std::string& jig = "manual") {
  return {Address::parse(link), Address::parse(jig)};
}

bool is_recognised(const std::vector<SlotPlan>& slots) {
  Bench bench{"test", slots};
  recognise_simulator(bench);
  return bench.kind() == db::Kind::simulated;
}

BOOST_AUTO_TEST_CASE(the_simulator_is_known_by_any_name_and_other_pseudo_terminals_stay_real) {
  const Simulator simulator("VK204-25");
  const Folder folder;
  const PseudoTerminal bridge(factory_baud);
  std::filesystem::create_symlink(Address::parse(simulator.link).target, folder / "ttyUSB0");
  BOOST_TEST(is_recognised({slot_on(simulator.link)}));
  BOOST_TEST(is_recognised({slot_on("serial:" + folder / "ttyUSB0")}));
  BOOST_TEST(is_recognised({slot_on("serial:" + folder / "missing", simulator.jig)}));
  BOOST_TEST(!is_recognised({slot_on("serial:" + bridge.path()), slot_on("serial:" + folder / "missing")}));
}

BOOST_AUTO_TEST_CASE(the_simulator_and_a_real_device_share_no_bench) {
  const Simulator simulator("VK204-25");
  for (const std::string real : {"usb:1-1", "serial:/dev/null"}) {
    BOOST_TEST(has(thrown_by<BadInput>([&] {
                     is_recognised({slot_on(real), slot_on(simulator.link)});
                   }),
                   "and " + real + " is real"));
  }
}

BOOST_AUTO_TEST_CASE(a_bench_file_that_leads_to_the_simulator_is_simulated_without_saying_so) {
  const Simulator simulator("VK204-25");
  BOOST_TEST(
      (parse_bench("[[slot]]\njig = 'manual'\nlink = '" + simulator.link + "'\n", "bench.toml").kind() ==
       db::Kind::simulated));
}

BOOST_AUTO_TEST_CASE(a_real_bench_refuses_a_simulator_that_came_later_until_it_has_gone) {
  const PseudoTerminal port(factory_baud);
  const Bench bench{"test", {slot_on("serial:" + port.path())}};
  auto mark = std::make_unique<SimulatorMark>(port.path());
  BOOST_TEST(has(thrown_by<StationError>([&] { require_no_simulator(bench, bench.slots[0]); }),
                 "now leads to 'firstpass simulate'"));
  mark.reset();
  BOOST_CHECK_NO_THROW(require_no_simulator(bench, bench.slots[0]));
}

struct SetUpWindow : Desktop {
  void open_dialog() {
    start({"--sequence", folder.write("s.lua", sequence_of("recover {}")), "--operator", "tester"});
    // The welcome page comes a moment after the window. In the dialog the same keys save, so none may be
    // early.
    wait_until("the set-up dialog", [this] {
      press({"alt+s"});
      const Words wait{"timeout", "10", "xdotool", "search", "--sync", "--name", "^Set up this bench"};
      return run_program(wait, "", launch).status == 0;
    });
    focus("^Set up this bench");
  }

  void enter_slot(const std::string& link, const std::string& jig) const {
    type(link);
    // The button of a field's list takes a Tab only if the list has something to offer.
    const auto offers_a_link = [](const Driver& driver) {
      return driver.key == "link" && driver.ports.find != nullptr && !driver.ports.find().empty();
    };
    if (std::ranges::any_of(all_drivers(), offers_a_link)) press({"Tab"});
    press({"Tab", "ctrl+a"});
    type(jig);
  }

  Bench save() const {
    screenshot("set-up");
    press({"alt+s"});
    focus("^Ready");
    return read_bench_file(folder / "config/firstpass/bench.toml");
  }

  bool has_database(const std::string& name) const {
    return std::filesystem::exists(folder / "data/firstpass/" + name);
  }
};

BOOST_FIXTURE_TEST_CASE(a_bench_that_is_set_up_against_the_simulator_keeps_its_runs_as_simulated,
                        SetUpWindow) {
  const Simulator simulator("VK204-25");
  open_dialog();
  enter_slot(simulator.link, simulator.jig);
  press({"alt+t", "alt+a"});
  const Bench bench = save();
  BOOST_TEST((bench.slots.size() == 1 && bench.slots[0].link.text() == simulator.link &&
              bench.slots[0].jig.text() == simulator.jig));
  BOOST_TEST(has(bytes_of_file(folder / "config/firstpass/bench.toml"), "simulated = true"));
  std::filesystem::create_symlink(folder / "data/firstpass/simulated.db", folder / "db");
  scan("PCB-1");
  BOOST_TEST(wait_for_stored("SELECT outcome FROM runs WHERE label = 'PCB-1'") == "pass");
  BOOST_TEST(!has_database("firstpass.db"));
}

BOOST_FIXTURE_TEST_CASE(a_bench_that_is_set_up_on_another_pseudo_terminal_is_real, SetUpWindow) {
  const PseudoTerminal bridge(factory_baud);
  open_dialog();
  enter_slot("serial:" + bridge.path(), "manual");
  press({"Tab", "Tab"});
  type("v4l2:/dev/video63");
  press({"alt+l"});  // Looking again keeps what was typed.
  const Bench bench = save();
  BOOST_TEST(!bench.simulated);
  BOOST_TEST(bench.slots.at(0).camera.text() == "v4l2:/dev/video63");
  BOOST_TEST((has_database("firstpass.db") && !has_database("simulated.db")));
}

BOOST_AUTO_TEST_SUITE_END()
