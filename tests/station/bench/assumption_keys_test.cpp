// [[assume]] in a bench file, and what no such table may do.
#include "station/bench/assumption_keys.hpp"

#include "station/bench/bench_file.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(assumption_keys_suite)

Bench bench_assuming(const std::string& lines) {
  return parse_bench("[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\n[[assume]]\n" + lines, "b.toml");
}

Model model_assuming(const std::string& model, const std::string& lines) {
  return as_assumed(model_named(model), bench_assuming(lines).slots[0]);
}

BOOST_AUTO_TEST_CASE(a_models_own_table_wins_and_then_the_later_one) {
  const std::string lines =
      "model = 'vk204-25'\nreply_limit_ms = 900\nbaud_codes = { 9600 = 1, 19200 = 2 }\n"
      "[[assume]]\nreply_limit_ms = 700\nkey_limit_ms = 300\n"
      "[[assume]]\nmodel = 'VK204-25'\nbaud_codes = { 9600 = 0x33 }";
  const db::Params own{
      {"reply_limit_ms", "900"}, {"key_limit_ms", "300"}, {"baud_codes", "{ 9600 = 51, 19200 = 2 }"}};
  BOOST_TEST((changed_assumptions(model_assuming("VK204-25", lines).assumed) == own));
  const db::Params others{{"reply_limit_ms", "700"}, {"key_limit_ms", "300"}};
  BOOST_TEST((changed_assumptions(model_assuming("AL202", lines).assumed) == others));
}

BOOST_AUTO_TEST_CASE(each_key_has_its_default_in_range_changes_only_itself_and_is_in_the_manual) {
  const std::string page = bytes_of_file(source_file("docs/assumptions.md"));
  for (const AssumptionKey& key : assumption_keys()) {
    BOOST_TEST(has(page, fmt::format("`{}`", key.name)));
    const Value usual = key.get(usual_assumptions());
    if (!usual.is_numeric() && !usual.is(Value::Type::boolean)) continue;
    BOOST_TEST((usual.real >= key.field.least && usual.real <= key.field.most), key.name);
    const std::string other = usual.is_numeric()
                                  ? (usual.is(Value::Type::integer) ? std::to_string(usual.whole + 1) : "2.5")
                                  : Value::boolean(!usual.is_true()).plain();
    const db::Params wanted{{std::string(key.name), other}};
    const Model model = model_assuming("AL202", fmt::format("{} = {}", key.name, other));
    BOOST_TEST((changed_assumptions(model.assumed) == wanted), key.name);
  }
}

BOOST_AUTO_TEST_CASE(mistakes_are_named_with_their_line) {
  for (const auto& [lines, complaint] : std::vector<std::pair<std::string, std::string>>{
           {"power_off_ms = 0", "b.toml:6: assume: power_off_ms must be from 20 to 30000"},
           {"key_limit_ms = 1", "key_limit_ms must be from 200"},
           {"reply_limit_ms = nan", "reply_limit_ms must be a number"},
           {"power_off_ms = 6000", "b.toml:6: power_off_ms is above longest_power_off_ms"},
           {"reply_limit = 600", "did you mean 'reply_limit_ms'"},
           {"model = 'VK999'", "b.toml:6: unknown model"},
           {"type_byte = 5", "b.toml:6: type_byte differs from model to model"},
           {"model = 'VK204-25'\ntype_byte = 0x09", "b.toml:7: 0x09 is the type of the LK204-25"},
           {"model = 'AL202'\ntype_byte = 5\n[[assume]]\nmodel = 'AV204'\ntype_byte = 5",
            "b.toml:10: 0x05 is the type"},
           {"model = 'AL202'\njig_reply_limit_ms = 2000", "with no model"},
           {"model = 'AL202'\nbaud_codes = { 115200 = 8 }", "the AL202 has no 115200 baud"},
           {"model = 'AL202'\nbaud_codes = { 9600 = 256 }", "baud_codes: write each rate with its code"},
           {"model = 'VFD2041'\nbaud_codes = { 9600 = 1 }", "jumpers set the rate"},
           {"blank_data = ['56 4B']", "1 byte or 16, not 2"},
           {"blank_data = ['*']", "write bytes as in"},
           {"one_wire_preamble = ''", "1 to 3 bytes"}})
    BOOST_TEST(has(thrown_by<BadInput>([&lines = lines] { bench_assuming(lines); }), complaint));
}

BOOST_AUTO_TEST_CASE(the_bytes_on_the_wire_follow_the_bench) {
  const auto sent = [](const std::string& name, const std::string& lines, Op op, const Arguments& arguments) {
    const Model model = model_assuming(name, "model = '" + name + "'\n" + lines);
    const Bytes bytes = encode(command_for(op), model, arguments);
    const std::vector<Decoded> again = decode(bytes, model);
    BOOST_TEST((again.size() == 1 && encode(*again[0].command, model, again[0].arguments) == bytes));
    return hex(bytes);
  };
  BOOST_TEST(sent("AL202", "baud_codes = { 9600 = 0xAB }", Op::set_baud, {9600}) == "FE 39 AB");
  BOOST_TEST(sent("AL202", "custom_baud_low_first = false", Op::set_custom_baud, {2000}) == "FE A4 03 E7");
  BOOST_TEST(sent("AL202", "custom_baud_base = 1000000", Op::set_custom_baud, {2000}) == "FE A4 F3 01");
  BOOST_TEST(sent("VFD2041", "lone_output_takes_number = true", Op::output_on, {1}) == "FE 57 01");
  BOOST_TEST(sent("AL202", "one_wire_counts_bits = false", Op::one_wire_transaction,
                  {1, 8, 72, Bytes{0xCC}}) == "FE C8 01 01 01 09 CC");
  BOOST_TEST(sent("AL202", "startup_screen_bytes = 80", Op::save_startup_screen, {Bytes{}}).size() ==
             82 * 3 - 1);
}

BOOST_AUTO_TEST_CASE(a_run_records_what_differs_and_nothing_else) {
  StationBench bench(bench_assuming("power_off_ms = 400\nreply_limit_ms = 500"));
  bench.set_job({"VK204-25"});
  const auto run = bench.test().record;
  BOOST_TEST(verdict_of(*run) == "pass");
  BOOST_TEST(run->params.at("assume.power_off_ms") == "400");
  BOOST_TEST(!run->params.contains("assume.reply_limit_ms"));
  BOOST_TEST((run->restarts.back().off_time == 400ms));
}

BOOST_AUTO_TEST_CASE(no_blank_pattern_swallows_a_serial) {
  const Bytes first = to_bytes("VK000001        ");
  SimBench bench;
  bench.assumed.blank_data = {first};
  BOOST_TEST(bench.test_shipped().serial == "VK000001");
  BOOST_TEST(bench.test_shipped().serial == "VK000001");

  SimBench other_station;
  other_station.assumed = bench.assumed;
  sim::Build build(model_named("VK204-25"));
  build.saved.identity = first;
  other_station.load(build);
  BOOST_TEST(other_station.test_shipped().cause == "foreign serial");
  BOOST_TEST((other_station.unit().saved().identity == first));
}

BOOST_AUTO_TEST_CASE(no_time_makes_a_unit_that_runs_on_count_as_restarted) {
  for (const auto& [link, unit] : {std::pair{LinkKind::serial, "relay_welded+answers_late"},
                                   {LinkKind::serial, "relay_welded"},
                                   {LinkKind::i2c, "relay_welded"}}) {
    SimBench bench;
    bench.assumed = model_assuming("VK204-25",
                                   "power_off_ms = 20\nshortest_boot_ms = 20\nreply_limit_ms = 2000\n"
                                   "i2c_between_bytes_ms = 5")
                        .assumed;
    bench.load("VK204-25", unit, link);
    const db::RunRecord run = bench.test_shipped();
    BOOST_TEST(has(verdict_of(run), "does not restart the unit"));
    for (const db::Restart& restart : run.restarts)
      BOOST_TEST((restart.status != db::RestartStatus::observed));
  }
}

BOOST_AUTO_TEST_CASE(a_slow_answer_is_not_taken_for_the_silence_of_a_unit_that_is_off) {
  SimBench bench;
  bench.jig.reset();
  bench.assumed.reply_limit = 1100ms;
  bench.load("VK204-25", "relay_welded+answers_late");
  const db::RunRecord run = bench.test_shipped();
  BOOST_TEST(has(verdict_of(run), "did not restart"));
  for (const db::Restart& restart : run.restarts) BOOST_TEST((restart.status != db::RestartStatus::observed));
}

BOOST_AUTO_TEST_CASE(a_lock_that_the_bench_doubts_proves_nothing) {
  SimBench bench;
  bench.assumed.setting_lock_covers_outputs = bench.assumed.restart_ends_lock = false;
  bench.load("VK204-25", "setting_lock_ignored");
  const db::RunRecord run = bench.test_shipped();
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST((write_of(run, "lock").status == db::WriteStatus::unverified));
  BOOST_TEST(has(run.restarts.back().witness, "the outputs"));
}

BOOST_AUTO_TEST_SUITE_END()
