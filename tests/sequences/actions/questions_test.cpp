// A person's slip is never recorded as a unit's fault, and nobody confirms what the station can see.
#include "tests/support/checks.hpp"
#include "tests/support/simulated/counting_operator.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct ManualBench : SimBench {
  ManualBench() {
    jig = nullptr;
    auto counting = std::make_unique<CountingOperator>(rig);
    who = counting.get();
    person = std::move(counting);
  }

  /// Each of these answers goes, once and in turn, to the next prompt whose text holds its part.
  void slips(std::vector<std::pair<std::string, std::string>> list) {
    who->slip = [list = std::move(list)](const Prompt& prompt) mutable -> std::optional<std::string> {
      if (list.empty() || !contains(prompt.text, list.front().first)) return std::nullopt;
      const std::string answer = list.front().second;
      list.erase(list.begin());
      if (answer == "EOF") throw InputEnded("the input ended");
      return answer;
    };
  }

  CountingOperator* who;
};

BOOST_FIXTURE_TEST_SUITE(questions_suite, ManualBench)

std::string answer_on_record(const db::RunRecord& run, const std::string& name) {
  for (const db::Attempt& attempt : run.attempts) {
    if (const db::Measurement* found = find_named(attempt.measurements, name)) return found->value_text();
  }
  return "not on the record";
}

BOOST_AUTO_TEST_CASE(the_standard_sequence_takes_45_actions_with_its_scan_and_drops_no_proof) {
  const db::RunRecord run = test_shipped();
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(1 + who->actions == 45);
  for (const char* setting : {"baud", "customer_data", "lock"})
    BOOST_TEST(name_of(write_of(run, setting).status) == "verified");
  BOOST_TEST(is_safe());
}

BOOST_AUTO_TEST_CASE(every_button_says_what_it_records) {
  for (const char* model : {"VK204-25", "VK202-25-classic", "VFD2041"}) {
    for (const char* fault :
         {"good", "dead", "?row_open", "output_stuck_low", "dot_dead", "brightness_stuck", "hold_up"}) {
      load(model, fault);
      test_shipped();
    }
  }
  BOOST_TEST(who->prompts.size() > 200U);
  for (const Prompt& prompt : who->prompts) {
    BOOST_TEST((prompt.kind >= PromptKind::text || !prompt.accept.empty()), prompt.text);
    BOOST_TEST((prompt.kind != PromptKind::yes_no || !prompt.reject.empty()), prompt.text);
  }
}

BOOST_AUTO_TEST_CASE(a_mistyped_code_gets_one_second_code) {
  slips({{"Type the number", "12"}});
  db::RunRecord run = test_shipped();
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(has(answer_on_record(run, "screen code, first answer"), "12 for "));
  BOOST_TEST(has(answer_on_record(run, "screen code, second answer"), " for "));
  slips({{"Type the number", "12"}, {"new number", "34"}});
  BOOST_TEST(test_shipped().cause == "screen code");
}

BOOST_AUTO_TEST_CASE(the_first_code_typed_correctly_at_the_second_question_is_proof_too) {
  std::string first_code;
  who->slip = [&](const Prompt& prompt) -> std::optional<std::string> {
    if (prompt.kind != PromptKind::screen_code) return std::nullopt;
    if (!first_code.empty()) return first_code;
    first_code = trimmed(join(unit().lines(), ""));
    return "0000";
  };
  BOOST_TEST(verdict_of(test_shipped()) == "pass");
}

BOOST_AUTO_TEST_CASE(a_no_can_be_taken_back_at_the_question_that_follows_it) {
  for (const auto& [first, next] :
       {std::pair{"Pattern 1", "Is every dot lit?"}, {"lamps lit", "Type the numbers"}}) {
    slips({{first, "no"}, {next, "again"}});
    BOOST_TEST(verdict_of(test_shipped()) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(a_key_that_was_called_dead_is_asked_for_once_more) {
  slips({{"Press key B", "ok"}});
  db::RunRecord run = test_shipped();
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(answer_on_record(run, "key B, first answer") == "dead");
  BOOST_TEST(answer_on_record(run, "key B, second answer") == "\"B\"");
  slips({{"Press key B", "ok"}, {"Press key B once more", "ok"}});
  BOOST_TEST(test_shipped().cause == "key B open");
}

BOOST_AUTO_TEST_CASE(a_no_is_taken_back_only_by_asking_for_that_and_only_once) {
  for (const char* pattern : {"Pattern 1", "Pattern 3"}) {
    slips({{pattern, "no"}, {"This fails", "again"}});
    BOOST_TEST(verdict_of(test_shipped()) == "pass");
    slips({{pattern, "no"}, {"This fails", "yes"}});
    BOOST_TEST(has(verdict_of(test_shipped()), "fail at display_check"));
  }
  slips({{"Pattern 2", "no"}, {"This fails", "again"}, {"Pattern 2", "no"}, {"This fails", "again"}});
  const db::RunRecord run = test_shipped();
  BOOST_TEST(run.cause == "bad dots");
  BOOST_TEST(answer_on_record(run, "pattern 2, first answer") == "no");
}

BOOST_AUTO_TEST_CASE(the_first_answer_stands_when_the_input_ends) {
  slips({{"Pattern 2", "no"}, {"This fails", "EOF"}});
  BOOST_TEST(test_shipped().cause == "bad dots");
  slips({{"Type the number", "12"}, {"new number", "EOF"}});
  BOOST_TEST(test_shipped().cause == "screen code");
}

BOOST_AUTO_TEST_CASE(a_slip_about_the_lamps_is_corrected) {
  for (const char* typed : {"1 3 5", "2"}) {
    slips({{"lamps lit", "no"}, {"Type the numbers", typed}});
    const db::RunRecord run = test_shipped();
    BOOST_TEST(verdict_of(run) == "pass");
    BOOST_TEST(answer_on_record(run, "lamps 1 3 5, first answer") != "not on the record");
  }
}

BOOST_AUTO_TEST_CASE(three_patterns_show_every_stuck_bridged_or_swapped_pair) {
  for (int a = 1; a <= most_outputs; ++a) {
    for (int b = a + 1; b <= most_outputs; ++b) {
      for (const bool bridged : {true, false}) {
        sim::Build build(model_named("VK204-25"));
        (bridged ? build.outputs.bridged : build.outputs.swapped) = {a, b};
        load(build);
        BOOST_TEST(test_steps("recover {}, gpo_loop {}").cause ==
                   fmt::format("outputs {} and {} {}", a, b, bridged ? "bridged" : "swapped"));
      }
    }
    for (const char* level : {"high", "low"}) {
      load("VK204-25", fmt::format("output_stuck_{}:{}", level, a));
      BOOST_TEST(test_steps("recover {}, gpo_loop {}").cause == fmt::format("output {} stuck {}", a, level));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_operator_points_to_the_bad_cell_and_the_record_says_who_judged) {
  load("VK204-25", "dot_dead:57");
  const db::RunRecord run = test_shipped();
  BOOST_TEST(has(run.message, "row 3, column 17: a dot is missing or stuck"));
  BOOST_TEST(answer_on_record(run, "judged by") == "the operator");
}

BOOST_AUTO_TEST_CASE(a_confirmation_given_too_early_blames_no_unit) {
  for (const char* model : {"VK204-25", "VK202-25-classic", "AL204", "VFD2041"}) {
    for (const char* arrival : {"good", "odd_rate"}) {
      who->slip = nullptr;
      who->prompts.clear();
      load(model, arrival);
      test_shipped();
      const std::size_t requests = who->prompts.size();
      // A VFD2041 that stays off is asked about next, and its operator can then look again.
      for (std::size_t skipped = model_named(model).has_address_jumpers() ? 1 : 0; skipped < requests;
           ++skipped) {
        std::string what;
        who->slip = [&, at = std::size_t{0}](const Prompt& prompt) mutable -> std::optional<std::string> {
          if (at++ != skipped || !sim::needs_hands(prompt)) return std::nullopt;
          what = prompt.text;
          return "ok";
        };
        load(model, arrival);
        const db::RunRecord run = test_shipped();
        BOOST_TEST(verdict_of(run) == "pass", model << " " << arrival << ", " << skipped << ", '" << what
                                                    << "' not done: " << verdict_of(run));
      }
    }
  }
}

BOOST_FIXTURE_TEST_CASE(a_jig_finds_an_open_line_in_less_than_one_and_a_half_seconds, SimBench) {
  for (const char* axis : {"row", "column"}) {
    for (int line = 1; line <= keypad_lines; ++line) {
      load("VK204-25", fmt::format("{}_open:{}", axis, line));
      const db::RunRecord run = test_shipped();
      BOOST_TEST(run.cause == fmt::format("{} {} open", axis, line));
      BOOST_TEST(db::seconds(step_of(run, "keypad_loop").duration) < 1.5);  // On the virtual clock.
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
