// Flow control and prompts.
#include "fixtures/base/text.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(engine_suite, SimBench)

std::string outcomes(const db::RunRecord& run) {
  Words words;
  for (const db::Attempt& attempt : run.attempts) words.emplace_back(name_of(attempt.outcome));
  return join(words, " ");
}

/// Gives one answer to everything, or none.
struct Answering final : Operator {
  Answering(Clock& time, std::optional<std::string> text) : clock(time), reply(std::move(text)) {}
  void ask(const Prompt& /*prompt*/) override {}
  std::optional<std::string> answer(Duration /*wait*/) override { return clock.sleep(100s), reply; }
  void close() override {}
  void show(const Guide& /*guide*/) override {}
  void tell(const Message& /*text*/) override {}
  Clock& clock;
  std::optional<std::string> reply;
};

BOOST_AUTO_TEST_CASE(a_failure_stops_the_run_unless_the_step_says_continue) {
  BOOST_TEST(outcomes(test_steps(custom("return false") + custom(""))) == "fail skip");
  const db::RunRecord run =
      test_steps("recover {}," + custom("ctx:fail('D2 is dark')", "on_fail = 'continue',") + custom("") +
                 "data_lock { levels = { 'setting' } }");
  BOOST_TEST(outcomes(run) == "pass fail pass skip");
  BOOST_TEST(verdict_of(run) == "fail at step: D2 is dark");
  BOOST_TEST(unit().saved().lock == 0);
}

BOOST_AUTO_TEST_CASE(every_attempt_is_recorded_and_the_last_one_counts) {
  const db::RunRecord run =
      test_steps(custom("ctx:measure('try', ctx.attempt, { min = 3 })", "retries = 5,"));
  BOOST_TEST(outcomes(run) == "fail fail pass");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(run.attempts[1].measurements.at(0).number.value() == 2);
  BOOST_TEST(outcomes(test_steps(custom("return false", "retries = 1,"))) == "fail fail");
  BOOST_TEST(outcomes(test_steps(custom("error('bug')", "retries = 3, on_fail = 'continue',") +
                                 custom(""))) == "error skip");
}

BOOST_AUTO_TEST_CASE(a_retry_that_is_skipped_leaves_the_failure_standing) {
  const db::RunRecord run = SimBench().test_steps(
      "recover {}, step { retries = 1, run = (function() local tries = 0 return function(ctx) tries = tries "
      "+ 1 if tries > 1 then ctx:skip('no') end ctx:fail('dim') end end)() },");
  BOOST_TEST((run.outcome == db::Outcome::fail && run.message == "dim"), run.message);
}

BOOST_AUTO_TEST_CASE(a_write_with_retries_is_proved_within_each_attempt) {
  load("VK204-25", "data_not_saved");
  const db::RunRecord run = test_steps("recover {}, write_identity { retries = 1 }");
  BOOST_TEST(outcomes(run) == "pass fail fail");
  BOOST_TEST(run.serial == "1");
}

BOOST_AUTO_TEST_CASE(neighbouring_writes_share_one_power_cycle) {
  test_shipped();
  BOOST_TEST(unit().boots() == 3);
}

BOOST_AUTO_TEST_CASE(a_write_that_was_not_proved_is_not_a_pass) {
  load("VK204-25", "baud_not_saved");
  const db::RunRecord run = test_shipped();
  BOOST_TEST(name_of(write_of(run, "baud").status) == "failed");
  BOOST_TEST(name_of(write_of(run, "customer_data").status) == "unverified");
  BOOST_TEST(name_of(step_of(run, "write_identity").outcome) == "skip");
}

BOOST_AUTO_TEST_CASE(conditions_see_typed_parameters) {
  const std::string text = sequence_of(
      custom("") + custom("return false", "when = function(ctx) return ctx.params.limit > 5 end,") +
          "group { when = '{extra}', steps = { " + custom("return false") + " } }",
      "VK204-25", "params = { limit = 1, extra = false },");
  BOOST_TEST(outcomes(test(text)) == "pass skip skip");
  BOOST_TEST(outcomes(test(text, {.params = {{"limit", "0x10"}}})) == "pass fail skip");
  BOOST_TEST(outcomes(test(text, {.params = {{"extra", "Yes"}}})) == "pass skip fail");
}

BOOST_AUTO_TEST_CASE(a_run_in_which_nothing_ran_does_not_pass) {
  BOOST_TEST(
      has(verdict_of(test_steps(custom("", "when = false,"), "setup = function() end,")), "no step ran"));
}

BOOST_AUTO_TEST_CASE(teardown_runs_and_the_bench_ends_safe_after_a_failed_setup) {
  const db::RunRecord run = test_steps(custom(""),
                                       "setup = function(ctx) ctx.jig:power(true) ctx.jig:contact('M', true) "
                                       "error('bug') end, teardown = function() end,");
  BOOST_TEST(outcomes(run) == "error skip pass");
  BOOST_TEST(is_safe());
}

BOOST_AUTO_TEST_CASE(a_failure_after_the_lock_takes_the_lock_off_again) {
  const std::string teardown = "teardown = function(ctx) ctx.jig:power(false) return false end,";
  BOOST_TEST(
      has(verdict_of(test_steps("recover {}, data_lock { levels = { 'command', 'setting' } }", teardown)),
          "fail at teardown"));
  BOOST_TEST(unit().saved().lock == 0);
  BOOST_TEST(
      has(verdict_of(test_steps("recover {}," + custom("ctx.unit:save_lock(0x10)") + custom("return false"))),
          "fail at step"));
  BOOST_TEST(unit().saved().lock == 0);
}

BOOST_AUTO_TEST_CASE(only_yes_is_good_and_the_operators_time_is_free_unless_a_timeout_is_set) {
  for (const char* answer : {"no", "", "ok", "yes please"}) {
    person = std::make_unique<Answering>(clock, answer);
    BOOST_TEST(has(verdict_of(test_steps(custom("ctx:yes_no('Lit?')"))), "fail"));
  }
  person = std::make_unique<Answering>(clock, " Yes");
  BOOST_TEST(verdict_of(test_steps(custom("ctx:yes_no('Lit?') ctx:sleep(1)"))) == "pass");
  BOOST_TEST(has(verdict_of(test_steps("display_check {}")), "fail at display_check: the number typed"));
  person = std::make_unique<Answering>(clock, std::nullopt);
  BOOST_TEST(has(verdict_of(test_steps("display_check { timeout_s = 5 }")),
                 "error at display_check: timed out: nobody answered"));
  BOOST_TEST(has(verdict_of(test_steps("display_check {}")),
                 "aborted at display_check: nobody answered for 15 minutes"));
}

BOOST_AUTO_TEST_CASE(a_stop_at_any_step_aborts_and_leaves_the_unit_unlocked) {
  struct StopAt : Progress {
    void step_started(const db::Attempt& attempt) override { armed = attempt.step == step; }
    void traced(db::Micros /*at*/, db::Channel /*channel*/, std::string_view /*bytes*/) override {
      if (armed) source.request_stop();
    }
    int step = 0;
    bool armed = false;
    std::stop_source source;
  };
  fit_meter();
  for (int step = 1; step <= 12; ++step) {
    StopAt stopper;
    stopper.step = step;
    load("VK204-25");
    BOOST_TEST(has(verdict_of(test(shipped_text("VK204-25"), {}, {stopper.source.get_token(), &stopper})),
                   "aborted"));
    BOOST_TEST((is_safe() && unit().saved().lock == 0));
  }
}

BOOST_AUTO_TEST_SUITE_END()
