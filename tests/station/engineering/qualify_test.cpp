// `qualify` on simulated units that are as we assume, and on units that are not.
#include "station/engineering/qualify/qualify.hpp"

#include <set>

#include "station/bench/assumption_keys.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(qualify_suite)

using qualify::Qualification;
using qualify::Status;

constexpr const char* simulated_slot = "[[slot]]\nlink = 'sim'\njig = 'sim'";

/// The simulator's clock, which asks for a stop at a given time.
struct StoppingClock final : Clock {
  explicit StoppingClock(Clock& real, Duration after) : inner(real), at(real.now() + after) {}
  Instant now() const override { return inner.now(); }
  void sleep_until(Instant when) override {
    inner.sleep_until(when);
    if (now() >= at) stop.request_stop();
  }
  Clock& inner;
  Instant at;
  std::stop_source stop;
};

Qualification qualified(SimBench& bench, Duration stop_after = 24h) {
  const sim::Build& build = bench.unit().build();
  StoppingClock clock(bench.clock, stop_after);
  SlotEquipment equipment{clock, *bench.link, roles_of(bench.jig.get()), *bench.person};
  equipment.assumed = bench.assumed;
  const sim::Settings& saved = bench.unit().saved();
  const Tuning home = build.model->has_address_jumpers()
                          ? Tuning{build.jumpers.baud(), build.jumpers.address()}
                          : Tuning{saved.baud, saved.address};
  return qualify::try_assumptions(*build.model, equipment, home, clock.stop.get_token());
}

std::string keys_that_are(Status status, const Qualification& result) {
  std::set<std::string> keys;
  for (const qualify::Finding& finding : result.findings) {
    if (finding.status == status) keys.insert(finding.key);
  }
  return join({keys.begin(), keys.end()}, " ");
}

bool is_as_it_came(SimBench& bench) {
  return bench.unit().saved() == bench.unit().build().saved && bench.is_safe();
}

BOOST_AUTO_TEST_CASE(a_usual_unit_contradicts_nothing_on_any_link_with_a_jig_or_by_hand) {
  for (const Model& model : all_models()) {
    for (const LinkKind link : {LinkKind::serial, LinkKind::usb, LinkKind::i2c}) {
      for (const bool by_hand : {false, true}) {
        if (!model.has_link(link)) continue;
        SimBench bench;
        if (by_hand) bench.jig.reset();
        bench.load(model.id(), "", link);
        const Qualification result = qualified(bench);
        BOOST_TEST_CONTEXT(static_cast<int>(link) << (by_hand ? " by hand" : "") << bench_lines(result)) {
          BOOST_TEST((result.ending == qualify::Ending::finished && !result.has(Status::contradicted) &&
                      result.fitting.empty() && result.not_put_back.empty()));
          BOOST_TEST(is_as_it_came(bench));
          BOOST_TEST(bench.unit().saves() <= 14);
          BOOST_TEST(bench.unit().garbled_bytes() == 0);
          const bool has_rates = link != LinkKind::i2c && !model.has_address_jumpers();
          BOOST_TEST(contains(keys_that_are(Status::confirmed, result), "baud_codes") == has_rates);
          BOOST_TEST(contains(keys_that_are(Status::confirmed, result), " power_off_ms") == !by_hand);
          for (const AssumptionKey& key : assumption_keys())
            BOOST_TEST(contains(bench_lines(result), key.name));
        }
      }
    }
  }
}

struct Surprise {
  std::string_view name;
  std::string contradicts;
};

/// The slot learns a power-off time by itself. A classic unit's saves are short enough for the reply's limit.
/// Over I²C a read past the end of a packet gives zeros, which do no harm.
/// A VFD2041 whose answer is missed is identified by the operator.
bool passes_anyway(std::string_view unit, const Model& model, LinkKind link) {
  if (unit == "answers_late") return model.has_address_jumpers();
  return unit == "resets_late" || unit == "deaf_while_saving" || unit == "glass_scanned" ||
         (unit == "saves_slowly" && model.generation == Generation::classic) ||
         (unit == "one_wire_whole_size" && link == LinkKind::i2c);
}

const std::vector<Surprise> surprises{
    {"boots_late", "boot_limit_ms unobserved_boot_ms"},
    {"resets_late", "power_off_ms"},
    {"resets_very_late", "longest_power_off_ms power_off_ms"},
    {"answers_late", "reply_limit_ms"},
    {"saves_slowly", "save_per_byte_ms"},
    {"deaf_while_saving", ""},
    {"glass_scanned", ""},
    {"keys_late", "key_limit_ms"},
    {"outputs_late", "output_settle_ms"},
    {"i2c_slow", "i2c_between_bytes_ms"},
    {"other_type_byte", "type_byte"},
    {"version_zero", "version_zero_is_blank"},
    {"blank_is_aa", "blank_data"},
    {"blank_is_zero", "serial_zero_is_blank"},
    {"baud_codes_doubled", "baud_codes"},
    {"baud_codes_newer", "baud_codes"},
    {"output_numbered", "lone_output_takes_number"},
    {"probe_converts_slowly", "conversion_ms"},
    {"one_wire_other_header", "one_wire_preamble one_wire_type"},
    {"one_wire_whole_size", "one_wire_size_extra"},
    {"one_wire_no_error_code", "one_wire_error_code"},
    {"one_wire_rom_backwards", "one_wire_family_first"},
    {"one_wire_counts_bytes", "one_wire_counts_bits"},
};

std::string verdict_on(const Model& model, LinkKind link, const std::string& unit, const std::string& lines,
                       bool by_hand = false) {
  SimBench bench;
  if (by_hand) bench.jig.reset();
  bench.assumed = assumptions_for(parse_bench(simulated_slot + lines, "b.toml").slots[0].assume, &model);
  bench.off_time = bench.assumed.power_off_time;
  bench.load(model.id(), unit, link);
  // A version of 0.0 is below any minimum.
  return verdict_of(bench.test(shipped_text(model.id()), {.params = {{"min_version", ""}}}));
}

void check_surprise(const Surprise& surprise, const Model& model, LinkKind link) {
  const std::string name(surprise.name);
  SimBench bench;
  bench.load(model.id(), name, link);
  const Qualification result = qualified(bench);
  const std::string lines = bench_lines(result);
  BOOST_TEST_CONTEXT(name << " on link " << static_cast<int>(link)
                          << lines.substr(std::min(lines.size(), lines.find("# Contra")))) {
    BOOST_TEST((verdict_on(model, link, name, "") == "pass") == passes_anyway(name, model, link),
               model.id() << " by default");
    BOOST_TEST(has(keys_that_are(Status::contradicted, result), surprise.contradicts));
    BOOST_TEST((result.problem.empty() && result.not_put_back.empty() && is_as_it_came(bench)));
    BOOST_TEST(verdict_on(model, link, name, lines) == "pass");
    // The simulated operator presses and looks more quickly than these two follow.
    if (name != "keys_late" && name != "outputs_late")
      BOOST_TEST(verdict_on(model, link, name, lines, true) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(each_broken_assumption_is_found_and_the_printed_lines_make_the_unit_pass) {
  for (const sim::Fault& unit : sim::unexpected_units()) {
    const Surprise* surprise = find_named(surprises, unit.name);
    BOOST_REQUIRE_MESSAGE(surprise != nullptr, unit.name);
    int tried = 0;
    for (const char* id : {"VK204-25", "LK202-25-USB", "VK202-25-classic", "VFD2041", "AL202"}) {
      const Model& model = model_named(id);
      for (const LinkKind link : {sim::usual_link(model), LinkKind::i2c}) {
        if (!model.has_link(link) || !unit.applies_to(model, link)) continue;
        check_surprise(*surprise, model, link);
        ++tried;
      }
    }
    BOOST_TEST(tried > 0, unit.name);
  }
}

BOOST_AUTO_TEST_CASE(a_usual_unit_gets_none_of_the_pauses_of_one_that_is_deaf_while_it_saves) {
  SimBench bench;
  bench.load("VK204-25");
  const std::vector<db::Trace::Entry> log = bench.test(shipped_text("VK204-25")).trace.entries();
  const auto is_paced = [](const db::Trace::Entry& save, const db::Trace::Entry& question) {
    return save.bytes == "\xFE\x4F" && question.bytes.starts_with("\xFE\x37") && question.at - save.at > 5ms;
  };
  BOOST_TEST((std::ranges::adjacent_find(log, is_paced) == log.end()));
}

BOOST_AUTO_TEST_CASE(a_unit_that_is_deaf_while_it_saves_ends_like_any_other_however_it_arrives) {
  const std::string text =
      replaced(shipped_text("VK204-25"), "check_module_type",
               "shipping_settings { startup_screen = { 'ACME', '{serial}' } }, check_module_type");
  for (const sim::Fault& state : sim::fault_catalogue()) {
    if (state.is_defect() || !state.applies_to(model_named("VK204-25"), LinkKind::serial)) continue;
    std::array<SimBench, 2> benches;
    benches[0].load("VK204-25", std::string(state.name));
    benches[1].load("VK204-25", std::string(state.name) + "+deaf_while_saving");
    for (SimBench& bench : benches) BOOST_TEST(verdict_of(bench.test(text)) == "pass", state.name);
    BOOST_TEST((benches[0].unit().saved() == benches[1].unit().saved()), state.name);
  }
}

BOOST_AUTO_TEST_CASE(an_operator_is_enough_to_find_what_needs_no_stopwatch) {
  const Model& model = model_named("VK204-25");
  for (const char* unit :
       {"boots_late", "resets_very_late", "answers_late", "saves_slowly", "one_wire_counts_bytes"}) {
    SimBench bench;
    bench.jig.reset();
    bench.load(model.id(), unit);
    const std::string lines = bench_lines(qualified(bench));
    BOOST_TEST(verdict_on(model, LinkKind::serial, unit, lines, true) == "pass", unit << lines);
    BOOST_TEST(is_as_it_came(bench));
  }
}

BOOST_AUTO_TEST_CASE(a_unit_that_differs_in_many_ways_needs_one_go_and_then_contradicts_nothing) {
  const std::string unit =
      "boots_late+resets_late+saves_slowly+keys_late+outputs_late+blank_is_aa+one_wire_other_header+"
      "one_wire_whole_size+one_wire_no_error_code+one_wire_rom_backwards+one_wire_counts_bytes";
  const Model& model = model_named("VK204-25");
  SimBench bench;
  bench.load(model.id(), unit);
  const std::string lines = bench_lines(qualified(bench));
  BOOST_TEST(verdict_on(model, LinkKind::serial, unit, lines) == "pass");
  bench.assumed =
      assumptions_for(parse_bench(simulated_slot + lines + lines, "b.toml").slots[0].assume, &model);
  BOOST_TEST(keys_that_are(Status::contradicted, qualified(bench)) == "");
}

BOOST_AUTO_TEST_CASE(wrong_baud_codes_strand_no_unit_that_an_operator_works) {
  for (const auto& [model, unit] :
       {std::pair{"VK204-25", "baud_codes_doubled"}, {"VK202-25-classic", "baud_codes_newer+remember_on"}}) {
    SimBench bench;
    bench.jig.reset();
    bench.load(model, unit);
    BOOST_TEST(has(qualified(bench).fitting.at("baud_codes"), "19200 = "));
    BOOST_TEST(is_as_it_came(bench));
  }
}

BOOST_AUTO_TEST_CASE(a_unit_that_was_set_up_before_keeps_its_settings) {
  for (const LinkKind link : {LinkKind::serial, LinkKind::i2c}) {
    for (const char* unit : {"remember_on", "customised", "odd_rate", "dark", "?stray_bytes", "?slow_replies",
                             "foreign_serial"}) {
      SimBench bench;
      bench.load("VK204-25", unit, link);
      const Qualification result = qualified(bench);
      BOOST_TEST((result.problem.empty() && result.fitting.empty() && is_as_it_came(bench)),
                 unit << bench_lines(result));
    }
    SimBench bench;
    bench.load("VK204-25", "", link);
    BOOST_TEST(verdict_of(bench.test_shipped()) == "pass");
    const sim::Settings shipped = bench.unit().saved();
    const Qualification result = qualified(bench);
    BOOST_TEST(has(bench_lines(result), "VK000001"));
    BOOST_TEST(
        (result.problem.empty() && !result.has(Status::contradicted) && bench.unit().saved() == shipped));
  }
}

BOOST_AUTO_TEST_CASE(a_stop_at_any_time_leaves_the_unit_as_it_was_or_says_what_is_not) {
  for (const auto& [model, unit, link, step] :
       {std::tuple{"VK204-25", "baud_codes_doubled", LinkKind::serial, 700ms},
        {"VK204-25-USB", "", LinkKind::usb, 300ms},
        {"VK202-25-classic", "remember_on", LinkKind::serial, 300ms},
        {"AL202", "remember_on", LinkKind::i2c, 1700ms}}) {
    for (Duration after = 4900ms;; after += step) {
      SimBench bench;
      bench.load(model, unit, link);
      const Qualification result = qualified(bench, after);
      sim::Settings left = bench.unit().saved();
      if (contains(join(result.not_put_back), "Remember is off now")) left.remember = true;
      if (contains(join(result.not_put_back), "Remember is off now")) left.replies_on_serial = true;
      BOOST_TEST((left == bench.unit().build().saved && bench.is_safe()),
                 model << " after " << in_seconds(after));
      if (result.ending != qualify::Ending::stopped) {
        BOOST_TEST((result.ending == qualify::Ending::finished && after > 6s));
        break;
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(nothing_is_saved_where_there_is_no_way_back_or_the_unit_is_a_stranger) {
  for (const auto& [model, unit, words] :
       {std::tuple{"VK204-25", "wrong_firmware", "reports itself as LK204-25"},
        {"VK204-25", "other_type_byte", "run this again"},
        {"VK204-25", "dead", "does not answer at 19200 baud"},
        {"VK204-25", "locked", "must be unlocked first"},
        {"VK202-25-classic", "relay_welded", "nothing shows a restart"}}) {
    SimBench bench;
    bench.load(model, unit);
    BOOST_TEST(has(bench_lines(qualified(bench)), words));
    BOOST_TEST(bench.unit().saves() == 0, unit);
  }
  for (const auto& [unit, words] :
       {std::pair{"contact_open+baud_codes_doubled", "a wrong code could strand it"},
        {"relay_welded+baud_codes_doubled", "look for a welded relay"}}) {
    SimBench bench;
    bench.load("VK204-25", unit);
    BOOST_TEST(has(bench_lines(qualified(bench)), words));
    BOOST_TEST((bench.unit().saved() == bench.unit().build().saved));
  }
}

BOOST_AUTO_TEST_CASE(the_other_generation_gets_no_write) {
  for (const auto& [named, loaded] :
       {std::pair{"VK202-25", "VK202-25-classic"}, {"VK202-25-classic", "VK202-25"}}) {
    SimBench bench;
    bench.load(loaded);
    SlotEquipment equipment{bench.clock, *bench.link, roles_of(bench.jig.get()), *bench.person};
    BOOST_TEST(has(qualify::try_assumptions(model_named(named), equipment, {factory_baud, {0x50}}).problem,
                   "another generation"));
    BOOST_TEST(bench.unit().saves() == 0);
  }
}

BOOST_AUTO_TEST_CASE(the_commands_output_can_be_appended_to_the_bench_file) {
  const Folder folder;
  const std::string text =
      simulated_slot + std::string("\noperator = 'sim'\nunits = ['blank_is_aa+boots_late']");
  const std::string bench = folder.write("bench.toml", text);
  const Words run{"run", "VK204-25", "--bench", bench, "--fast", "--db", folder / "db"};
  Words command{"qualify",     "VK204-25", "--bench",           bench, "--fast", "--db",
                folder / "db", "--out",    folder / "found.txt"};
  BOOST_TEST(run_firstpass(run).status == 1);
  const Ended found = run_firstpass(command);
  BOOST_TEST(found.status == 1, found.all());
  BOOST_TEST(has(bytes_of_file(folder / "found.txt"), "blank_data = [\"AA\"]"));
  BOOST_TEST(has(bytes_of_file(folder / "found.txt"), "FE 39 19    set_baud 38400"));
  folder.write("bench.toml", text + found.output);
  BOOST_TEST(run_firstpass(run).status == 0);
  BOOST_TEST(run_firstpass(command).status == 0);
  command.back() = bench;
  BOOST_TEST(has(run_firstpass(command).errors, "--out would overwrite"));
}

BOOST_AUTO_TEST_CASE(a_person_at_the_terminal_is_asked_on_standard_error) {
  const Folder folder;
  const std::string bench = folder.write("bench.toml", "[[slot]]\nlink = 'sim'\njig = 'manual'\n");
  const Words command{"qualify",     "AL202", "--bench",           bench, "--fast", "--db",
                      folder / "db", "--out", folder / "found.txt"};
  const Ended answered = run_firstpass(command, std::string(20, '\n'));
  BOOST_TEST(answered.status == 0, answered.all());
  BOOST_TEST(has(answered.errors, "Switch the unit on, then press Enter"));
  BOOST_TEST(run_firstpass(command, "\n").status == 4);
}

BOOST_AUTO_TEST_SUITE_END()
