// The station and the simulator in separate processes, over serial ports and Firmata, in real time.
#include <csignal>

#include "fixtures/link/pseudo_terminal.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/trials.hpp"

struct OverPorts {
  Words command(const std::string& slots, const std::string& sequence = "VK204-25") const {
    return firstpass_command(
        {"run", sequence, "--bench", folder.write("b.toml", slots), "--db", folder / "db", "--json"});
  }
  static void read_until_step(Process& station, const std::string& kind) {
    while (next_event(station, "step_started")["kind"] != kind) {
    }
  }
  Folder folder;
};

BOOST_FIXTURE_TEST_SUITE(over_ports_suite, OverPorts)

BOOST_AUTO_TEST_CASE(the_unit_is_left_with_what_was_asked_for_and_keeps_it_on_a_retest) {
  Simulator simulator("VK204-25", {"stray_bytes"});
  for (int round = 0; round < 2; ++round) {
    Process station(command(simulator.slot()));
    const std::vector<Json> results = play_operator(station, [&] { return simulator.screen_code(); });
    BOOST_TEST(station.wait() == 0, results.at(0));
    BOOST_TEST(results.at(0)["serial"] == "VK000001");
    // On a busy computer a witness may come too late, and then that restart is made again.
    std::map<int, std::string> last_at_step;
    for (const Json& restart : results.at(0)["restarts"]) last_at_step[restart["step"]] = restart["status"];
    BOOST_TEST(last_at_step.size() == 3U);
    for (const auto& [step, status] : last_at_step) BOOST_TEST(status == "observed", step);
    const Json state = simulator.state();
    BOOST_TEST((state["baud"] == 38400 && state["i2c_address"] == 0x52 &&
                state["lock"] == "address, setting" && state["other_settings_changed"] == false &&
                state["identity"] == "56 4B 30 30 30 30 30 31 20 20 20 20 20 20 20 20" &&
                state["powered"] == false && state["closed_contacts"] == 0),
               state);
  }
}

BOOST_AUTO_TEST_CASE(a_scanned_vfd_that_is_filmed_into_a_stream_passes_when_good_and_fails_by_its_dead_dot) {
  Process simulator(
      firstpass_command({"simulate", "VK204-25", "--camera", "--json", "--bench", folder / "b.toml"}));
  next_event(simulator, "ready");
  const auto verdict_on = [&](const std::string& faults) {
    simulator.write("next " + faults + "\nstate\n");
    next_event(simulator, "state");
    Json result;
    // A busy computer drops frames, which may be a station error, and must be nothing else.
    for (int attempt = 0; attempt < 5 && (result.is_null() || result["outcome"] == "error"); ++attempt)
      result = events_in(run_firstpass({"run", "VK204-25", "--bench", folder / "b.toml", "--db",
                                        folder / "db", "--json"})
                             .output,
                         "result")
                   .at(0);
    return fmt::format("{}: {}", result["outcome"].get<std::string>(), result["message"].get<std::string>());
  };
  BOOST_TEST(has(verdict_on("glass_scanned"), "pass: "));
  BOOST_TEST(has(verdict_on("glass_scanned dot_dead:57"), "fail: row 3, column 17: one dot is dead"));
}

BOOST_AUTO_TEST_CASE(a_unit_ships_only_after_an_honest_retest_and_until_the_console_changes_it) {
  Simulator simulator("VK204-25", {"row_open"});
  const std::string bench = "[label]\nto = 'file:" + (folder / "labels") + "'\n" + simulator.slot();
  const auto test = [&](const std::string& sequence) {
    Words words = command(bench, sequence);
    words.insert(words.end(), {"--label", "P1"});
    Process station(words);
    const Json result = play_operator(station, [&] { return simulator.screen_code(); }).at(0);
    station.wait();
    return result["outcome"].get<std::string>() + (result["may_ship"] == true ? ", may ship" : "");
  };
  const auto qa = [this](Words words) {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  };
  BOOST_TEST(test("VK204-25") == "fail");
  BOOST_TEST(test(folder.write("weak.lua",
                               sequence_of("recover {}, write_identity { serial = 'VK{n:6}' }"))) == "pass");
  BOOST_TEST(!std::filesystem::exists(folder / "labels"));
  BOOST_TEST(qa({"status", "P1"}).output ==
             "VK000001 (P1) may not ship:\n- it failed at Keypad (row 3 is open: K L M N O gave no code), "
             "and has not "
             "passed that step since\nTest it with the earlier steps and limits, or take it to QA.\n");

  // The simulator mends a unit only by putting a blank one in its place.
  simulator.process.write("next good\n");
  simulator.state();
  qa({"resolve", "P1", "--controller-replaced", "--reason", "Open row"});
  BOOST_TEST(test("VK204-25") == "pass, may ship");
  BOOST_TEST(has(bytes_of_file(folder / "labels"), "VK000001"));
  BOOST_TEST(qa({"report", "certificate", "P1"}).status == 0);

  BOOST_TEST(qa({"send", "--bench", folder / "b.toml", "--override", "clear", "read_version"}).errors == "");
  BOOST_TEST(qa({"status", "P1"}).status == 0);
  BOOST_TEST(
      has(qa({"send", "--bench", folder / "b.toml", "--override", "save_lock 0", "set_baud 9600"}).errors,
          "history of VK000001"));
  BOOST_TEST(has(qa({"report", "certificate", "P1"}).errors, "saved to it outside a test (set_baud 9600)"));
  BOOST_TEST(has(qa({"report", "unit", "P1"}).output, "save_lock 0"));
}

// The relay stays closed and is not used, so that only the supply switches the unit.
BOOST_AUTO_TEST_CASE(a_supply_that_a_crash_left_on_goes_off_before_the_next_unit_is_asked_for) {
  for (const std::string make : {"rigol", "korad"}) {
    Process simulator(firstpass_command({"simulate", "VK204-25", "--supply", make, "--powered", "--json"}));
    const Json ready = next_event(simulator, "ready");
    const auto is_powered = [&] {
      simulator.write("state\n");
      return next_event(simulator, "state")["powered"] == true;
    };
    Words run = command(fmt::format("[[slot]]\nlink = {}\njig = 'manual'\nsupply = {}\nmax_volts = 5.25\n",
                                    ready["link"].dump(), ready["supply"].dump()),
                        folder.write("s.lua", sequence_of("step { run = function(ctx) ctx.jig:power(true) "
                                                          "ctx:sleep(50) end }")));
    Process crashing(run);
    wait_until("power", is_powered);
    crashing.signal(SIGKILL);
    crashing.wait();
    BOOST_TEST(is_powered());
    run.emplace_back("--scan");
    Process next(run);
    next_event(next, "prompt");
    BOOST_TEST(!is_powered());
  }
}

BOOST_AUTO_TEST_CASE(a_signal_ends_the_bench_safe) {
  Simulator simulator("VK204-25");
  for (const auto& [signal, step] :
       {std::pair{SIGINT, "recover"}, {SIGTERM, "keypad_loop"}, {SIGHUP, "display_check"}}) {
    Process station(command(simulator.slot()));
    read_until_step(station, step);
    wait_until("power", [&] { return simulator.state()["powered"] == true; });
    for (int twice = 0; twice < 2; ++twice) station.signal(signal);
    BOOST_TEST(next_event(station, "result")["outcome"] == "aborted");
    BOOST_TEST(station.wait() == 4);
    const Json state = simulator.state();
    BOOST_TEST((state["powered"] == false && state["closed_contacts"] == 0), state);
  }
}

BOOST_AUTO_TEST_CASE(a_second_station_is_told_that_the_port_is_busy_and_disturbs_nothing) {
  Simulator simulator("VK204-25");
  Process first(command(simulator.slot()));
  read_until_step(first, "display_check");
  const Ended second = run_program(command(simulator.slot()));
  BOOST_TEST(second.status == 3);
  BOOST_TEST(has(second.errors, "is busy"));
  BOOST_TEST(play_operator(first, [&] { return simulator.screen_code(); }).at(0)["outcome"] == "pass");
}

BOOST_AUTO_TEST_CASE(a_port_pulled_in_mid_step_is_a_station_error) {
  Simulator simulator("VK204-25");
  Process station(command(simulator.slot()));
  read_until_step(station, "keypad_loop");
  simulator.process.signal(SIGKILL);
  BOOST_TEST(has(next_event(station, "result")["message"].get<std::string>(), "is gone"));
  BOOST_TEST(station.wait() == 3);
}

BOOST_AUTO_TEST_CASE(a_silent_jig_delays_no_other_slot) {
  Simulator simulator("VK204-25");
  const PseudoTerminal link(factory_baud);
  const PseudoTerminal jig(factory_baud);
  Process station(command("[[slot]]\nlink = 'serial:" + link.path() + "'\njig = 'firmata:" + jig.path() +
                              "'\n" + simulator.slot(),
                          folder.write("s.lua", sequence_of("recover {}"))));
  const std::vector<Json> results = play_operator(station, nullptr);
  BOOST_TEST((results.at(0)["slot"] == 2 && results[0]["outcome"] == "pass"));
  BOOST_TEST(has(results.at(1)["message"].get<std::string>(), "no Firmata jig answers"));
}

BOOST_AUTO_TEST_CASE(a_forbidden_port_gets_its_cure) {
  const PseudoTerminal port(factory_baud);
  std::filesystem::permissions(port.path(), std::filesystem::perms::none);
  const Ended ended =
      run_firstpass({"send", "--link", "serial:" + port.path(), "clear"}, "", {.unprivileged = true});
  BOOST_TEST(ended.status == 3);
  BOOST_TEST(has(ended.errors, "no permission to open " + port.path() + ": it needs a udev rule"));
}

BOOST_AUTO_TEST_CASE(the_console_waits_for_a_port_that_comes_with_the_units_power) {
  Simulator simulator("VK204-25-USB");
  const std::string late_port = folder / "ttyUSB0";
  const std::string bench =
      folder.write("b.toml", replaced(simulator.slot(), simulator.link, "serial:" + late_port));
  Process console(firstpass_command({"send", "--bench", bench, "--model", "VK204-25-USB", "read_version"}));
  wait_until("power", [&] { return simulator.state()["powered"] == true; });
  std::filesystem::create_symlink(simulator.link.substr(simulator.link.find('/')), late_port);
  BOOST_TEST(console.wait() == 0);
  BOOST_TEST(has(console.output() + console.errors(), "firmware 7.3"));
}

BOOST_AUTO_TEST_CASE(the_console_saves_nothing_to_the_other_generation) {
  Simulator simulator("VK202-25-classic");
  const Words send{"send", "--bench", folder.write("b.toml", simulator.slot())};
  BOOST_TEST(has(run_firstpass(send, "read_serial_number\n").output, "serial number blank"));
  Words as_current = send;
  as_current.insert(as_current.end(), {"--model", "VK202-25", "FE 39 19"});
  BOOST_TEST(has(run_firstpass(as_current).errors, "commands that save are refused"));
  BOOST_TEST(simulator.state()["saves"] == 0);
}

BOOST_AUTO_TEST_CASE(kills_at_random_moments_lose_nothing) { BOOST_TEST(has(kill_trial(12), "12 kills")); }

BOOST_AUTO_TEST_SUITE_END()
