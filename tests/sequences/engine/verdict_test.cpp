// How measurements, failures and errors decide a run.
#include "fixtures/base/text.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(verdict_suite, SimBench)

BOOST_AUTO_TEST_CASE(limits_are_inclusive_and_marginal_values_are_flagged) {
  const auto measuring = [this](const std::string& value) {
    const db::RunRecord run =
        test_steps(custom("ctx:measure('v', " + value + ")",
                          "measurements = { v = { unit = 'V', min = 4, max = 6, marginal_max = 5.5 } },"));
    return std::string(name_of(run.outcome)) + (run.marginal ? " marginal" : "");
  };
  BOOST_TEST(measuring("4") == "pass");
  BOOST_TEST(measuring("6") == "pass marginal");
  for (const char* bad : {"3.99", "6.01", "0/0", "math.huge"}) BOOST_TEST(measuring(bad) == "fail");
  for (const char* bug : {"nil", "'5'", "true", "{}"}) BOOST_TEST(measuring(bug) == "error");
}

BOOST_AUTO_TEST_CASE(no_script_can_turn_a_bad_result_into_a_pass) {
  for (const char* body :
       {"ctx:measure('v', 9, { max = 1 }) return true", "pcall(ctx.fail, 'bad')", "ctx:measure('lit', false)",
        "return nil, 'bad'", "ctx:measure('v', 9, { max = 1 }) ctx:measure('v', 0, { max = 1 })",
        "ctx:measure('v', 9, { max = 1 }) ctx:skip('no')"}) {
    BOOST_TEST(has(verdict_of(test_steps(custom("") + custom(body))), "fail at step"), body);
  }
  BOOST_TEST(has(verdict_of(test_steps(custom("", "measurements = { 'supply' },"))),
                 "never set the measurement 'supply'"));
  BOOST_TEST(has(verdict_of(test_steps(custom("local l = { mx = 1 } pcall(ctx.measure, 'v', 9, l)"))),
                 "did you mean 'max'"));
  BOOST_TEST(has(verdict_of(test_steps(custom("return 'fail'"))), "error at step"));
}

BOOST_AUTO_TEST_CASE(a_failure_stands_over_a_later_bug_and_the_message_has_both) {
  const std::string failing = custom("ctx:fail('D2 is dark')", "on_fail = 'continue',");
  for (const db::RunRecord& run :
       {test_steps(failing, "teardown = function() error('bug') end,"),
        test_steps(failing, "teardown = { " + custom("error('bug')") + " },"),
        test_steps(failing + custom("error('bug')")),
        test_steps(failing + custom("", "when = function() return error('bug') end,"))}) {
    BOOST_TEST(has(verdict_of(run), "fail at step: D2 is dark; then"));
    BOOST_TEST((run.cause == "D# is dark" && run.message.ends_with("bug")), run.message);
  }
  const db::RunRecord late = test_steps(failing + custom("ctx:sleep(9)", "timeout_s = 1,"));
  BOOST_TEST((late.outcome == db::Outcome::fail && contains(late.message, "endless loop")), late.message);
  BOOST_TEST(
      verdict_of(test_steps(custom("ctx:measure('v', 9, { max = 1 }) error('bug')"))) ==
      "fail at step: v is 9, outside its limits (at most 1); then 'Step 1' had an error: test.lua:1: bug");
}

BOOST_AUTO_TEST_CASE(a_bug_with_no_failure_before_it_is_a_station_error) {
  BOOST_TEST(has(verdict_of(test_steps(custom(""), "teardown = function() error('bug') end,")), "error at"));
  BOOST_TEST(has(verdict_of(test_steps(custom("error('bug')"), "teardown = function() return false end,")),
                 "error at"));
}

BOOST_AUTO_TEST_CASE(faulty_equipment_overrides_a_failure_except_in_teardown_and_keeps_its_diagnosis) {
  struct Unplugged final : Operator {
    void ask(const Prompt& /*prompt*/) override { throw StationError("the cable is out"); }
    std::optional<std::string> answer(Duration /*wait*/) override { return std::nullopt; }
    void close() override {}
    void show(const Guide& /*guide*/) override {}
    void tell(const Message& /*text*/) override {}
  };
  person = std::make_unique<Unplugged>();
  const std::string measuring = "ctx:measure('v', 9, { max = 1 }) ";
  const std::string failing = custom(measuring, "on_fail = 'continue',");
  const std::string asking = custom("ctx:confirm('Go')");
  for (const std::string& steps : {failing + asking, custom(measuring + "ctx:confirm('Go')")})
    BOOST_TEST(
        has(verdict_of(test_steps(steps)), "error at step: the cable is out; 'Step 1' also failed: v is 9"));
  BOOST_TEST(
      verdict_of(test_steps(failing, "teardown = { " + asking + " },")) ==
      "fail at step: v is 9, outside its limits (at most 1); then 'Step 2' had an error: the cable is out");
}

BOOST_AUTO_TEST_SUITE_END()
