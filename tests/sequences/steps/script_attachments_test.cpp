// What a custom step may attach to its run.
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(script_attachments_suite, SimBench)

std::string attachments_in(const db::RunRecord& run) {
  Words lines;
  for (const db::Attachment& one : run.attachments)
    lines.push_back(fmt::format("{} {} {} {}", one.attempt, one.name, one.media_type, one.bytes));
  return join(lines);
}

BOOST_AUTO_TEST_CASE(the_names_ending_gives_the_media_type_unless_the_script_does) {
  const db::RunRecord run = test_steps(custom(
      "ctx:attach('a.PNG', 'a') ctx:attach('b', 'b') ctx:attach('c.png', 'c', 'text/plain; charset=utf-8')"));
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(attachments_in(run) ==
             "1 a.PNG image/png a, 1 b application/octet-stream b, 1 c.png text/plain; charset=utf-8 c");
}

BOOST_AUTO_TEST_CASE(a_repeated_name_and_a_failed_attempt_lose_nothing) {
  const db::RunRecord run =
      test_steps(custom("ctx:attach('a.csv', 'x') if ctx.attempt == 2 then return end "
                        "ctx:attach('a-2.csv', 'y') ctx:attach('a.csv', 'z') return false",
                        "retries = 1,"));
  BOOST_TEST(attachments_in(run) ==
             "1 a.csv text/csv x, 1 a-2.csv text/csv y, 1 a-3.csv text/csv z, 2 a.csv text/csv x");
}

BOOST_AUTO_TEST_CASE(a_mistake_is_the_sequences_error_and_the_run_is_stored_with_what_came_before) {
  struct Mistake {
    const char* body;
    const char* message;
    std::int64_t kept;
  };
  for (const Mistake& mistake : std::vector<Mistake>{
           {"ctx:attach('', 'x')", "from 1 to 100 bytes", 0},
           {"ctx:attach(('n'):rep(101), 'x')", "from 1 to 100 bytes", 0},
           {"ctx:attach('a\\0b', 'x')", "not one line of text", 0},
           {"ctx:attach('a', 5)", "data must be a string", 0},
           {"ctx:attach('a', 'x', 'csv')", "a media type looks like", 0},
           {"ctx:attach('a', 'x', 'text/csv\\n')", "a media type looks like", 0},
           {"ctx:attach('a', ('x'):rep(1000001))",
            "1000001 bytes, and an attachment may have at most 1000000", 0},
           {"while true do ctx:attach('a', '') end", "at most 100 attachments", 100},
           {"while true do ctx:attach('a', ('x'):rep(1000000)) end", "may have at most 4000000", 4}}) {
    const db::RunRecord run = test_steps(custom(mistake.body));
    BOOST_TEST((run.outcome == db::Outcome::error && run.cause == "sequence"), mistake.body);
    BOOST_TEST(has(run.message, mistake.message));
    const auto stored = store.read([&](db::Connection& connection) {
      return connection.integer(
          "SELECT (SELECT count(*) FROM attachments WHERE run_id = ?1) FROM runs WHERE id = ?1", {run.id});
    });
    BOOST_TEST(stored.value() == mistake.kept);
  }
}

BOOST_AUTO_TEST_CASE(a_standard_step_can_attach_after_a_script_has_used_all_the_room) {
  Sequence sequence =
      loaded(sequence_of(custom("for i = 1, 100 do ctx:attach('a', ('x'):rep(40000)) end") + "recover {},"));
  sequence.steps.at(1).action = [](StepApi& step) { step.attach("glass.jpg", "image/jpeg", "picture"); };
  SlotEquipment equipment{clock, *link, roles_of(jig.get()), *person};
  const db::RunRecord run = test_unit(sequence, equipment, recorder, ledger, {});
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(run.attachments.at(100).name == "glass.jpg");
}

BOOST_AUTO_TEST_SUITE_END()
