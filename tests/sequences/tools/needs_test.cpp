// What a sequence needs of a bench, what the bench file offers, and what stands in under the simulator.
#include "fixtures/instruments/wire/scpi_replies.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/tools/tool_fit.hpp"
#include "station/engineering/coverage.hpp"
#include "station/gui/presenters/editor/completion.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(needs_suite)

const std::string real_slot = "[[slot]]\nlink = \"serial:/nowhere/unit\"\njig = \"manual\"\n";
const std::string simulated_slot = "[[slot]]\nlink = \"sim\"\njig = \"sim\"\n";
const std::string dmm_table = "[instrument.dmm]\nat = \"tcp:127.0.0.1:5025\"\n";
const std::string description = R"(good_unit = {
  instruments = { DMM = { ["READ?"] = { 1.5, "+2.5E0" }, ["MEAS:VOLT? *"] = 5, ["OPEN?"] = "+9.90000000E+37",
                          ["BOTH?"] = "1.0,-9.9E37", ["MODE?"] = "VOLT",
                          ["VAST?"] = "+1.0E+38", ["SMU?"] = "5.0,0.1872,9.91E37", ["ID?"] = "12E45" } },
  programs = { flash = { { status = 1 }, { output = "done" } } } },)";

std::string lack(const std::string& bench, const std::string& steps, const std::string& more = {}) {
  return thrown_by<BadInput>(
      [&] { require_tools(loaded(sequence_of(steps, "VK204-25", more)), parse_bench(bench, "b.toml"), {}); });
}

std::string described_verdict(const std::string& body) {
  return verdict_of(SimBench().test_steps(custom("local dmm = ctx:instrument('dmm') " + body), description));
}

BOOST_AUTO_TEST_CASE(a_literal_name_that_the_bench_lacks_is_refused_with_its_line) {
  BOOST_TEST(lack(real_slot + dmm_table, custom("ctx:instrument('DMM')")) == "nothing was thrown");
  BOOST_TEST(
      has(lack(real_slot + dmm_table, "\n" + custom("ctx:instrument 'dvm'")),
          "test.lua:2: the bench has no instrument 'dvm', only dmm: add [instrument.dvm] to a bench file"));
  BOOST_TEST(has(lack(real_slot + dmm_table, custom("ctx:program('dmm', 1)")), "no program 'dmm'"));
  BOOST_TEST(lack(real_slot, custom("print('ctx:program(\"a\")') --[[ ctx:program('b') ]]")) ==
             "nothing was thrown");
}

BOOST_AUTO_TEST_CASE(a_step_that_is_switched_off_needs_nothing) {
  const std::string step = custom("ctx:program('flash')", "when = '{flash}',");
  BOOST_TEST(lack(real_slot, step, "params = { flash = false },") == "nothing was thrown");
  BOOST_TEST(has(lack(real_slot, step, "params = { flash = true },"), "no program 'flash'"));
}

BOOST_AUTO_TEST_CASE(computed_names_are_declared_for_each_slot) {
  const std::string step = custom("ctx:instrument('dmm' .. ctx.slot)");
  const std::string needs = "params = { kind = 'dmm' }, needs = { instruments = { '{kind}{slot}' } },";
  const std::string bench = simulated_slot + replaced(dmm_table, "dmm", "dmm1");
  BOOST_TEST(lack(bench, step, needs) == "nothing was thrown");
  BOOST_TEST(has(lack(simulated_slot + bench, step, needs), "no instrument 'dmm2'"));
  BOOST_TEST(has(lack(bench, step, "needs = { instrument = {} },"), "did you mean 'instruments'?"));
}

BOOST_AUTO_TEST_CASE(a_description_never_stands_in_where_the_link_is_a_port) {
  const std::string step = custom("ctx:instrument('dmm') ctx:program('flash')");
  BOOST_TEST(lack(simulated_slot, step, description) == "nothing was thrown");
  BOOST_TEST(has(lack(real_slot, step, description), "no instrument 'dmm'"));
  BOOST_TEST(has(lack("simulated = true\n" + real_slot, step, description), "no program 'flash'"));
  BOOST_TEST(has(lack(simulated_slot, step), "good_unit = { programs = { flash = { status = 0"));
}

BOOST_AUTO_TEST_CASE(described_replies_come_in_turn) {
  BOOST_TEST(described_verdict(R"(
    dmm:write("CONF:VOLT")
    assert(dmm:number("read?") == 1.5 and dmm:query("READ?") == "+2.5E0" and dmm.number("READ?") == 2.5)
    assert(dmm:number("MEAS:VOLT? 10") == 5)
    assert(ctx:program("flash").status == 1 and ctx:program("flash", "x").output == "done"))") == "pass");
}

BOOST_AUTO_TEST_CASE(an_undescribed_question_shows_what_to_write) {
  const std::string verdict = described_verdict("pcall(dmm.query, dmm, 'MEAS:RES?')");
  BOOST_TEST(verdict.starts_with("error"));
  BOOST_TEST(has(verdict, R"(good_unit = { instruments = { dmm = { ["MEAS:RES?"] = 5.0 } } })"));
}

BOOST_AUTO_TEST_CASE(an_overload_passes_no_limit) {
  for (const char* body :
       {"ctx:measure('r', dmm:number('OPEN?'), { min = 1e6 })",
        "ctx:measure('g', 1 / dmm:number('OPEN?'), { max = 1 })",
        "if dmm:number('OPEN?') < 4 then ctx:fail('low') end", "dmm:number('OPEN?') ctx:skip('no')",
        "ctx:measure('r', tonumber(dmm:query('OPEN?')), { min = 1e6 })",
        "ctx:measure('r', tonumber(dmm:query('OPEN?')) / 1e6, { min = 1 })",
        "ctx:measure('dB', 20 * math.log(tonumber(dmm:query('OPEN?')), 10), { min = 6 })",
        "ctx:measure('g', 1 / tonumber(dmm:query('OPEN?')), { max = 1 })",
        "ctx:measure('dB', math.log(-dmm:query('BOTH?'):match(',(.*)')), { min = 6 })",
        "ctx:measure('dB', math.log(dmm:query('VAST?') + 0), { min = 6 })",
        "ctx:measure('v', tonumber(dmm:query('BOTH?'):match(',(.*)')), { max = 5 })"})
    BOOST_TEST(described_verdict(body).starts_with("fail at step"), body);
  for (const char* body :
       {"ctx:measure('mV', dmm:query('BOTH?'):match('(.*),') * 1000, { min = 0 })",
        "local v, a = dmm:query('SMU?'):match('(.-),(.-),') ctx:measure('W', v * a, { max = 1 })",
        "dmm:query('ID?') ctx:measure('v', 3, { min = 1 })"})
    BOOST_TEST(described_verdict(body) == "pass", body);
  BOOST_TEST(numbers_in_reply("0030D3A41E45").empty());
  BOOST_TEST(numbers_in_reply("5.0,-9.9E37 OHM").at(1).is_overload());
  BOOST_TEST((is_cut_block("#15ab") && !is_cut_block("#15abcde") && !is_cut_block("#HFF")));
  // A script may see it as text, and try a higher range.
  BOOST_TEST(described_verdict("dmm:query('OPEN?') ctx:measure('v', dmm:number('READ?'), { min = 1 })") ==
             "pass");
}

BOOST_AUTO_TEST_CASE(an_overload_proves_no_write) {
  const auto verdict = [](const std::string& question) {
    const std::string prove = "writes = 'glow', prove = function(ctx) return ctx:instrument('dmm'):number('" +
                              question + "') > 1 end,";
    return verdict_of(
        SimBench().test_steps("recover {}, " + custom("ctx.unit:save_brightness(2)", prove), description));
  };
  BOOST_TEST(verdict("READ?") == "pass");
  BOOST_TEST(verdict("OPEN?").starts_with("fail at step"));
}

BOOST_AUTO_TEST_CASE(misuse_of_an_instrument_cannot_be_caught) {
  for (const char* call : {"dmm:number('MODE?')", "dmm:write('READ?')", "dmm:query('READ?\\nREAD?')",
                           "dmm:write('')", "ctx:instrument('d' .. 'vm')"})
    BOOST_TEST(described_verdict(fmt::format("pcall(function() {} end)", call)).starts_with("error"), call);
  BOOST_TEST(described_verdict("dmm:write('DISP:TEXT \"ready?\"')") == "pass");
}

BOOST_AUTO_TEST_CASE(coverage_runs_on_the_description) {
  const std::string steps = "recover {}," + custom("ctx:instrument('dmm'):number('READ?')");
  BOOST_TEST(measure_coverage(*loaded(sequence_of(steps)).text, {}, {}).faults.empty());
  const Coverage described =
      measure_coverage(*loaded(sequence_of(steps, "VK204-25", description)).text, {}, {});
  BOOST_TEST(described.false_failures.empty());
  BOOST_TEST(described.count(Coverage::Finding::caught) > 0);
}

BOOST_AUTO_TEST_CASE(check_finds_slips_in_calls_and_descriptions) {
  const auto problem = [](const std::string& body, const std::string& more = {}) {
    return thrown_by<BadInput>([&] { loaded(sequence_of(custom(body), "VK204-25", more)); });
  };
  BOOST_TEST(has(problem("ctx:instrument('dmm'):qurey('A?')"), "did you mean 'query'?"));
  BOOST_TEST(has(problem("local dmm = ctx:instrument('dmm') dmm:numbr('A?')", description), "'number'?"));
  BOOST_TEST(problem("local t = ctx:instrument('dmm'):query('A?') t:lower()") == "nothing was thrown");
  BOOST_TEST(has(problem("ctx:program('/bin/true')"), "cannot name the bench's program"));
  BOOST_TEST(has(problem("", "good_unit = { instruments = { dmm = 5 } },"), "give each question of 'dmm'"));
  BOOST_TEST(has(problem("", "good_unit = { programs = { a = { statu = 1 } } },"), "did you mean 'status'?"));
}

BOOST_AUTO_TEST_CASE(the_editor_offers_an_instruments_functions) {
  for (const std::string text : {"ctx:instrument('dmm'):", "local dmm = ctx:instrument('dmm')\ndmm:"})
    BOOST_TEST(join(gui::complete_at(text, text.size()).words) == "number, query, write");
}

BOOST_AUTO_TEST_CASE(mistakes_in_the_bench_file_are_named) {
  for (const auto& [tables, complaint] : std::map<std::string, std::string>{
           {"[instrument]\nat = \"tcp:127.0.0.1:1\"", "write [instrument.NAME]"},
           {"[[program]]\ncommand = [\"true\"]", "write [program.NAME]"},
           {"[instrument.dmm]\nat = \"gpib:22\"", "b.toml:5: 'gpib:22' is not an instrument's address"},
           {"[instrument.dmm]\nat = \"serial:/nowhere/unit\"", "is used twice"},
           {"[instrument.\"a b\"]\nat = \"tcp:127.0.0.1:1\"", "a name has up to 64"},
           {dmm_table + "baud = 9600", "baud goes only with"},
           {dmm_table + "[instrument.other]\nat = \"tcp:LOCALHOST:5025\"", "is also the instrument 'dmm'"},
           {dmm_table + "[instrument.DMM]\nat = \"tcp:127.0.0.1:1\"", "is given twice"},
           {"[program.flash]\ncommand = []", "with the program first"},
           {"[program.flash]\ncommand = \"avrdude -p m328p\"", "command"},
           {"[program.flash]\ncommand = [\"a\", 1]", "command"},
           {"[program.flash]", "command is missing"}})
    BOOST_TEST(has(thrown_by<BadInput>([&, &more = tables] { parse_bench(real_slot + more, "b.toml"); }),
                   complaint));
}

BOOST_AUTO_TEST_SUITE_END()
