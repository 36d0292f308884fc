// Slots, holds, orders, golden units, labels and the debugger.
#include <netinet/in.h>
#include <unistd.h>

#include "db/production/releases.hpp"
#include "db/quality/order_fill.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/posix/device_file.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/report_source.hpp"
#include "station/running/usb_arrivals.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(station_suite)

Bench with_person(std::size_t slots) {
  Bench bench = simulated_bench(slots);
  for (SlotPlan& slot : bench.slots) slot.simulated_operator = false;
  return bench;
}

reports::Summary summary_at(StationBench& bench) {
  return bench.store.read([](db::Connection& connection) { return reports::summarise(connection, {}); });
}

BOOST_AUTO_TEST_CASE(sixteen_slots_at_once_get_different_serials) {
  StationBench bench(simulated_bench(16));
  bench.set_job({"vk204-25"});
  std::set<std::string> serials;
  for (int slot = 1; slot <= 16; ++slot) BOOST_TEST(bench.station.start(slot));
  for (int slot = 1; slot <= 16; ++slot) serials.insert(bench.next<event::RunEnded>(slot).record->serial);
  BOOST_TEST((serials.size() == 16 && *serials.rbegin() == "VK000016"));
}

BOOST_AUTO_TEST_CASE(a_waiting_or_looping_slot_holds_up_no_other_and_stops_alone) {
  StationBench bench(with_person(3));
  bench.set_steps(
      "recover {}, step { run = function(ctx) if ctx.slot == 1 then ctx:confirm('Go') end while ctx.slot == "
      "2 do end end }");
  for (const int slot : {1, 2}) bench.station.start(slot);
  const event::PromptOpened prompt = bench.next<event::PromptOpened>(1);
  BOOST_TEST(verdict_of(*bench.test({}, 3).record) == "pass");
  BOOST_TEST(!bench.station.start(1));
  for (int twice = 0; twice < 2; ++twice) bench.station.slot(2).stop();
  BOOST_TEST(has(verdict_of(*bench.next<event::RunEnded>(2).record), "aborted"));
  BOOST_TEST(!bench.station.answer(prompt.id + 1, ""));
  BOOST_TEST(bench.station.answer(prompt.id, ""));
  BOOST_TEST(verdict_of(*bench.next<event::RunEnded>(1).record) == "pass");
  bench.station.stop_all();
  BOOST_TEST(verdict_of(*bench.test({}, 3).record) == "pass");
}

BOOST_AUTO_TEST_CASE(no_unit_sees_what_the_script_kept_from_the_last) {
  StationBench bench;
  bench.set_steps("step { run = function() local first = not seen; seen = true; return first end }");
  bench.folder.write("steps.lua", "this edit comes too late for the job");
  for (int unit = 0; unit < 2; ++unit) BOOST_TEST(verdict_of(*bench.test().record) == "pass");
}

BOOST_AUTO_TEST_CASE(failures_in_a_row_at_one_step_hold_the_slot_until_acknowledged) {
  StationBench bench;
  bench.set_job({"VK204-25"});
  for (const char* unit : {"row_open", "row_open", "good", "row_open", "dot_dead", "row_open", "key_stuck"})
    BOOST_TEST(bench.test({.simulated_unit = unit}).hold == "");
  BOOST_TEST(has(bench.test({.simulated_unit = "row_open"}).hold, "3 units in a row failed at Keypad"));
  BOOST_TEST(!bench.station.start(1));
  bench.station.release_hold(1);
  BOOST_TEST(bench.test({.simulated_unit = "row_open"}).hold == "");
}

BOOST_AUTO_TEST_CASE(an_order_gives_parameters_counts_units_and_fits_one_model) {
  StationBench bench;
  const std::vector<db::Order> orders{{"007", "VK204-25", 5, {{"baud", "9600"}}}, {"8", "LK204-25", 1}};
  BOOST_TEST(import_orders(bench.store, bench.badge, orders).added == 2);
  BOOST_TEST(import_orders(bench.store, bench.badge, orders).unchanged == 2);
  BOOST_TEST(has(thrown_by<BadInput>([&] { bench.set_job({.sequence = "VK204-25", .order = "8"}); }),
                 "order 8 is for the LK204-25"));
  BOOST_TEST(has(thrown_by<BadInput>([&] { bench.set_job({.sequence = "VK204-25", .order = "7"}); }),
                 "there is no order 7"));
  bench.set_job({.sequence = "VK204-25", .order = "007"});
  BOOST_TEST(write_of(*bench.test().record, "baud").value == "9600 baud");
  bench.test({.retest_simulated_unit = true});
  bench.test({.simulated_unit = "dot_dead"});
  BOOST_TEST(bench.store.read([](db::Connection& c) { return db::units_passed(c, "007"); }) == 1);
}

BOOST_AUTO_TEST_CASE(a_golden_unit_is_known_by_its_serial_and_stays_out_of_yield) {
  StationBench bench;
  bench.set_job({"VK204-25"});
  bench.test();
  add_golden(bench.store, bench.badge, {"VK000001"});
  const event::RunEnded check = bench.test({.retest_simulated_unit = true});
  BOOST_TEST(check.golden.value().is_confirmed_by(*check.record));
  BOOST_TEST((summary_at(bench).golden_runs == 1 && summary_at(bench).passes == 1));
}

BOOST_AUTO_TEST_CASE(a_bench_can_require_each_golden_unit_to_behave_as_registered) {
  Bench plan = simulated_bench(2);
  plan.golden_interval = 8h;
  StationBench bench(plan);
  bench.set_job({"VK204-25"});
  add_golden(bench.store, bench.badge, {"GOOD", "VK204-25"});
  add_golden(bench.store, bench.badge, {"BAD", "VK204-25", "keypad_loop"});
  const auto refusal = [&](int slot) {
    return bench.station.start(slot), bench.next<event::NotStarted>(slot).message;
  };
  BOOST_TEST(bench.test({.label = "GOOD"}).record->serial == "");
  bench.test({.label = "BAD"});  // It passes, so the jig is blind.
  BOOST_TEST(has(refusal(1), "golden unit BAD"));
  bench.test({.label = "BAD", .simulated_unit = "row_open"});
  BOOST_TEST(bench.test().record->serial == "VK000001");
  BOOST_TEST(has(refusal(2), "due for a check"));
  BOOST_TEST(!bench.store.read(
      [](db::Connection& c) { return db::golden_check_holds(c, {"GOOD"}, "sim", 1, 1us); }));
}

BOOST_AUTO_TEST_CASE(only_a_pass_gets_a_label_and_a_printer_fault_keeps_the_pass) {
  const int port = free_port();
  Bench plan = simulated_bench(1);
  plan.label = {{"tcp", fmt::format("127.0.0.1:{}", port)}};
  StationBench bench(plan);
  bench.set_job({"VK204-25"});
  bench.test({.simulated_unit = "dot_dead"});
  BOOST_TEST(verdict_of(*bench.test().record) == "pass");
  const event::LabelPrinted failed = bench.next<event::LabelPrinted>();
  BOOST_TEST(failed.serial == "VK000002");
  BOOST_TEST(has(failed.problem, "then reprint"));

  const DeviceFile printer(::socket(AF_INET, SOCK_STREAM, 0));
  const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
  BOOST_TEST_REQUIRE(
      (::bind(printer.descriptor(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 &&
       ::listen(printer.descriptor(), 1) == 0));
  bench.station.reprint_label(1, "VK000001");
  BOOST_TEST(has(bench.next<event::LabelPrinted>().problem, "has not passed"));
  bench.station.reprint_label(1, "VK000002");
  BOOST_TEST_REQUIRE(bench.next<event::LabelPrinted>().problem == "");
  std::string zpl(20'000, '\0');
  ::recv(DeviceFile(::accept(printer.descriptor(), nullptr, nullptr)).descriptor(), zpl.data(), zpl.size(),
         MSG_WAITALL);
  BOOST_TEST(has(zpl, "^FDVK000002^FS"));
  BOOST_TEST(bench.store.read([](db::Connection& c) { return join(c.texts("SELECT kind FROM notes")); }) ==
             "label failed, label sent again");
}

BOOST_AUTO_TEST_CASE(the_debugger_breaks_steps_reruns_and_talks_outside_yield) {
  StationBench bench;
  bench.set_job({.sequence = "VK204-25", .purpose = db::Purpose::engineering});
  const auto debug = std::make_shared<DebugControl>();
  debug->set_breakpoints({5});
  bench.station.start(1, {.simulated_unit = "row_open", .debug = debug});
  BOOST_TEST(bench.next<event::Paused>().next_step == 5U);
  debug->send("read_type");
  BOOST_TEST(bench.next<event::ConsoleReply>().text == "read_type → type 0x0F (VK204-25)");
  debug->step();
  BOOST_TEST(bench.next<event::Paused>().next_step == 6U);
  debug->resume();
  BOOST_TEST(bench.next<event::Paused>().ending);  // A failure holds the run.
  debug->rerun(6);
  bench.next<event::Paused>();
  debug->resume();
  const auto run = bench.next<event::RunEnded>().record;
  BOOST_TEST((step_of(*run, "keypad_loop").number == 2 && run->failed_step == "keypad_loop"));
  BOOST_TEST((summary_at(bench).engineering_runs == 1 && summary_at(bench).yield.units == 0));
}

BOOST_AUTO_TEST_CASE(a_usb_unit_arrives_only_into_a_slot_that_was_idle_and_empty) {
  const Bench bench{.slots = {{{"usb", "1-1"}, {"manual"}}, {{"usb", "1-2"}, {"firmata", "/dev/x"}}}};
  bool plugged = true;
  Arrivals arrivals(bench, [&plugged](const std::string& port) {
    return plugged ? std::optional(UsbDevice{port, {0x1B3D, 0x0158}}) : std::nullopt;
  });
  std::string seen;
  // Left from before; pulled; plugged; power cycled in its run; left after it; pulled; plugged.
  for (const auto& [is_plugged, busy] : {std::pair{true, false},
                                         {false, false},
                                         {true, false},
                                         {false, true},
                                         {true, false},
                                         {false, false},
                                         {true, false}}) {
    plugged = is_plugged;
    seen += std::to_string(arrivals.look([busy = busy](int) { return busy; }).size());
  }
  BOOST_TEST(seen == "0010001");
}

BOOST_AUTO_TEST_CASE(no_unit_starts_on_a_release_that_the_line_has_refused_since_it_was_chosen) {
  StationBench bench;
  const JobRequest file{bench.folder.write("new.lua", sequence_of("recover {}"))};
  const db::Release release{*prepare_job(file, bench.station.bench(), nullptr).text, "VK204-25", "ana"};
  bench.store.write([&](db::Connection& connection) { db::add_release(connection, release); });
  bench.set_job({"released:" + release.text.name});
  BOOST_TEST((bench.test().record->outcome == db::Outcome::pass));

  bench.store.write([&](db::Connection& connection) {
    connection.query("INSERT INTO release_answers (uuid, refusal) VALUES (?1, 'no right')", {release.uuid});
  });
  bench.station.start(1);
  BOOST_TEST(has(bench.next<event::NotStarted>().message, "the line's server has refused this release"));
  bench.set_job(file);
  BOOST_TEST((bench.test().record->outcome == db::Outcome::pass));
}

BOOST_AUTO_TEST_SUITE_END()
