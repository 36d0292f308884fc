// A bench's rules for scans, and scans on the command line.
#include "station/bench/bench_file.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/serial_scanner.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

struct ScanningCommand {
  Words run_with(const std::string& keys, const Words& more) const {
    Words words{"run",     folder.write("s.lua", sequence_of("recover {}")),
                "--bench", folder.write("b.toml", keys + slot),
                "--db",    folder / "db",
                "--fast"};
    words.insert(words.end(), more.begin(), more.end());
    return words;
  }
  std::string labels() const {
    return db::Store(folder / "db", db::IfMissing::refuse).read([](db::Connection& connection) {
      return connection.text("SELECT group_concat(label, '|') FROM runs").value_or("");
    });
  }

  Folder folder;
  std::string slot = "\n[[slot]]\nlink = 'sim'\njig = 'sim'\n";
};

BOOST_FIXTURE_TEST_SUITE(label_rules_suite, ScanningCommand)

BOOST_AUTO_TEST_CASE(a_prefix_goes_and_a_separator_becomes_a_space) {
  BOOST_TEST(ScanRules().cleaned("\x02]d2\x1D"
                                 "10AB\x1D"
                                 "21X\x04") == "10AB 21X");
  for (const char* label : {"]d2", "]12345", "A]d2B"}) BOOST_TEST(ScanRules().cleaned(label) == label);
  BOOST_TEST(parse_bench("keep_aim_prefix = true" + slot, "b").scans.cleaned("]d2A") == "]d2A");
}

BOOST_AUTO_TEST_CASE(a_byte_order_mark_is_no_part_of_a_label) {
  BOOST_TEST(ScanRules().cleaned("\uFEFF]d2PCB-1") == "PCB-1");
  const Ended ended = run_firstpass(run_with("label_shapes = ['PCB-#']", {"--scan"}), "\uFEFFPCB-1\r\n");
  BOOST_TEST(ended.status == 0, ended.all());
  BOOST_TEST(labels() == "PCB-1");
}

BOOST_AUTO_TEST_CASE(a_shape_covers_the_whole_label_in_any_letter_case) {
  const ScanRules rules{.label_shapes = {"PCB-##", "[A-F]?/*", "N\\##"}};
  for (const char* label : {"PCB-07", "pcb-07", "Cx/", "A1/any", "N#4"})
    BOOST_TEST(rules.has_stated_shape(label), label);
  for (const char* label : {"PCB-7", "PCB-007", "xPCB-07", "PCB-0A", "G1/", "N44"})
    BOOST_TEST(!rules.has_stated_shape(label), label);
}

BOOST_AUTO_TEST_CASE(a_wrong_scanner_key_is_named_by_its_line) {
  for (const auto& [keys, problem] :
       {std::pair{"scanner = '/dev/ttyACM1'", "b:1: write scanner as serial:PATH"},
        {"scanner_layout = 'fr'", "desktop"},
        {"label_shapes = ['']", "b:1: a shape is empty"}})
    BOOST_TEST(has(thrown_by<BadInput>([this, keys = keys] { parse_bench(keys + slot, "b"); }), problem));
  BOOST_TEST(has(thrown_by<BadInput>([] {
                   parse_bench("scanner = 'serial:/dev/a'\n[[slot]]\nlink = 'serial:/dev/a'\njig = 'manual'",
                               "b");
                 }),
                 "/dev/a is used twice"));
}

BOOST_AUTO_TEST_CASE(a_slot_starts_no_run_for_a_label_of_another_shape) {
  Bench plan = simulated_bench(1);
  plan.scans.label_shapes = {"PCB-#"};
  StationBench bench(plan);
  bench.set_steps("recover {}");
  bench.station.start(1, {.label = "LOT-1"});
  BOOST_TEST(bench.next<event::NotStarted>().message ==
             "LOT-1 is not a board label: labels here look like PCB-#");
  BOOST_TEST(bench.test({.label = "]C1PCB-1"}).record->label == "PCB-1");
}

BOOST_AUTO_TEST_CASE(the_command_line_refuses_another_shape_but_not_a_golden_unit) {
  const std::string shapes = "label_shapes = ['PCB-#', 'WO-#']";
  const Ended refused = run_firstpass(run_with(shapes, {"--label", "PCB-12"}));
  BOOST_TEST((refused.status == 2 && !std::filesystem::exists(folder / "db")));
  BOOST_TEST(has(refused.errors, "PCB-12 is not a board label"));
  BOOST_TEST(run_firstpass(run_with(shapes, {"--label", "]d2PCB-1"})).status == 0);

  run_firstpass({"golden", "add", "GOLD", "--model", "VK204-25", "--db", folder / "db"});
  run_firstpass({"order", "import", folder.write("o.csv", "order,model,quantity\nWO-7,VK204-25,2"), "--db",
                 folder / "db"});
  const Ended scanned =
      run_firstpass(run_with(shapes, {"--scan", "--count", "2"}), "LOT-1\nWO-7\n]C1PCB-2\nGOLD\n");
  BOOST_TEST(scanned.status == 0, scanned.all());
  BOOST_TEST(has(scanned.output, "LOT-1 is not a board label"));
  BOOST_TEST(has(scanned.output, "WO-7 is an order's number"));
  BOOST_TEST(labels() == "PCB-1|PCB-2|GOLD");
}

BOOST_AUTO_TEST_CASE(run_takes_labels_from_a_serial_scanner_that_comes_and_goes) {
  SerialScannerPort scanner(folder / "scanner");
  Process station(
      firstpass_command(run_with("label_shapes = ['PCB-#']\nscanner = 'serial:" + scanner.path() + "'",
                                 {"--scan", "--json", "--count", "2"})));
  station.close_input();
  // The scanner's state and the prompts come in any order.
  int prompts = 0;
  int refusals = 0;
  std::string state = "unknown";
  const auto wait_for = [&](const std::function<bool()>& is_there) {
    while (!is_there()) {
      const Json event = Json::parse(station.read_line().value());
      if (event["event"] == "prompt") ++prompts;
      if (contains(event.dump(), "the scan came in pieces")) ++refusals;
      if (event["event"] == "scanner") state = event["message"];
    }
  };
  wait_for([&] { return contains(state, "does not exist"); });
  scanner.plug_in();
  wait_for([&] { return prompts == 1 && state.empty(); });
  scanner.send("LOT-1\r\n]d2PCB-1\r\n");
  wait_for([&] { return prompts == 2; });
  scanner.send("PCB-3");  // It has the shape of a label, but is only the start of one.
  wait_for([&] { return refusals == 1; });
  scanner.send("4\r\n");
  wait_for([&] { return refusals == 2; });
  scanner.unplug();
  wait_for([&] { return !state.empty(); });
  scanner.plug_in();
  wait_for([&] { return state.empty(); });
  scanner.send("PCB-2");
  BOOST_TEST(station.wait() == 0, station.errors());
  BOOST_TEST(labels() == "PCB-1|PCB-2");
}

BOOST_AUTO_TEST_SUITE_END()
