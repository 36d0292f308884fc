// A customer's settings: each is proved on a good unit, and missed on one that loses it.
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/simulated/virtual_slot.hpp"
#include "station/engineering/coverage.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/process.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

namespace {

const std::string arrow = R"({ { "..#..", ".###.", "#####", ".###.", "..#..", ".....", "#####" } })";

std::string saving(const std::string& settings, const std::string& model) {
  return sequence_of("recover {}, write_identity { serial = 'S{n:4}' }, shipping_settings { " + settings +
                         " }, check_module_type {},",
                     model);
}

db::RunRecord with_eyes(const std::string& text, const std::string& faults, bool has_camera = true) {
  const Sequence sequence = loaded(text);
  VirtualSlot slot(build_unit(*sequence.model, LinkKind::serial, faults));
  if (has_camera) slot.fit_camera(sim::small_view());
  db::Store store(":memory:", db::IfMissing::create);
  db::Recorder recorder(store, db::Kind::simulated);
  db::Ledger ledger(recorder);
  return test_unit(sequence, slot.equipment, recorder, ledger, {}, {});
}

bool is_proved(const db::RunRecord& run, const std::string& setting) {
  return write_of(run, setting).status == db::WriteStatus::verified;
}

struct OrderedSetting {
  std::string name;
  std::string value;
  std::string model;
  std::string needs = {};
};

const std::vector<OrderedSetting> ordered_settings{
    {"startup_screen", R"({ "ACME", "{serial}" })", "VK202-25"},
    {"startup_characters", arrow, "LK202-25"},
    {"bank_2", arrow, "VK202-25"},
    {"brightness", "50", "VK202-25"},
    {"brightness", "40", "LK202-25"},
    {"contrast", "70", "LK202-25"},
    {"display_on", "false", "VK202-25"},
    {"block_cursor", "true", "LK202-25"},
    {"underline", "true", "LK202-25"},
    {"wrap", "false", "VK202-25"},
    {"scroll", "false", "VK202-25"},
    {"debounce", "30", "VK202-25"},
    {"auto_transmit", "false", "VK202-25"},
    {"key_repeat", "'hold'", "VK202-25"},
    {"repeat_delay", "4", "VK202-25"},
    {"repeat_interval", "5", "VK202-25"},
    {"key_codes", "'0123456789abcdefghijklmno'", "VK202-25"},
    {"key_up_codes", "'ABCDEFGHIJKLMNOPQRSTUVWXY'", "VK202-25", "key_codes = '0123456789abcdefghijklmno'"},
    {"startup_outputs", "{ 2, 5 }", "VK202-25"},
    {"reply_port", "'i2c'", "VK202-25"}};

}  // namespace

BOOST_AUTO_TEST_SUITE(settings_suite)

BOOST_AUTO_TEST_CASE(each_setting_is_proved_on_a_good_unit_and_fails_one_that_loses_it) {
  for (const OrderedSetting& setting : ordered_settings) {
    BOOST_TEST_CONTEXT(setting.name << " on the " << setting.model) {
      const std::string text =
          saving(setting.name + " = " + setting.value + ", " + setting.needs, setting.model);
      const db::RunRecord good = with_eyes(text, "good");
      BOOST_TEST(verdict_of(good) == "pass");
      BOOST_TEST(is_proved(good, setting.name), write_of(good, setting.name).proof);
      BOOST_TEST(good.operator_time.count() == 0);
      BOOST_TEST(has(verdict_of(with_eyes(text, setting.name + "_not_saved")), "fail at shipping_settings"));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_debounce_is_proved_on_a_unit_that_arrives_with_other_key_codes) {
  BOOST_TEST(is_proved(with_eyes(saving("debounce = 30", "VK202-25"), "keys_remapped", false), "debounce"));
}

BOOST_AUTO_TEST_CASE(all_settings_together_share_one_restart) {
  const db::RunRecord plain = with_eyes(saving("", "LK202-25"), "good");
  const db::RunRecord run = with_eyes(
      saving("debounce = 30, auto_transmit = false, key_repeat = 'off', wrap = true, scroll = false, "
             "brightness = 60, contrast = 100, "
             "underline = true, startup_screen = { '\\0 ACME', '{serial}' }, startup_characters = " +
                 arrow,
             "LK202-25"),
      "good");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(run.restarts.size() == plain.restarts.size());
  for (const db::Write& write : run.writes) {
    if (write.setting != "factory_settings" && write.setting != "i2c_address")
      BOOST_TEST(is_proved(run, write.setting), write.setting << ": " << write.proof);
  }
}

BOOST_AUTO_TEST_CASE(without_a_camera_the_operator_is_asked_or_the_write_is_unverified) {
  const std::string text = saving("wrap = false, startup_screen = { 'ACME' }", "VK202-25");
  const db::RunRecord run = with_eyes(text, "good", false);
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(has(write_of(run, "startup_screen").proof, "the operator saw it"));
  BOOST_TEST(!is_proved(run, "wrap"));
  BOOST_TEST(
      has(verdict_of(with_eyes(text, "startup_screen_not_saved", false)), "fail at shipping_settings"));
}

BOOST_AUTO_TEST_CASE(a_custom_rate_is_proved_and_the_unit_recovers_from_it) {
  SimBench bench;
  const db::RunRecord run =
      bench.test_steps("recover {}, set_baud { baud = 31250, custom = true }, check_module_type {},");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(has(sent_in(run), "FE A4 3F 00"));  // 16 MHz / (8 × 31250) - 1 = 63
  BOOST_TEST(is_proved(run, "baud"));
  BOOST_TEST(verdict_of(bench.test_shipped()) == "pass");
  BOOST_TEST(
      has(thrown_by([] { loaded(sequence_of("recover {}, set_baud { baud = 148000, custom = true },")); }),
          "% off"));
}

BOOST_AUTO_TEST_CASE(a_scripts_write_is_proved_after_the_engines_restart) {
  const std::string text = sequence_of(
      "recover {}, " +
          custom("ctx.unit:save_startup_screen('HELLO')",
                 "writes = 'startup_screen', prove = function(ctx) ctx:glass_shows { 'HELLO' } end,") +
          "check_module_type {},",
      "VK202-25");
  const db::RunRecord good = with_eyes(text, "good");
  BOOST_TEST(verdict_of(good) == "pass");
  BOOST_TEST(is_proved(good, "startup_screen"));
  BOOST_TEST(has(verdict_of(with_eyes(text, "startup_screen_not_saved")), "fail at"));
}

BOOST_AUTO_TEST_CASE(coverage_tries_what_a_script_saved_and_does_not_believe_a_blind_yes) {
  const Coverage coverage = measure_coverage(
      *loaded(sequence_of("recover {}, " +
                              custom("ctx.unit:save_startup_screen('HELLO') ctx:yes_no('Is it there?')") +
                              "check_module_type {},",
                          "VK202-25"))
           .text);
  BOOST_TEST(has(coverage_text(coverage), "NOT JUDGED"));
  const auto lost = std::ranges::find(coverage.faults, "startup_screen_not_saved", &Coverage::Entry::fault);
  BOOST_TEST_REQUIRE((lost != coverage.faults.end()));
  BOOST_TEST((lost->finding == Coverage::Finding::escaped));
}

BOOST_AUTO_TEST_CASE(the_last_value_of_a_setting_is_the_one_that_ships) {
  StationBench bench;
  bench.set_steps(
      "recover {}, set_baud { baud = 19200 }, write_identity { serial = 'S{n:4}' }, keypad_loop {}," +
      custom("ctx.unit:set_custom_baud(31250)"));
  bench.test();
  const std::string shipped =
      run_firstpass({"report", "certificate", "S0001", "--db", bench.folder / "db"}).all();
  BOOST_TEST(has(shipped, "31250"));
  BOOST_TEST(!contains(shipped, "19200"));
}

BOOST_AUTO_TEST_CASE(a_scripts_power_cycle_has_a_witness) {
  const db::RunRecord plain = SimBench().test_steps("recover {}, keypad_loop {}, check_module_type {},");
  const db::RunRecord run = SimBench().test_steps(
      "recover {}, keypad_loop {}, " + custom("ctx.jig:power(false) ctx:sleep(1) ctx.jig:power(true)") +
      "check_module_type {},");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST_REQUIRE(run.restarts.size() == plain.restarts.size() + 1);
  BOOST_TEST((run.restarts.back().status == db::RestartStatus::observed));
}

BOOST_AUTO_TEST_SUITE_END()
