// The simulated good unit is one and the same everywhere, and the shipped sequences demand no more of it
// than the manuals do.
#include "fixtures/base/text.hpp"
#include "station/engineering/coverage.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(good_unit_suite, SimBench)

/// Checks that coverage and a simulated run agree.
bool good_unit_passes(const std::string& steps, const std::string& keys = {}) {
  const std::string text = sequence_of("recover {}, " + steps, "VK204-25", keys);
  const Folder folder;
  const Ended ended =
      run_firstpass({"run", folder.write("s.lua", text), "--sim", "--fast", "--db", folder / "db"});
  BOOST_TEST(ended.status == (measure_coverage(*loaded(text).text).faults.empty() ? 1 : 0),
             steps << ended.all());
  return ended.status == 0;
}

BOOST_AUTO_TEST_CASE(it_does_not_bend_to_the_limits) {
  BOOST_TEST(!good_unit_passes("one_wire_loop { max_c = 20 }"));
  BOOST_TEST(!good_unit_passes("one_wire_loop { devices = 2 }"));
  BOOST_TEST(!good_unit_passes("check_version { min = '8.1' }"));
  BOOST_TEST(good_unit_passes("one_wire_loop { min_c = 23, max_c = 23 }"));
}

BOOST_AUTO_TEST_CASE(an_engineer_can_describe_it) {
  const std::string described =
      "params = { room = 18 }, good_unit = { firmware = '8.1', probes = { { celsius = '{room}', count = 2 },"
      " { family = 'DS18S20', celsius = 17 } } },";
  BOOST_TEST(good_unit_passes("check_version { min = '8.1' }, one_wire_loop { devices = 3, max_c = 18 }",
                              described));
  BOOST_TEST(!good_unit_passes("one_wire_loop { devices = 3, min_c = 18 }", described));
  BOOST_TEST(!good_unit_passes("recover { boot_limit_s = 1 }", "good_unit = { boot_ms = 1500 },"));
}

BOOST_AUTO_TEST_CASE(a_slip_in_its_description_is_refused) {
  for (const auto& slip : std::vector<std::pair<std::string, std::string>>{
           {"firmwar = '8.1'", "did you mean 'firmware'?"},
           {"firmware = '8.10'", "two digits"},
           {"probes = { celsius = 18 }", "write probes as a list"},
           {"probes = { { celsius = 200 } }", "from -55 to 125"},
           {"probes = { { celsius = '{room}' } }", "unknown parameter 'room'"}}) {
    BOOST_TEST(has(thrown_by([&] { test_steps("recover {}", "good_unit = { " + slip.first + " },"); }),
                   slip.second));
  }
}

BOOST_AUTO_TEST_CASE(with_the_probe_switched_off_exactly_the_one_wire_faults_escape) {
  const Coverage coverage = measure_coverage(*loaded(shipped_text("VK204-25")).text, {{{"probe", "no"}}});
  BOOST_TEST((coverage.false_failures.empty() && !coverage.is_complete()));
  for (const Coverage::Entry& entry : coverage.faults) {
    const sim::Fault* fault = find_named(sim::fault_catalogue(), entry.fault);
    BOOST_TEST(
        (entry.finding == Coverage::Finding::escaped) == (fault && fault->caught_by == "one_wire_loop"),
        entry.fault);
  }
}

BOOST_AUTO_TEST_CASE(an_order_chooses_the_probe_the_address_the_lock_and_the_version) {
  for (const Model& model : all_models()) {
    if (model.has_address_jumpers()) continue;
    load(model.id(), "one_wire_open");
    BOOST_TEST(verdict_of(test(shipped_text(model.id()), {.params = {{"probe", "no"}, {"lock", "no"}}})) ==
               "pass");
    BOOST_TEST(unit().saved().lock == 0);
    load(model.id());
    BOOST_TEST(has(verdict_of(test(shipped_text(model.id()), {.params = {{"min_version", "9.0"}}})),
                   "older than 9.0"));
  }
  load("VK204-25");
  test(shipped_text("VK204-25"), {.params = {{"address", "0x5A"}, {"lock_levels", "setting"}}});
  BOOST_TEST((unit().saved().address.write == 0x5A && unit().saved().lock == 0x10));
}

BOOST_AUTO_TEST_CASE(only_a_manual_sets_a_firmware_limit_and_blank_memory_always_fails) {
  const auto with_version = [this](const std::string& model, Byte version) {
    sim::Build build(model_named(model));
    build.version = version;
    load(build);
    return verdict_of(test_shipped());
  };
  for (const char* model : {"AL202", "AV204", "VK202-25-classic", "VK202-25", "LK204-25"})
    BOOST_TEST(with_version(model, 0x10) == "pass");
  BOOST_TEST(has(with_version("AL202", 0x09), "older than 1.0"));
  BOOST_TEST(has(with_version("VK204-25", 0x72), "older than 7.3"));
  for (const char* model : {"VK204-25", "VK202-25"}) {
    BOOST_TEST(has(with_version(model, 0xFF), "fail at check_version: the firmware version reads 0xFF"));
    BOOST_TEST(has(with_version(model, 0x00), "fail at check_version: the firmware version reads 0x00"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
