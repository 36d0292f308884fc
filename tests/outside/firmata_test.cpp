// The jig's driver against the real StandardFirmata, on an emulated Uno and Mega.

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/jig/firmata_jig.hpp"
#include "fixtures/jig/meter/ina_meter.hpp"
#include "fixtures/link/serial_link.hpp"
#include "tests/outside/support/arduino.hpp"
#include "tests/outside/support/live_bench.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(firmata_suite)

/// A board that has just come out of reset, as it does when its port is opened.
struct StartingBoard {
  explicit StartingBoard(const BoardType& type = uno) : board(bench.rig(), type) {}

  FirmataJig make_jig(const FirmataWiring& wiring = {}) {
    return {std::make_unique<SerialLink>(board.path(), firmata_baud), board.path(), wiring,
            bench.rig().clock()};
  }

  void switch_on(FirmataJig& jig) {
    jig.set_power(true);
    wait_until("the unit's boot", [this] { return bench.unit(&sim::Unit::firmware) != nullptr; });
  }

  /// Commands the unit over its own link, and waits until that shows at its pins.
  void set_outputs(OutputSet on) {
    Bytes commands;
    for (int output = 1; output <= most_outputs; ++output)
      append(commands, Bytes{0xFE, on[output - 1] ? Byte{0x57} : Byte{0x56}, low_byte(output)});
    bench.rig().use([&](sim::Unit& unit) { unit.serial_write(commands, Baud{19200}); });
    wait_until("the outputs", [&] { return bench.unit(&sim::Unit::output_levels) == on; });
  }

  LiveBench bench{"VK204-25"};
  Arduino board;
};

struct StartingMega : StartingBoard {
  StartingMega() : StartingBoard(mega) {}

  /// The emulator takes about a second to list the Mega's pins. At 57600 baud, those bytes take a tenth of
  /// that.
  static void connect(FirmataJig& jig) {
    Assumptions assumed;
    assumed.jig_reply_limit = 3s;
    jig.assume(assumed);
    jig.connect({});
  }
  void connect_as(const FirmataWiring& wiring) {
    FirmataJig jig = make_jig(wiring);
    connect(jig);
  }
};

struct ConnectedBoard : StartingBoard {
  ConnectedBoard() {
    board.wait_for_start();
    jig.connect({});
  }

  FirmataJig jig = make_jig();
};

/// The result of the shipped sequence, run by the real program with the board for its jig.
Json test_through_board(LiveBench& bench) {
  const Arduino board(bench.rig());
  board.wait_for_start();
  const Folder folder;
  const std::string file = folder.write(
      "bench.toml", fmt::format("simulated = true\n[[slot]]\nlink = 'serial:{}'\njig = 'firmata:{}'\n"
                                "meter = 'ina226:0x40'\nshunt_ohm = 0.1\n",
                                bench.link_path(), board.path()));
  Process station(firstpass_command({"run", "VK204-25", "--json", "--bench", file, "--db", folder / "db"}));
  const std::vector<Json> results = play_operator(station, [&] { return bench.screen_code(); });
  BOOST_TEST_REQUIRE(results.size() == 1U, station.errors());
  BOOST_TEST(bench.is_safe());
  return results[0];
}

BOOST_FIXTURE_TEST_CASE(connecting_waits_out_the_silent_start_and_then_switches_power, StartingBoard) {
  FirmataJig jig = make_jig();
  BOOST_TEST_REQUIRE(!board.has_started());
  jig.connect({});
  BOOST_TEST(board.has_started());
  BOOST_TEST(bench.is_safe());
  // No answer to a query from the silent time may pass for a confirmation, so each has taken effect at once.
  for (const bool on : {true, false, true, false}) {
    jig.set_power(on);
    BOOST_TEST(bench.unit(&sim::Unit::is_powered) == on);
  }
}

BOOST_FIXTURE_TEST_CASE(a_mega_is_let_out_of_its_bootloader, StartingMega) {
  FirmataJig jig = make_jig();
  connect(jig);

  switch_on(jig);
  set_outputs(0b100101);
  BOOST_TEST(jig.sense() == OutputSet(0b100101));
}

BOOST_FIXTURE_TEST_CASE(a_mega_whose_bootloader_has_heard_a_byte_is_left_time_to_give_up, StartingMega) {
  const auto chatter_until = [this](Duration age) {
    SerialLink port(board.path(), firmata_baud);
    port.open(PortOwner::station);
    wait_until("the chip's time", [&] { return port.write(firmata::query_version()) && board.age() > age; });
  };
  chatter_until(3s);
  BOOST_TEST_REQUIRE(!board.has_started(), "undisturbed, it starts in 2.5 s");
  FirmataJig jig = make_jig();
  connect(jig);
  switch_on(jig);
}

BOOST_FIXTURE_TEST_CASE(the_meter_is_read_through_the_firmware, StartingBoard) {
  board.wait_for_start();
  FirmataJig jig = make_jig({.crosspoint = std::nullopt, .has_meter = true});
  jig.connect({});
  const auto meter_at = [&](Byte address, InaType type) {
    return InaMeter(jig, {type, address, 0.1}, bench.rig().clock());
  };
  BOOST_TEST(
      has(thrown_by<StationError>([&] { meter_at(0x41, InaType::ina226).connect({}); }), "does not answer"));
  BOOST_TEST(
      has(thrown_by<StationError>([&] { meter_at(0x40, InaType::ina219).connect({}); }), "reads 4127"));
  InaMeter meter = meter_at(0x40, InaType::ina226);
  meter.connect({});
  BOOST_TEST(meter.read_meter().voltage.value == 0);
  switch_on(jig);
  const MeterReading reading = meter.read_meter();
  const double drawn =
      bench.rig().use([&](sim::Unit& unit) { return unit.current_at(reading.voltage).value; });
  BOOST_TEST(std::abs(reading.current.value - drawn) < 0.1);
  BOOST_TEST((reading.voltage > Volts{4.9} && reading.voltage < Volts{5}));
}

BOOST_FIXTURE_TEST_CASE(pins_that_an_uno_lacks_or_needs_are_refused, StartingBoard) {
  board.wait_for_start();
  const auto refusal = [&](const FirmataWiring& wiring) {
    return thrown_by<StationError>([&] { make_jig(wiring).connect({}); });
  };
  BOOST_TEST(has(refusal({.power_pin = 22}), "has no pin 22, since its last is 19: correct power_pin"));
  BOOST_TEST(has(refusal({.output_pins = {3, 1}}), "is not a free digital pin: correct output_pins"));
  BOOST_TEST(has(refusal({.output_pins = {18, 19}}), "is SDA or SCL"));
  BOOST_CHECK_NO_THROW(make_jig({.output_pins = {18, 19}, .crosspoint = std::nullopt}).connect({}));
}

BOOST_FIXTURE_TEST_CASE(a_mega_has_more_pins_and_its_bus_elsewhere, StartingMega) {
  board.wait_for_start();
  BOOST_CHECK_NO_THROW(connect_as({.power_pin = 22, .output_pins = {18, 19, 69}}));
  BOOST_TEST(has(thrown_by<StationError>([&] { connect_as({.power_pin = 20}); }), "is SDA or SCL"));
}

BOOST_FIXTURE_TEST_CASE(the_simulated_board_lists_the_capabilities_of_a_real_uno, StartingBoard) {
  board.wait_for_start();
  SerialLink port(board.path(), firmata_baud);
  port.open(PortOwner::station);
  port.write(firmata::query_capabilities());
  Bytes real;
  wait_until("the answer", [&] {
    append(real, port.read(512, Instant()));
    return !real.empty() && real.back() == 0xF7;
  });
  BOOST_TEST(hex(sim::FirmataBoard(bench.rig()).exchange(firmata::query_capabilities())) == hex(real));
}

BOOST_FIXTURE_TEST_CASE(every_pattern_of_the_six_outputs_is_sensed, ConnectedBoard) {
  switch_on(jig);
  for (unsigned pattern = 0; pattern < 64; ++pattern) {
    set_outputs(pattern);
    BOOST_TEST(jig.sense() == OutputSet(pattern));
  }
}

BOOST_FIXTURE_TEST_CASE(each_contact_is_written_to_the_crosspoint_and_read_back, ConnectedBoard) {
  board.take_i2c_writes();
  jig.set_contact({3, 4}, true);
  jig.set_contact({3, 4}, false);
  BOOST_TEST(join(board.take_i2c_writes()) == "93 01, 74 00, 13 01, 74 00");
  for (int index = 0; index < key_count; ++index) {
    jig.set_contact(Key::at(index), true);
    BOOST_TEST(bench.unit(&sim::Unit::contacts) == sim::KeySet().set(index));
    jig.set_contact(Key::at(index), false);
  }
  BOOST_TEST(bench.is_safe());
}

BOOST_FIXTURE_TEST_CASE(making_safe_opens_all_contacts_without_overrunning_the_board, ConnectedBoard) {
  jig.set_power(true);
  for (int index = 0; index < key_count; ++index) jig.set_contact(Key::at(index), true);
  BOOST_TEST(bench.unit(&sim::Unit::contacts).all());
  jig.make_safe();
  BOOST_TEST(bench.is_safe());
}

BOOST_FIXTURE_TEST_CASE(an_absent_crosspoint_is_a_station_error_until_it_is_back, ConnectedBoard) {
  const std::string complaint = "the crosspoint switch at 0x70 does not answer";
  board.has_crosspoint = false;
  BOOST_TEST(has(thrown_by<StationError>([&] { jig.set_contact({1, 1}, true); }), complaint));
  BOOST_TEST(has(thrown_by<StationError>([&] { jig.connect({}); }), complaint));
  board.has_crosspoint = true;
  jig.connect({});
  jig.set_contact({1, 1}, true);
  BOOST_TEST(bench.unit(&sim::Unit::contacts) == sim::KeySet(1));
}

BOOST_FIXTURE_TEST_CASE(a_restart_within_a_run_is_a_station_error, ConnectedBoard) {
  jig.set_power(true);
  board.restart();
  BOOST_TEST(has(thrown_by<StationError>([&] { jig.make_safe(); }), "restarted"));
  BOOST_TEST(bench.is_safe());
}

BOOST_FIXTURE_TEST_CASE(a_board_that_restarted_between_runs_is_set_up_again, ConnectedBoard) {
  board.restart();
  jig.connect({});
  switch_on(jig);
  set_outputs(0b100101);
  BOOST_TEST(jig.sense() == OutputSet(0b100101));
}

BOOST_AUTO_TEST_CASE(the_shipped_sequence_passes_a_good_unit) {
  LiveBench bench("VK204-25");
  const Json result = test_through_board(bench);
  BOOST_TEST_REQUIRE(verdict_in(result) == "pass");
  BOOST_TEST(has(to_text(bench.unit(&sim::Unit::saved).identity), result["serial"].get<std::string>()));
}

BOOST_AUTO_TEST_CASE(the_shipped_sequence_names_an_open_row) {
  LiveBench bench("VK204-25", LinkKind::serial, "row_open:3");
  BOOST_TEST(has(verdict_in(test_through_board(bench)), "fail at keypad_loop: row 3 is open"));
}

BOOST_AUTO_TEST_SUITE_END()
