// sigrok and PyVISA, which were written for real instruments, drive the simulated ones.
#include "fixtures/base/text.hpp"
#include "fixtures/instruments/supply/slot_supply.hpp"
#include "fixtures/sim/instruments/instrument_server.hpp"
#include "fixtures/sim/instruments/supply.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(instruments_suite)

/// sigrok takes only the multimeters on its list.
class AsAgilent final : public sim::Instrument {
 public:
  explicit AsAgilent(sim::Rig& rig) : multimeter_(sim::make_multimeter(rig)) {}
  sim::Answer obey(std::string_view command) override {
    if (command.starts_with("*IDN?")) return {"Agilent Technologies,34405A,SIMULATED,1.0\n"};
    return multimeter_->obey(command);
  }

 private:
  std::unique_ptr<sim::Instrument> multimeter_;
};

/// The second channel feeds a unit, so that a command that went to the first would show. The unit is dead
/// but for a leak, so that it draws the same at any time.
struct Served {
  using Server = sim::InstrumentServer;

  static sim::Build steady_unit() {
    sim::Build build(model_named("VK204-25"));
    build.dead = true;
    build.supply.lamp_open = true;
    build.supply.leak_ohm = 100;
    return build;
  }
  static sim::Supply wired(const std::string& make, sim::Rig& rig) {
    sim::Supply supply(make);
    supply.outputs->at(1).wire_to(rig, false);
    return supply;
  }

  explicit Served(const std::string& make = "rigol")
      : supply(wired(make, rig).instrument, Server::Port::loopback) {}

  double volts_at_unit() {
    return rig.use([](sim::Unit& unit) { return unit.volts_at_pins().value; });
  }

  RealClock clock;
  sim::Rig rig{clock, steady_unit()};
  Server supply;
  Server multimeter{sim::make_multimeter(rig), Server::Port::loopback};
};

std::string port_of(const sim::InstrumentServer& server) { return split(server.place(), ':').at(1); }

std::string output_of(const Words& command) {
  const Ended ended = run_program(command);
  BOOST_TEST_REQUIRE(ended.status == 0, join(command, " ") << ": " << ended.all());
  return trimmed(ended.output);
}

std::string sigrok(const std::string& driver, const sim::InstrumentServer& server,
                   const std::string& options) {
  return output_of(split(
      fmt::format("/usr/bin/sigrok-cli -d {}:conn=tcp-raw/127.0.0.1/{} {}", driver, port_of(server), options),
      ' '));
}

std::string visa(const sim::InstrumentServer& server, Words lines) {
  lines.insert(lines.begin(), {"/usr/bin/python3", source_file("tests/outside/visa_client.py"),
                               fmt::format("TCPIP::127.0.0.1::{}::SOCKET", port_of(server))});
  return join(split(output_of(lines), '\n'), " | ");
}

BOOST_AUTO_TEST_CASE(sigrok_knows_the_rigol_and_powers_a_unit_with_it) {
  Served bench;
  const auto pps = [&](const std::string& options) { return sigrok("scpi-pps", bench.supply, options); };
  BOOST_TEST(has(pps("--scan"), "Rigol DP832"));
  for (const std::string setting : {"voltage_target=5", "current_limit=0.5", "enabled=on"})
    pps("-g 2 --set --config " + setting);
  BOOST_TEST(pps("-g 2 --get regulation") == "'CV'");
  BOOST_TEST(bench.volts_at_unit() == 5);
  // 40 mA for the board, and 50 mA through the leak.
  const std::string samples = pps("--samples 1");
  for (const char* line : {"V1: 0.0 mV", "V2: 5.0000 V", "I2: 90.0 mA"}) BOOST_TEST(has(samples, line));
  pps("-g 2 --set --config current_limit=0.05");
  BOOST_TEST(pps("-g 2 --get regulation") == "'CC'");
  pps("-g 2 --set --config enabled=off");
  BOOST_TEST(pps("-g 2 --get enabled") == "false");
  BOOST_TEST(bench.volts_at_unit() == 0);
}

BOOST_AUTO_TEST_CASE(sigrok_reads_back_what_our_driver_has_set) {
  Served bench;
  const auto get = [&](const std::string& key) {
    return sigrok("scpi-pps", bench.supply, "-g 2 --get " + key);
  };
  SlotSupply ours("it", make_scpi_supply("it", make_channel({.place = bench.supply.place()})),
                  {.channel = 2, .usual_volts = {4.75}, .current_limit = {250}}, bench.clock);
  ours.connect({});
  ours.set_power(true);
  BOOST_TEST(get("voltage_target") == "4.75");
  BOOST_TEST(get("current_limit") == "0.25");
  BOOST_TEST(get("enabled") == "true");
  ours.make_safe();
  BOOST_TEST(get("enabled") == "false");
}

BOOST_AUTO_TEST_CASE(sigrok_reads_the_multimeter) {
  Served bench;
  const sim::InstrumentServer agilent(std::make_shared<AsAgilent>(bench.rig),
                                      sim::InstrumentServer::Port::loopback);
  visa(bench.supply, {":SOUR2:VOLT 4.8", ":OUTP CH2,ON", "*OPC?"});
  BOOST_TEST(has(sigrok("scpi-dmm", agilent, "--samples 1"), "4.8000 V DC"));
}

BOOST_AUTO_TEST_CASE(pyvisa_sets_each_supply_and_reads_the_multimeter) {
  for (const auto& [make, volts] : {std::pair{"rigol", ":SOURce2:VOLTage"}, {"siglent", "CH2:VOLTage"}}) {
    Served bench(make);
    BOOST_TEST(visa(bench.supply, {volts + std::string(" 4.8"), "OUTPut CH2,ON",
                                   "number MEASure:VOLTage? CH2", "number MEASure:VOLTage? CH1"}) ==
               "4.8 | 0.0");
    BOOST_TEST(visa(bench.multimeter, {"number MEAS:VOLT:DC?", "number MEAS:VOLT:DC? 1", "NONSENSE",
                                       "SYST:ERR?", "SYST:ERR?"}) ==
               "4.8 | 9.9e+37 | -113,\"Undefined header\" | 0,\"No error\"");
  }
}

BOOST_AUTO_TEST_SUITE_END()
