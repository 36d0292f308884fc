// What the options of a part number change in a run.
#include "fixtures/sim/meter/ideal_supply.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/supply_fit.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct PartBench : SimBench {
  PartBench() { fit_meter(); }

  static Sequence sequence_for(const std::string& part, const std::string& steps) {
    return loaded(sequence_of(steps, read_part_number(part).model->id()), {{"part_number", part}});
  }
  /// With `fixed`, the slot has no supply that can be set, and gives that voltage.
  db::RunRecord test_part(const std::string& part, const std::string& steps, const std::string& faults = {},
                          std::optional<Volts> fixed = {}) {
    const Sequence sequence = sequence_for(part, steps);
    sim::Build build = build_unit(*sequence.model, LinkKind::serial, faults, sequence.good_unit);
    build.usual_volts = fixed.value_or(build.usual_volts);
    load(build);
    SlotEquipment equipment{clock, *link, roles(), *person};
    if (!fixed) equipment.roles.add(supply);
    return test_unit(sequence, equipment, recorder, ledger, {});
  }
  static std::string measured(const db::RunRecord& run, const std::string& step, const std::string& name) {
    const db::Measurement* found = find_named(step_of(run, step).measurements, name);
    return found != nullptr ? fmt::format("{:.0f} ({})", found->number.value().real(), found->limits.text())
                            : "none";
  }

  sim::IdealSupply supply{rig};
  const std::string checked = "recover {}, supply_check { min_ma = 95, max_ma = 285 }";
};

BOOST_FIXTURE_TEST_SUITE(part_options_suite, PartBench)

BOOST_AUTO_TEST_CASE(a_wide_range_sets_the_supply_and_the_limits_of_its_voltage) {
  const db::RunRecord wide = test_part("VK204-25-V", checked);
  BOOST_TEST(verdict_of(wide) == "pass");
  BOOST_TEST(measured(wide, "supply_check", "voltage, lit") == "12 (9 to 15)");
  const db::RunRecord standard = test_part("VK204-25-E", checked);
  BOOST_TEST(measured(standard, "supply_check", "voltage, lit") == "5 ()");
  BOOST_TEST(unit().highest_volts().value == 5);
}

// Table 1 of the vendor's notice 2011-06-03-01: the board's 40 mA and the glass's, plus 10%.
BOOST_AUTO_TEST_CASE(the_shipped_limit_is_the_vendors_figure_for_the_model_and_colour_plus_a_tenth) {
  for (const auto& [part, limit] : std::map<std::string, double>{{"VK204-25", 319},
                                                                 {"VFD2041", 319},
                                                                 {"VK202-25", 231},
                                                                 {"LK204-25", 192.5},
                                                                 {"LK204-25-IY", 192.5},
                                                                 {"LK204-25-WB", 121},
                                                                 {"LK204-25-R", 209},
                                                                 {"LK202-25-YG", 187},
                                                                 {"LK202-25-FY", 187},
                                                                 {"LK202-25-FW", 110},
                                                                 {"LK202-25-R", 209},
                                                                 {"LK202-25-FG", 209},
                                                                 {"LK202-25-FA", 209}}) {
    const Sequence sequence =
        loaded(shipped_text(read_part_number(part).model->id()), {{"part_number", part}});
    for (const double share : {1 / 1.1, 1.02}) {
      sim::Build build = build_unit(*sequence.model, LinkKind::serial, "", sequence.good_unit);
      build.lit_ma = limit * share;
      load(build);
      SlotEquipment equipment{clock, *link, roles(), *person};
      const db::RunRecord run = test_unit(sequence, equipment, recorder, ledger, {});
      BOOST_TEST(run.cause == (share < 1 ? "" : "current too high"), part << ": " << verdict_of(run));
      BOOST_TEST(
          find_named(step_of(run, "supply_check").measurements, "current, lit")->limits.max.value().real() ==
          limit);
    }
  }
  BOOST_TEST(has(thrown_by([] { sequence_for("AL202", "recover {}, supply_check { max_ma = 'rated' }"); }),
                 "no rated current is known"));
}

BOOST_AUTO_TEST_CASE(a_misspelt_colour_does_not_widen_the_limit) {
  BOOST_TEST(has(thrown_by([] {
                   loaded(shipped_text("LK204-25"), {{"part_number", "LK204-25-BW"}});
                 }),
                 "gives none that is known"));
}

BOOST_AUTO_TEST_CASE(a_linear_regulator_is_not_taken_above_the_vendors_curve) {
  BOOST_TEST(verdict_of(test_part("VK204-25-V", "recover {}, voltage_range {}")) == "pass");
  BOOST_TEST(unit().highest_volts().value == 13.5);
  BOOST_TEST(verdict_of(test_part("VK204-25-V", "recover {}, voltage_range {}", "needs_low_voltage"))
                 .starts_with("fail"));
}

BOOST_AUTO_TEST_CASE(a_switching_supply_is_judged_by_its_power) {
  const db::RunRecord run = test_part("VK204-25-VPT-E", checked, "", Volts{24});
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(measured(run, "supply_check", "voltage, lit") == "24 (9 to 35)");
  BOOST_TEST(measured(run, "supply_check", "input current, lit") == "47 ()");
  BOOST_TEST(measured(run, "supply_check", "current as at 5 V, lit") == "223 (95 to 285)");
  BOOST_TEST(test_part("VK204-25-VPT", checked, "current_low").cause == "current too low");
  BOOST_TEST(test_part("VK204-25-VPT", checked, "current_high:3").cause == "current too high");
}

BOOST_AUTO_TEST_CASE(a_voltage_outside_the_range_is_the_stations_fault) {
  BOOST_TEST(has(verdict_of(test_part("VK204-25-V", checked, "", Volts{5})),
                 "error at recover: the unit gets 4.99 V, and the VK204-25-V needs 9 to 15 V"));
  BOOST_TEST(has(verdict_of(test_part("VK204-25-V", checked, "", Volts{18})),
                 "error at supply_check: the unit gets 17.99 V"));
  BOOST_TEST(is_safe());
}

BOOST_AUTO_TEST_CASE(voltage_range_tests_the_parts_own_ends_and_goes_back_inside_them) {
  const std::string steps = "recover {}, voltage_range {}, supply_check {}";
  const db::RunRecord run = test_part("VK204-25-V-422", steps);
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(measured(run, "voltage_range", "voltage at 9 V") == "9 ()");
  BOOST_TEST(measured(run, "voltage_range", "voltage at 13.5 V") == "13 ()");
  BOOST_TEST(measured(run, "supply_check", "voltage, lit") == "12 (9 to 15)");
  BOOST_TEST(
      has(verdict_of(test_part("VK204-25-V", steps, "needs_high_voltage")), "fail at voltage_range: at 9 V"));
  BOOST_TEST(has(thrown_by([] {
                   sequence_for("VK204-25-V", "recover {}, voltage_range { low_v = 4.8, high_v = 5.2 }");
                 }),
                 "needs 9 to 13.5 V"));
}

BOOST_AUTO_TEST_CASE(a_bench_that_cannot_give_the_voltage_is_refused_or_doubted) {
  const auto bench = [](const std::string& keys) {
    return parse_bench("[[slot]]\nlink = 'serial:/dev/a'\njig = 'manual'\n" + keys, "b.toml");
  };
  const std::string korad = "supply = 'korad:/dev/b'\n";
  const Sequence wide = sequence_for("VK204-25-V", "recover {}");
  BOOST_TEST(has(thrown_by<BadInput>([&] { require_supplies(wide, bench(korad + "max_volts = 5.25"), {}); }),
                 "the VK204-25-V needs 9 to 15 V, and max_volts of slot 1 is 5.25"));
  BOOST_TEST(doubt_about_volts(wide.part, bench(korad + "max_volts = 15")).empty());
  BOOST_TEST(has(doubt_about_volts(wide.part, bench("")), "check the voltage of slot 1"));
  BOOST_TEST(
      has(doubt_about_volts(read_part_number("VK204-25"), bench(korad + "max_volts = 15\nsupply_volts = 12")),
          "needs 4.75 to 5.25 V"));
}

BOOST_AUTO_TEST_CASE(a_sequence_reads_the_options) {
  const std::string steps =
      R"(recover {}, write_identity { serial = '{n}', customer_data = '{part_number} {n:2}' },
      step { name = 'Cold', when = function(ctx) return ctx.options.extended_temperature end, run = function() end },
      step { name = 'Tell', run = function(ctx)
        local o = ctx.options
        return false, table.concat({ ctx.model, ctx.part_number, o.colour, o.voltage, o.min_volts, o.max_volts }, '/')
      end })";
  const db::RunRecord run = test_part("lk204-25-wb-v", steps);
  BOOST_TEST(run.message == "LK204-25/LK204-25-WB-V/WB/V/9.0/15.0");
  BOOST_TEST(run.params.at("part_number") == "LK204-25-WB-V");
  BOOST_TEST(trimmed(to_text(unit().saved().identity)) == "LK204-25-WB-V 01");
  BOOST_TEST(name_of(step_of(run, "Cold").outcome) == "skip");
  BOOST_TEST(name_of(step_of(test_part("LK204-25-E", steps), "Cold").outcome) == "pass");
  BOOST_TEST(has(
      thrown_by([] { sequence_for("AL202", "step { run = function(ctx) return ctx.options.color end }"); }),
      "did you mean 'colour'?"));
}

BOOST_AUTO_TEST_CASE(the_part_number_must_be_of_the_sequences_model) {
  const auto load_as = [](const std::string& model, const std::string& part) {
    return loaded(sequence_of("recover {}", model), {{"part_number", part}});
  };
  BOOST_TEST(has(thrown_by([&] { load_as("VK204-25", "VK204-25-V-422"); }), "is of the VK204-25-422"));
  BOOST_TEST(load_as("VK202-25-classic", "VK202-25-V").part.supply_range().low.value == 8);
  BOOST_TEST(!load_as("VK204-25", "ACME-17").part.has_options);
}

BOOST_AUTO_TEST_SUITE_END()
