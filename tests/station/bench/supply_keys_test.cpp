// A supply in the bench file, and at the start of a station.
#include <mutex>
#include <thread>

#include "fixtures/link/pseudo_terminal.hpp"
#include "fixtures/sim/instruments/instrument_server.hpp"
#include "fixtures/sim/instruments/supply.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/bench_supplies.hpp"
#include "station/bench/tools/tool_drivers.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(supply_keys_suite)

std::string slot_with(const std::string& keys, int number = 1) {
  return fmt::format("[[slot]]\nlink = 'serial:/dev/no-unit-{}'\njig = 'manual'\n{}\n", number, keys);
}

std::string refusal_of(const std::string& text) {
  return thrown_by<BadInput>([&] { parse_bench(text, "b.toml"); });
}

BOOST_AUTO_TEST_CASE(a_supply_has_safe_defaults_and_is_the_slots_meter) {
  const SlotPlan plan =
      parse_bench(slot_with("supply = 'korad:/dev/no-psu'\nmax_volts = 35"), "b.toml").slots[0];
  BOOST_TEST(plan.meter.text() == "supply");
  const SupplySettings settings = supply_settings(plan);
  BOOST_TEST((settings.channel == 1 && settings.usual_volts == Volts{5} &&
              settings.current_limit == Milliamps{500}));
  const Bench low = parse_bench(slot_with("supply = 'korad:/dev/no-psu'\nmax_volts = 3.3"), "b.toml");
  BOOST_TEST(supply_settings(low.slots[0]).usual_volts.value == 3.3);
}

/// The first bytes that reach the port, which never answers.
std::string first_words_to_port(const std::function<void(const std::string& path, DeadlineWatch&)>& speak) {
  PseudoTerminal port(Baud{9600});
  RealClock clock;
  std::stop_source stop;
  std::string heard;
  const std::jthread listener([&] {
    wait_until("a question", [&] { return contains(heard += to_text(port.read()), "*IDN?"); });
    stop.request_stop();
  });
  DeadlineWatch watch(clock, stop.get_token());
  thrown_by([&] { speak(port.path(), watch); });
  wait_until("the listener's end", [&] { return stop.stop_requested(); });
  return heard.substr(heard.find("*IDN?"));
}

BOOST_AUTO_TEST_CASE(a_key_says_what_ends_a_line_to_a_supply_or_an_instrument) {
  const auto to_supply = [](const std::string& scheme, const std::string& keys) {
    return first_words_to_port([&](const std::string& path, DeadlineWatch& watch) {
      const Bench bench = parse_bench(
          slot_with(fmt::format("supply = '{}:{}'\nmax_volts = 5\n{}", scheme, path, keys)), "b.toml");
      BenchSupplies().of(bench.slots[0])->identify(watch);
    });
  };
  BOOST_TEST(to_supply("korad", "") == "*IDN?");
  BOOST_TEST(to_supply("korad", "supply_line_ending = 'lf'") == "*IDN?\n");
  BOOST_TEST(to_supply("scpi:serial", "") == "*IDN?\r\n");
  BOOST_TEST(to_supply("scpi:serial", "supply_line_ending = 'none'") == "*IDN?");
  BOOST_TEST(
      first_words_to_port([](const std::string& path, DeadlineWatch& watch) {
        const Bench bench = parse_bench(
            slot_with("[instrument.dmm]\nline_ending = 'crlf'\nat = 'serial:" + path + "'"), "b.toml");
        make_bench_tools(bench.tools, false, nullptr)->instruments.at("dmm")->identify({watch, [](auto...) {
                                                                                        }});
      }) == "*IDN?\r\n");
}

BOOST_AUTO_TEST_CASE(a_mistake_in_a_supplys_keys_is_named) {
  const std::string korad = "supply = 'korad:/dev/no-psu'\n";
  for (const auto& [keys, refusal] : std::vector<std::pair<std::string, std::string>>{
           {korad, "b.toml:4: a supply needs max_volts"},
           {korad + "max_volts = nan", "max_volts"},
           {korad + "max_volts = inf", "max_volts"},
           {korad + "max_volts = 5\nsupply_volts = nan", "supply_volts"},
           {korad + "max_volts = 5\nsupply_volts = 5.1", "b.toml:6: supply_volts is above max_volts"},
           {korad + "max_volts = 5\nsupply_channel = 2", "only channel 1"},
           {"max_volts = 5", "is for a slot that has a supply"},
           {"meter = 'supply'", "is for a slot that has a supply"},
           {"supply = 'scpi:psu-1'\nmax_volts = 5", "scpi:tcp:HOST:PORT"},
           {"supply = 'sim'\nmax_volts = 5", "only with link = \"sim\""},
           {"supply = 'scpi:serial:/dev/no-unit-1'\nmax_volts = 5", "is used twice"}})
    BOOST_TEST(has(refusal_of(slot_with(keys)), refusal));
}

BOOST_AUTO_TEST_CASE(slots_may_share_a_supply_but_no_channel) {
  for (const std::string supply : {"scpi:tcp:localhost:5025", "scpi:serial:/dev/no-psu"}) {
    const std::string keys = "supply = '" + supply + "'\nmax_volts = 5\n";
    BOOST_TEST(has(refusal_of(slot_with(keys) + slot_with(keys + "supply_channel = 1", 2)),
                   "channel 1 of " + supply + " is used twice"));
    const Bench bench = parse_bench(slot_with(keys) + slot_with(keys + "supply_channel = 2", 2), "b.toml");
    BenchSupplies supplies;
    BOOST_TEST(supplies.of(bench.slots[0]) == supplies.of(bench.slots[1]));
  }
}

BOOST_AUTO_TEST_CASE(a_simulated_slot_runs_on_each_make) {
  for (const char* supply : {"sim", "sim:siglent", "sim:korad"}) {
    StationBench bench(parse_bench(
        fmt::format("[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\nsupply = '{}'\nmax_volts = 5.25\n"
                    "units = ['good', 'psu_stays_off', 'good']",
                    supply),
        "b.toml"));
    bench.set_job({.sequence = "VK204-25"});
    BOOST_TEST(verdict_of(*bench.test().record) == "pass");
    BOOST_TEST(has(verdict_of(*bench.test().record), "is set to 5 V, but gives 0 V"));
    BOOST_TEST(verdict_of(*bench.test().record) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(a_station_switches_its_channels_off_as_it_starts_and_leaves_the_others) {
  const sim::Supply supply("rigol");
  for (sim::SupplyTerminals& output : *supply.outputs) output.set_on(true);
  std::optional<sim::InstrumentServer> server(std::in_place, supply.instrument,
                                              sim::InstrumentServer::Port::loopback);
  const std::string keys = "supply = 'scpi:tcp:" + server->place() + "'\nmax_volts = 5\n";
  const Bench bench = parse_bench(slot_with(keys) + slot_with(keys + "supply_channel = 3", 2), "b.toml");
  BOOST_TEST((bench.kind() == db::Kind::simulated));
  StationBench(bench).station.wait_until_idle();
  server.reset();
  BOOST_TEST((!supply.outputs->at(0).says_on() && supply.outputs->at(1).says_on() &&
              !supply.outputs->at(2).says_on()));
  StationBench without_supply(bench);
  BOOST_TEST(
      has(without_supply.next<event::Notice>().text, "see that the supply's output is off: cannot connect"));
}

/// Two ports of one device, which the threads of both take in turn.
class TwoPorts final : public sim::Instrument {
 public:
  sim::Answer obey(std::string_view command) override {
    const std::scoped_lock lock(mutex_);
    return supply.instrument->obey(command);
  }
  sim::Supply supply{"rigol"};

 private:
  std::mutex mutex_;
};

BOOST_AUTO_TEST_CASE(a_supply_is_recognised_under_a_second_address) {
  const auto device = std::make_shared<TwoPorts>();
  const sim::InstrumentServer one(device, sim::InstrumentServer::Port::loopback);
  const sim::InstrumentServer other(device, sim::InstrumentServer::Port::loopback);
  const auto keys = [](const auto& port) {
    return "supply = 'scpi:tcp:" + port.place() + "'\nmax_volts = 5\n";
  };
  const Bench bench =
      parse_bench(slot_with(keys(one)) + "[instrument.psu]\nat = 'tcp:" + other.place() + "'\n", "b.toml");
  const Bench twice = parse_bench(slot_with(keys(one)) + slot_with(keys(other), 2), "b.toml");
  BenchSupplies supplies;
  SlotDevices first(twice.slots[0], Pace::real_time, &supplies);
  SlotDevices second(twice.slots[1], Pace::real_time, &supplies);
  first.roles().connect({});
  BOOST_TEST(has(thrown_by<StationError>([&] { second.roles().connect({}); }), "are the same supply"));

  const auto tools = make_bench_tools(bench.tools, false, &supplies);
  DeadlineWatch watch(first.clock());
  const Instrument::Caller script{watch, [](std::string_view, std::string_view) {}};
  Instrument& psu = *tools->instruments.at("psu");
  BOOST_TEST(
      has(thrown_by<StationError>([&] { psu.write(":SOUR1:VOLT 30", script); }), "is a slot's supply"));
  BOOST_CHECK_THROW(psu.query(":SOUR1:VOLT 30;*OPC?", script), StationError);
  BOOST_TEST(device->obey(":SOUR1:VOLT?").bytes == "0.000\n");
}

BOOST_AUTO_TEST_SUITE_END()
