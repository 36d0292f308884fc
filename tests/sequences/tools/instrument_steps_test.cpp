// `ctx:instrument`, with simulated instruments behind the real driver.
#include <future>

#include "fixtures/sim/instruments/instrument_server.hpp"
#include "fixtures/sim/instruments/scpi_device.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/tools/tool_drivers.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/faulty_equipment.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(instrument_steps_suite)

/// "VAL?" gives back what "VAL" has set.
class Register final : public sim::ScpiDevice {
 public:
  Register() : ScpiDevice("ACME,Register,42,1.0") {}

  sim::Answer obey(std::string_view line) override {
    sim::Answer answer = ScpiDevice::obey(line);
    if (breakdown.strikes()) spoil(answer);
    return answer;
  }

  std::string volts = "5.0";
  Breakdown breakdown;
  std::function<void(sim::Answer&)> spoil;

 private:
  std::string perform(const sim::ScpiCommand& command) override {
    if (command.is("VOLT")) return volts;
    if (!command.is("VAL")) throw sim::ScpiRefusal(sim::undefined_header);
    if (!command.is_question) value_ = command.arguments.at(0);
    return value_;
  }

  std::string value_;
};

struct RegisterSlot {
  RegisterSlot() {
    tools.instruments["dmm"] = make_instrument("dmm", {.reply_time = 1s}, channel_to(device));
  }

  db::RunRecord test(const std::string& body, const std::string& keys = {}) {
    bench.load("VK204-25");
    SlotEquipment equipment{bench.clock, *bench.link, roles_of(bench.jig.get()), *bench.person};
    equipment.tools = &tools;
    return test_unit(loaded(sequence_of(custom("local dmm = ctx:instrument('dmm') " + body, keys))),
                     equipment, bench.recorder, bench.ledger, {});
  }

  std::shared_ptr<Register> device = std::make_shared<Register>();
  BenchTools tools;
  SimBench bench;
};

std::string words_in_log(const db::RunRecord& run) {
  std::string words;
  for (const db::Trace::Entry& entry : run.trace.entries()) words += entry.bytes + "\n";
  return words;
}

BOOST_AUTO_TEST_CASE(each_run_records_the_identity_and_the_traffic_apart_from_the_units) {
  RegisterSlot slot;
  for (int unit = 0; unit < 2; ++unit) {
    const db::RunRecord run = slot.test("dmm:number('VOLT?')");
    BOOST_TEST(step_of(run, "step").message == "dmm is ACME,Register,42,1.0");
    BOOST_TEST(has(words_in_log(run), "to dmm: *IDN?\nfrom dmm: ACME,Register,42,1.0\n"));
    BOOST_TEST(has(words_in_log(run), "to dmm: VOLT?\nfrom dmm: 5.0\n"));
    BOOST_TEST(sent_in(run) == "");
  }
}

BOOST_AUTO_TEST_CASE(an_error_of_the_instrument_cannot_be_caught) {
  for (const char* call : {"dmm.write, 'WRONG 1'", "dmm.query, 'WRONG?'"}) {
    const std::string verdict = verdict_of(RegisterSlot().test(fmt::format("pcall({})", call)));
    BOOST_TEST(has(verdict, "error at step: the instrument 'dmm' reports an error after WRONG"));
  }
}

BOOST_AUTO_TEST_CASE(the_simulators_multimeter_serves_no_real_bench) {
  RegisterSlot slot;
  slot.tools.is_real = true;
  BOOST_TEST(verdict_of(slot.test("")) == "pass");
  slot.tools.instruments["dmm"] =
      make_instrument("dmm", {.reply_time = 1s}, sim::channel_to(sim::make_multimeter(slot.bench.rig)));
  BOOST_TEST(has(verdict_of(slot.test("")), "error at step: the instrument 'dmm' is simulated"));
}

/// Each of them happens to the reply to one line.
std::map<std::string, std::function<void(sim::Answer&)>> mishaps() {
  return {{"lost", [](sim::Answer& answer) { answer.bytes.clear(); }},
          {"late", [](sim::Answer& answer) { answer.delay = 1100ms; }},
          {"very late", [](sim::Answer& answer) { answer.delay = 2900ms; }},
          {"doubled", [](sim::Answer& answer) { answer.bytes += answer.bytes; }},
          {"cut off", [](sim::Answer& answer) { answer.bytes.resize(answer.bytes.size() / 2); }},
          {"garbled", [](sim::Answer& answer) { answer.bytes = "\xFF\xFE\n"; }},
          {"after a stray reading", [](sim::Answer& answer) { answer.bytes.insert(0, "5.0\n"); }},
          {"dropped", [](sim::Answer& answer) { answer.drops_connection = true; }}};
}

/// Returns how many lines a run has. The first reading is one that would pass as the second.
std::int64_t sweep_lines(const std::function<void(sim::Answer&)>& mishap, const char* volts, db::Outcome due,
                         bool lasting) {
  const std::string script = R"(
    pcall(dmm.write, "VAL 5.1")
    pcall(dmm.query, "VAL?")
    local _, volts = pcall(dmm.number, "VOLT?")
    ctx:measure("volts", volts, { min = 4.75, max = 5.25 }))";
  RegisterSlot slot;
  slot.device->volts = volts;
  slot.device->spoil = mishap;
  for (std::int64_t at = 1;; ++at) {
    slot.device->breakdown = {at, lasting};
    const db::RunRecord broken = slot.test(script);
    const bool struck = std::exchange(slot.device->breakdown, {}).operations >= at;
    // Replies that are still on their way may cost the next run too, but none after they have come.
    const db::RunRecord next = slot.test(script);
    for (const db::RunRecord* run : {&broken, &next})
      BOOST_TEST((run->outcome == due || run->outcome == db::Outcome::error), at << ": " << verdict_of(*run));
    slot.bench.clock.sleep(1min);
    BOOST_TEST(name_of(slot.test(script).outcome) == name_of(due), "line " << at);
    if (!struck) return at - 1;
  }
}

BOOST_AUTO_TEST_CASE(no_mishap_on_any_line_passes_a_bad_unit_or_fails_a_good_one) {
  for (const auto& [name, mishap] : mishaps()) {
    for (const bool lasting : {false, true}) {
      BOOST_TEST_CONTEXT(name << (lasting ? ", lastingly" : "")) {
        BOOST_TEST(sweep_lines(mishap, "5.0", db::Outcome::pass, lasting) >= 8);
        BOOST_TEST(sweep_lines(mishap, "4.0", db::Outcome::fail, lasting) >= 8);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(slots_take_turns_although_they_want_two_instruments_in_opposite_order) {
  constexpr int slots = 4;
  const sim::InstrumentServer first(std::make_shared<Register>(), sim::InstrumentServer::Port::loopback);
  const sim::InstrumentServer second(std::make_shared<Register>(),
                                     sim::InstrumentServer::Port::pseudo_terminal);
  std::string text;
  for (int slot = 1; slot <= slots; ++slot) text += "[[slot]]\nlink = \"sim\"\njig = \"sim\"\n";
  text += fmt::format("[instrument.i0]\nat = \"tcp:{}\"\n[instrument.i1]\nat = \"serial:{}\"\nbaud = 9600\n",
                      first.place(), second.place());
  StationBench bench(parse_bench(text, "bench.toml"));
  for (const std::string opening :
       {"local function open(n) return ctx:instrument('i' .. n) end",
        "local function open(n) return n == 0 and ctx:instrument('i0') or ctx:instrument('i1') end"}) {
    const std::string step = custom(opening + R"(
      local one = open(ctx.slot % 2)
      one:write("VAL " .. ctx.slot)
      local other = open(1 - ctx.slot % 2)
      other:write("VAL " .. ctx.slot)
      for _ = 1, 3 do assert(one:number("VAL?") == ctx.slot and other:number("VAL?") == ctx.slot) end)");
    bench.set_steps(step + step);
    for (int slot = 1; slot <= slots; ++slot) BOOST_TEST_REQUIRE(bench.station.start(slot, {}));
    for (int slot = 1; slot <= slots; ++slot)
      BOOST_TEST(verdict_of(*bench.next<event::RunEnded>(slot).record) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(the_wait_for_a_turn_is_free_and_a_stop_ends_it) {
  Reservations reservations;
  RealClock clock;
  std::stop_source stop;
  DeadlineWatch holder(clock);
  DeadlineWatch patient(clock);
  DeadlineWatch stopped(clock, stop.get_token());
  BOOST_TEST(reservations.take(1, {"dmm"}, holder));
  BOOST_TEST(reservations.take(4, {"scope"}, holder));
  auto second = std::async(std::launch::async, [&] {
    patient.allow(1s);
    return reservations.take(2, {"dmm"}, patient);
  });
  stop.request_stop();
  BOOST_CHECK_THROW(reservations.take(3, {"dmm"}, stopped), Stopped);
  BOOST_TEST((second.wait_for(1500ms) == std::future_status::timeout));
  reservations.give_back(1);
  BOOST_TEST(second.get());
}

BOOST_AUTO_TEST_CASE(of_two_slots_that_would_wait_for_each_other_one_is_refused) {
  Reservations reservations;
  RealClock clock;
  DeadlineWatch watch(clock);
  reservations.take(1, {"dmm"}, watch);
  reservations.take(2, {"scope"}, watch);
  const auto also_take = [&](int slot, const char* name) {
    DeadlineWatch own(clock);
    const bool got_it = reservations.take(slot, {name}, own);
    reservations.give_back(slot);
    return got_it;
  };
  auto first = std::async(std::launch::async, also_take, 1, "scope");
  const bool second = also_take(2, "dmm");
  BOOST_TEST(first.get() != second);
}

BOOST_AUTO_TEST_CASE(a_slots_supply_cannot_be_an_instrument) {
  const auto problem = [](const char* supply, const char* at) {
    return thrown_by<BadInput>([&] {
      parse_bench(fmt::format("[[slot]]\nlink = \"serial:/nowhere/unit\"\njig = \"manual\"\nsupply = \"{}\"\n"
                              "max_volts = 5.25\n[instrument.psu]\nat = \"{}\"\n",
                              supply, at),
                  "b.toml");
    });
  };
  BOOST_TEST(has(problem("scpi:tcp:localhost:5025", "tcp:127.0.0.1:5025"), "is the supply of slot 1"));
  BOOST_TEST(has(problem("korad:/nowhere/psu", "serial:/nowhere/./psu"), "is the supply of slot 1"));
  BOOST_TEST(problem("scpi:tcp:127.0.0.1:5025", "tcp:127.0.0.1:5026") == "nothing was thrown");
}

BOOST_AUTO_TEST_CASE(a_bench_can_name_the_reading_that_is_an_overload) {
  RegisterSlot slot;
  const Bench bench = parse_bench(
      "[[slot]]\nlink = 'sim'\njig = 'sim'\n[instrument.dmm]\nat = 'tcp:127.0.0.1:1'\noverload = 1e9",
      "b.toml");
  slot.tools.instruments["dmm"] =
      make_instrument("dmm", bench.tools.instruments.at("dmm"), channel_to(slot.device));
  for (const auto& [reading, outcome] :
       {std::pair{"+1E+9", db::Outcome::fail}, {"9.9E+8", db::Outcome::pass}}) {
    slot.device->volts = reading;
    BOOST_TEST((slot.test("ctx:measure('r', dmm:number('VOLT?'), { min = 1e6 })").outcome == outcome),
               reading);
  }
}

BOOST_AUTO_TEST_SUITE_END()
