// A value is compared exactly, and stays so on its way to the database, the reports and the exports.
#include "fixtures/base/text.hpp"
#include "station/quality/report_source.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct Measuring {
  db::RunRecord run(const std::string& body, const std::string& keys = {}) {
    return bench.test_steps("step { " + keys + " run = function(ctx) " + body + " end }");
  }
  db::RunRecord measure(const std::string& value, const std::string& limits) {
    return run("ctx:measure('v', " + value + ", { " + limits + " })");
  }
  std::string exported(const std::string& format) {
    source.export_runs(format, {}, folder / format);
    return folder / format;
  }
  std::string measurements_sheet() {
    return run_program({"unzip", "-p", exported("xlsx"), "xl/worksheets/sheet3.xml"}).output;
  }
  Json only_openhtf_record() {
    return Json::parse(bytes_of_file(*std::filesystem::directory_iterator(exported("openhtf"))));
  }

  Folder folder;
  SimBench bench{folder / "db"};
  ReportSource source{folder / "db", Badge::sign_in(bench.store, "QA")};
};

BOOST_FIXTURE_TEST_SUITE(exact_values_suite, Measuring)

BOOST_AUTO_TEST_CASE(whole_numbers_are_compared_exactly) {
  BOOST_TEST(measure("0x28FF641E8216C301", "equals = 0x28FF641E8216C302").message ==
             "v is 2954189962772660993, outside its limits (= 2954189962772660994)");
  BOOST_TEST(verdict_of(measure("0x28FF641E8216C301", "equals = 0x28FF641E8216C301")) == "pass");
  for (const char* limits : {"max = 1 << 60", "max = 2^60", "min = (1 << 60) + 2", "equals = 2^60"})
    BOOST_TEST(has(verdict_of(measure("(1 << 60) + 1", limits)), "fail at step: v is 1152921504606846977"));
  BOOST_TEST(has(verdict_of(measure("math.maxinteger", "min = 2^63")), "fail"));
  BOOST_TEST(measure("(1 << 60) + 1", "marginal_max = 1 << 60").marginal);
  BOOST_TEST(!measure("(1 << 60) + 1", "marginal_max = (1 << 60) + 1").marginal);
  BOOST_TEST(verdict_of(measure("5.0", "equals = 5")) == "pass");
}

BOOST_AUTO_TEST_CASE(a_whole_number_stays_exact_through_a_parameter) {
  for (const char* step :
       {"step { run = function(ctx) ctx:measure('v', 0xA8FF641E8216C301, { equals = ctx.params.rom }) end }",
        "step { measurements = { v = { equals = '{rom}' } }, run = function(ctx) ctx:measure('v', "
        "0xA8FF641E8216C301) end }",
        "step { measurements = { v = { min = '{rom}' } }, run = function(ctx) ctx:measure('v', "
        "0xA8FF641E8216C301) end }"}) {
    const std::string text = sequence_of(step, "VK204-25", "params = { rom = 0xA8FF641E8216C302 },");
    BOOST_TEST(has(verdict_of(bench.test(text)), "fail"));
    BOOST_TEST(verdict_of(bench.test(text, {.params = {{"rom", "0xA8FF641E8216C301"}}})) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(other_numbers_are_compared_to_14_digits_and_a_message_shows_the_difference) {
  BOOST_TEST(verdict_of(measure("3.366", "max = 3.3 * 1.02")) == "pass");
  for (const char* limits : {"max = 0.3", "equals = 0.3", "marginal_max = 0.3"}) {
    const db::RunRecord run = measure("0.1 + 0.2", limits);
    BOOST_TEST((run.outcome == db::Outcome::pass && !run.marginal), limits);
  }
  BOOST_TEST(measure("3.3660000000001", "max = 3.3 * 1.02").message ==
             "v is 3.3660000000001, outside its limits (at most 3.366)");
  BOOST_TEST(measure("1 / 3", "max = 0.3").message == "v is 0.3333333333, outside its limits (at most 0.3)");
}

BOOST_AUTO_TEST_CASE(texts_that_only_look_equal_are_shown_apart) {
  BOOST_TEST(measure("5", "equals = '5'").message == R"(v is 5, outside its limits (= "5"))");
  BOOST_TEST(measure("'ABC '", "equals = 'ABC'").message == R"(v is "ABC ", outside its limits (= "ABC"))");
  BOOST_TEST(measure("'\\u{410}BC'", "equals = 'ABC'").message ==
             R"(v is "\u{410}BC", outside its limits (= "ABC"))");
  BOOST_TEST(measure("'\\xFF\\0'", "equals = '\\xFE\\0'").message ==
             R"(v is "\xFF\x00", outside its limits (= "\xFE\x00"))");
  BOOST_TEST(has(verdict_of(measure(R"([["\xFF"]])", "equals = '\\xFF'")), "fail"));
  BOOST_TEST(verdict_of(measure("'\\xFF\\0'", "equals = '\\xFF\\0'")) == "pass");
  BOOST_TEST(measure("'ABD'", "equals = 'ABC'").message == "v is ABD, outside its limits (= ABC)");
}

constexpr const char* wide_number_and_bytes =
    "ctx:measure('rom', 0x28FF641E8216C301, { min = 0x28FF641E8216C302, max = 0x28FF641E8216C303 }) "
    "ctx:measure('raw', '\\xFF\\0', { equals = '\\xFE\\0' })";

BOOST_AUTO_TEST_CASE(every_report_and_export_has_every_digit_and_byte) {
  const std::string uuid = run(wide_number_and_bytes).uuid;
  const std::string json = source.unit(uuid).as("json");
  const std::string openhtf = only_openhtf_record().at("phases").at(0).at("measurements").dump();
  for (const std::string& text : {json, source.unit(uuid).as("html"), bytes_of_file(exported("junit")),
                                  measurements_sheet(), openhtf}) {
    for (const char* part : {"2954189962772660993", "2954189962772660995", "xFF", "xFE"})
      BOOST_TEST(has(text, part));
  }
  BOOST_TEST((contains(json, "\"ff00\"") && contains(json, "\"fe00\"")));
  BOOST_TEST(has(bytes_of_file(exported("csv")), R"(rom = 2954189962772660993 | raw = ""\xFF\x00"")"));
  BOOST_TEST(has(source.summary({}).as("html"), "2954189962772660994 to 2954189962772660995"));
}

BOOST_AUTO_TEST_CASE(marginal_limits_are_stored_exactly) {
  const std::string uuid = measure("1", "marginal_min = (1 << 60) + 1, marginal_max = (1 << 60) + 3").uuid;
  BOOST_TEST(has(source.unit(uuid).as("html"), "1152921504606846977 to 1152921504606846979"));
}

BOOST_FIXTURE_TEST_CASE(the_events_and_a_lines_server_have_them_too, Line) {
  join_with("a");
  const std::string file = folder.write(
      "s.lua", sequence_of(std::string("step { run = function(ctx) ") + wide_number_and_bytes + " end }"));
  const Json step = events_in(at("a", {"run", file, "--sim", "--fast", "--json"}).output, "step").at(0);
  BOOST_TEST(step["measurements"][0]["value"].get<std::int64_t>() == 0x28FF641E8216C301);
  at("a", {"sync"});
  BOOST_TEST(server.value("SELECT whole_max - whole FROM measurements WHERE name = 'rom'") == "2");
  BOOST_TEST(server.value("SELECT encode(bytes, 'hex') FROM measurements WHERE name = 'raw'") == "ff00");
  BOOST_TEST(has(at("a", {"export", "--line", "--format", "csv", "--out", "-"}).output,
                 R"(rom = 2954189962772660993 | raw = ""\xFF\x00"")"));
}

BOOST_AUTO_TEST_CASE(a_text_that_is_too_long_for_a_cell_is_cut_between_characters) {
  run("", "measurements = { v = { equals = ('é'):rep(40000) } },");
  std::string kept;
  for (int count = 0; count < 32'766; ++count) kept += "é";
  BOOST_TEST(contains(measurements_sheet(), "<t>" + kept + "…</t>"));
}

BOOST_AUTO_TEST_CASE(openhtf_has_a_repeated_attempt_as_skipped) {
  run("return ctx.attempt > 1", "retries = 1,");
  const Json record = only_openhtf_record();
  const Json& phases = record.at("phases");
  BOOST_TEST((record.at("outcome") == "PASS" && phases.at(1).at("outcome") == "PASS"));
  BOOST_TEST(
      (phases.at(0).at("outcome") == "SKIP" && phases.at(0).at("result").at("phase_result") == "REPEAT"));
}

BOOST_AUTO_TEST_CASE(a_cpk_from_fewer_than_30_values_is_marked) {
  for (int value = 1; value <= 30; ++value) {
    measure(std::to_string(value), "max = 100");
    if (value != 2 && value < 29) continue;
    BOOST_TEST(contains(source.summary({}).as("text"), "too few values") == (value < 30));
    BOOST_TEST(Json::parse(source.summary({}).as("json")).at("measurements").at(0).at("too_few") ==
               (value < 30));
  }
}

BOOST_AUTO_TEST_SUITE_END()
