// One board, one label, one serial: a conflict stops the run before any write, and only QA resolves it.
#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/staff/users.hpp"
#include "db/units/wording.hpp"
#include "db/upkeep/integrity.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/unit_history.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/unit_decisions.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct LabelBench : SimBench {
  db::RunRecord scan(const std::string& label, const std::string& keys = "serial = 'VK{n:3}'",
                     const RunOptions& options = {}) {
    return test(sequence_of("recover {}, write_identity { " + keys + " }, keypad_loop {}",
                            unit().build().model->id()),
                {.order = "7", .label = label}, options);
  }
  /// "pass VK001", or the cause and the message of a run that was turned away with nothing written.
  std::string outcome_of(const std::string& label, const std::string& keys = "serial = 'VK{n:3}'") {
    const int saves = unit().saves();
    const db::RunRecord run = scan(label, keys);
    if (!run.was_turned_away()) return fmt::format("{} {}", name_of(run.outcome), run.serial);
    BOOST_TEST((unit().saves() == saves && run.writes.empty() && run.serial.empty() && is_safe()));
    return run.cause + ": " + run.message;
  }
  void load_blank(const std::string& faults = {}) { load(unit().build().model->id(), faults); }
  void load_again(const sim::Settings& saved) {
    sim::Build build(*unit().build().model);
    build.saved = saved;
    load(build);
  }
  std::string objection_to(const std::string& name) {
    return store.read(
        [&](db::Connection& c) { return db::objection_to(reports::load_history(c, name).standing); });
  }
  reports::Summary summary() {
    return store.read([](db::Connection& c) { return reports::summarise(c, {}); });
  }
  std::string problems() { return join(store.read(db::check_integrity).problems); }

  Badge qa = Badge::sign_in(store, "inspector");
};

BOOST_FIXTURE_TEST_SUITE(labels_suite, LabelBench)

BOOST_AUTO_TEST_CASE(a_board_that_was_left_in_does_not_pass_for_the_next) {
  for (const auto& [model, serial] : {std::pair{"VK204-25", "1"}, {"VK202-25-classic", "2"}}) {
    load(model);
    const std::string first = std::string("A-") + model;
    BOOST_TEST(outcome_of(first, "") == std::string("pass ") + serial);
    BOOST_TEST(
        has(outcome_of("BOARD-B", ""),
            fmt::format(
                "label conflict: label BOARD-B was scanned, but the board in the slot is {}, with serial {}",
                first, serial)));
    BOOST_TEST(objection_to(first) == "");
  }
  BOOST_TEST(objection_to("BOARD-B") == "it has not passed in production");
  BOOST_TEST((summary().yield.units == 2 && summary().errors == 2));
  load_blank();
  BOOST_TEST(outcome_of("BOARD-B", "") == "pass 3");
  BOOST_TEST(problems() == "");
}

BOOST_AUTO_TEST_CASE(a_label_that_has_a_serial_takes_no_other_board) {
  outcome_of("A");
  load_blank();
  outcome_of("");
  BOOST_TEST(
      has(outcome_of("A"), "label A goes with serial VK001, but the board in the slot holds serial VK002"));
  BOOST_TEST(has(outcome_of("vk001"), "label vk001 goes with serial VK001, but"));
  load_blank();
  BOOST_TEST(has(outcome_of("A"), "label A goes with serial VK001, but the board in the slot has no serial"));
  load_blank("foreign_serial");
  BOOST_TEST(has(outcome_of("A", "foreign = 'overwrite'"), "but the board in the slot holds \"ZZ999999"));
  load("LK204-25");
  BOOST_TEST(has(outcome_of("A"), "label A is on record as the VK204-25 with serial VK001"));
  BOOST_TEST(objection_to("A") == "");
}

BOOST_AUTO_TEST_CASE(a_unit_may_be_scanned_by_its_serial_or_not_at_all) {
  for (const char* label : {"", "A", "VK001", "vk001", "a", ""})
    BOOST_TEST(outcome_of(label) == "pass VK001");
  BOOST_TEST(problems() == "");
}

BOOST_AUTO_TEST_CASE(rework_gives_a_blank_board_its_own_serial_back_once) {
  outcome_of("A");
  for (int way = 0; way < 2; ++way) {
    load_blank();
    BOOST_TEST(has(outcome_of("A"), "label conflict"));
    if (way == 0) note_unit(store, qa, "a", "rework", "");
    if (way == 1) resolve_as_controller_replaced(store, qa, "A", "It was dead");
    BOOST_TEST(objection_to("A") != "");
    BOOST_TEST(outcome_of("A") == "pass VK001");
    BOOST_TEST(to_text(unit().saved().identity) == "VK001           ");
    BOOST_TEST(objection_to("A") == "");
  }
  BOOST_TEST(problems() == "");
}

BOOST_AUTO_TEST_CASE(a_board_whose_serial_was_never_proved_gets_that_serial) {
  load_blank("data_not_saved");
  BOOST_TEST(outcome_of("A") == "fail VK001");
  load_blank();
  BOOST_TEST(outcome_of("A") == "pass VK001");

  load_blank("memory_bit_stuck");
  BOOST_TEST(outcome_of("B") == "fail VK002");
  sim::Settings torn = unit().saved();
  torn.identity = to_bytes("VK0");
  torn.identity.resize(16, 0xFF);
  load_again(torn);
  BOOST_TEST(outcome_of("B") == "pass VK002");
  BOOST_TEST(problems() == "");
}

BOOST_AUTO_TEST_CASE(qa_moves_a_serial_to_a_new_label_with_a_reason) {
  outcome_of("OLD");
  BOOST_TEST(has(outcome_of("NEW"), "label conflict"));
  BOOST_TEST(
      has(thrown_by([&] { resolve_as_relabelled(store, qa, "NEW", "VK001", " "); }), "give the reason"));
  BOOST_TEST(has(thrown_by([&] { resolve_as_relabelled(store, qa, "NEW", "VK009", "x"); }),
                 "knows no serial VK009"));
  resolve_as_relabelled(store, qa, "NEW", "vk001", "The label was torn");
  BOOST_TEST(store.read(db::audit_trail).back().detail ==
             "label NEW now goes with serial VK001: The label was torn");
  BOOST_TEST(has(outcome_of("OLD"), "the board in the slot is NEW"));
  BOOST_TEST(outcome_of("new") == "pass VK001");
  load_blank();
  BOOST_TEST(has(outcome_of("NEW"), "has no serial"));
  BOOST_TEST(problems() == "");
}

BOOST_AUTO_TEST_CASE(a_slip_in_a_resolution_parts_no_good_board_from_its_serial) {
  outcome_of("A");
  load_blank();
  outcome_of("B");
  BOOST_TEST(
      has(thrown_by([&] { resolve_as_relabelled(store, qa, "A", "VK002", "x"); }), "test the board first"));
  BOOST_TEST(has(outcome_of("A"), "label conflict"));
  BOOST_TEST(resolve_as_relabelled(store, qa, "A", "VK002", "x") ==
             "label A now goes with serial VK002; it no longer goes with VK001; VK001 is on hold, "
             "since there may be no such board");
}

BOOST_AUTO_TEST_CASE(a_label_that_reads_like_another_units_serial_shares_no_disposition_with_it) {
  BOOST_TEST(outcome_of("VK002") == "pass VK001");
  const sim::Settings first = unit().saved();
  load_blank();
  BOOST_TEST(outcome_of("B") == "pass VK002");
  BOOST_TEST(
      has(thrown_by([&] { note_unit(store, qa, "VK002", "scrap", ""); }), "serial:VK002 or label:VK002"));
  for (const char* slip : {"serial:B", "label:VK001"})
    BOOST_TEST(has(thrown_by([&] { note_unit(store, qa, slip, "scrap", ""); }), "no run has"));
  note_unit(store, qa, "serial:VK002", "scrap", "");
  BOOST_TEST(has(outcome_of("B"), "scrapped"));
  BOOST_TEST(has(thrown_by([&] { note_unit(store, qa, "B", "rework", ""); }), "for good"));
  load_again(first);
  BOOST_TEST(outcome_of("VK002") == "pass VK001");
  BOOST_TEST(objection_to("VK001") == "");
  note_unit(store, qa, "label:VK002", "scrap", "");
  BOOST_TEST(has(objection_to("VK001"), "scrap"));
}

BOOST_AUTO_TEST_CASE(a_conflict_on_record_withholds_the_certificate_until_it_is_resolved) {
  outcome_of("A");
  store.write([](db::Connection& c) {
    c.query(
        fmt::format(
            "INSERT INTO ties ({}) SELECT 'other', 'B', serial, pattern, number, model, data, proved, at, "
            "ends FROM ties LIMIT 1",
            db::tie_columns),
        {});
  });
  BOOST_TEST(has(objection_to("A"), "has the labels A and B"));
  resolve_as_relabelled(store, qa, "A", "VK001", "Found");
  BOOST_TEST(objection_to("A") == "");
}

BOOST_AUTO_TEST_CASE(only_qa_resolves) {
  outcome_of("A");
  set_user(store, qa, "lead", Role::engineer, "1234");
  const Badge lead = Badge::sign_in(store, "lead", "1234");
  BOOST_TEST(has(thrown_by([&] { resolve_as_controller_replaced(store, lead, "A", "x"); }),
                 "may not resolve conflicts"));
  BOOST_TEST(has(thrown_by([&] { resolve_as_relabelled(store, lead, "B", "VK001", "x"); }),
                 "may not resolve conflicts"));
}

BOOST_AUTO_TEST_CASE(letter_case_makes_no_second_unit_and_no_second_serial) {
  for (const char* label : {"PCB-1", "pcb-1"}) {
    load_blank("dead");
    scan(label);
  }
  load_blank();
  BOOST_TEST(outcome_of("Pcb-1") == "pass VK001");
  BOOST_TEST(summary().yield.units == 1);
  for (const char* name : {"PCB-1", "vk001"})
    BOOST_TEST(store.read([&](db::Connection& c) { return reports::load_history(c, name).runs.size(); }) ==
               3U);
  load_blank();
  BOOST_TEST(outcome_of("", "serial = 'vk{n:3}'") == "pass vk002");
  load_blank();
  BOOST_TEST(outcome_of("") == "pass VK003");
  load("AL204");
  for (const char* label : {"DD-1", "dd-1"}) BOOST_TEST(outcome_of(label) == "pass VK004");
}

BOOST_AUTO_TEST_CASE(one_label_cannot_be_in_two_slots_at_once) {
  db::RunRecord other = scan("");
  other.uuid = "another run";
  other.label = "a";
  other.slot = 3;
  recorder.open(other);
  load_blank();
  BOOST_TEST(has(outcome_of("A"), "label A is being tested in slot 3 too"));
}

BOOST_AUTO_TEST_CASE(the_operator_is_told_of_a_unit_that_has_just_passed_in_the_slot) {
  const auto is_told = [this] {
    return contains(step_of(scan(""), "recover").message, "the next board may never have gone in");
  };
  BOOST_TEST(!is_told());
  BOOST_TEST(is_told());
  const sim::Settings first = unit().saved();
  load_blank("row_open");
  BOOST_TEST(!is_told());
  BOOST_TEST(!is_told());
  load_again(first);
  BOOST_TEST(!is_told());
}

BOOST_AUTO_TEST_CASE(a_scrapped_unit_is_called_scrapped_and_fills_no_order) {
  const auto filled = [this] {
    return store.read([](db::Connection& c) { return db::units_passed(c, "7"); });
  };
  outcome_of("A");
  BOOST_TEST(filled() == 1);
  note_unit(store, qa, "a", "scrap", "");
  for (const char* label : {"A", "", "vk001"})
    BOOST_TEST(has(outcome_of(label), "was scrapped by inspector"));
  BOOST_TEST(filled() == 0);
  BOOST_TEST(name_of(test(sequence_of("recover {}"), {.purpose = db::Purpose::engineering}).outcome) ==
             "pass");
  BOOST_TEST(name_of(scan("", "", {.is_golden = [](const std::string& serial) { return serial == "VK001"; }})
                         .outcome) == "pass");

  load_blank("dead");
  scan("B");
  note_unit(store, qa, "B", "scrap", "");
  load_blank();
  BOOST_TEST(has(outcome_of("b"), "scrapped: b was scrapped"));
}

BOOST_AUTO_TEST_SUITE_END()
