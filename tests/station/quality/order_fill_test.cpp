// What fills an order: the count, the certificate and a unit's own history must agree.
#include "db/quality/order_fill.hpp"

#include <random>

#include "station/quality/orders/order_import.hpp"
#include "station/quality/orders/order_preview.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/checks.hpp"

struct OrderFillBench : QualityBench {
  OrderFillBench() { import_orders(store, qa, {{"A", "VK204-25", 2}, {"B", "VK204-25", 2}}); }

  std::string serials_in(const std::string& order) {
    db::OrderFill fill = store.read([&](db::Connection& c) { return db::order_fill(c, order); });
    BOOST_TEST(store.read([&](db::Connection& c) { return db::units_passed(c, order); }) == fill.units);
    std::sort(fill.serials.begin(), fill.serials.end());
    return join(fill.serials, " ");
  }
  std::string certificate_of(const std::string& order) {
    return order_certificate(as_named(source()), order).as("text");
  }
};

BOOST_FIXTURE_TEST_SUITE(order_fill_suite, OrderFillBench)

BOOST_AUTO_TEST_CASE(a_unit_that_passes_under_two_orders_fills_only_the_later) {
  outcome("P1");
  outcome("P2");
  next.order = "B";
  outcome("P2");
  BOOST_TEST(serials_in("A") == "VK001");
  BOOST_TEST(serials_in("B") == "VK002");
  BOOST_TEST(has(certificate_of("A"), "1 of the 2 units ordered passed"));
  BOOST_TEST(!contains(certificate_of("A"), "VK002"));
  BOOST_TEST(has(certificate_of("B"), "VK002"));

  outcome("P1", "row_open");
  BOOST_TEST(serials_in("A") == "");
  BOOST_TEST(has(thrown_by([&] { certificate_of("A"); }), "no unit of order A has passed"));
}

BOOST_AUTO_TEST_CASE(units_do_not_fill_an_order_that_has_become_one_for_another_part) {
  outcome("P1");
  for (const std::string part : {"VK204-25-VPT-E", "LK204-25"}) {
    const OrderPreview preview =
        preview_orders(folder.write("o.csv", "order,model,quantity\nA," + part + ",6"), {}, &store);
    BOOST_TEST(has(preview.file.warnings.at(0).english(), "to " + part + "; units that passed as"));
    import_orders(store, qa, preview.file.orders);
    BOOST_TEST(serials_in("A") == "");
  }
  import_orders(store, qa, {{"A", "VK204-25", 9}});
  BOOST_TEST(serials_in("A") == "VK001");
}

BOOST_AUTO_TEST_CASE(a_unit_keeps_its_part_number_until_qa_changes_it_or_its_order_is_corrected) {
  for (const bool has_labels : {true, false}) {
    scans_labels = has_labels;
    const std::string board = has_labels ? "P1" : "P2";
    next.order = "A";
    keys = "params = { part_number = 'VK204-25-E' },";
    const std::string serial = test_board(board).serial;
    keys = "";
    for (const char* order : {"", "B"}) {
      next.order = order;
      const db::RunRecord refused = test_board(board);
      BOOST_TEST(
          has(refused.message, serial + " is on record as a VK204-25-E, and this run is for a VK204-25:"));
      BOOST_TEST((refused.was_turned_away() && unit().saves() == 0 && objection_to(serial).empty()));
    }
    repair(serial);
    BOOST_TEST(outcome(board) == "label conflict");
    BOOST_TEST(has(thrown_by([&] { resolve_as_other_part(store, qa, serial, "LK204-25", "why"); }),
                   "is no part number of"));
    has_labels ? void(resolve_as_other_part(store, qa, serial, "vk204-25", "Standard glass fitted"))
               : void(next.order = "A");
    BOOST_TEST((outcome(board) == "pass" && objection_to(serial).empty()));
  }
}

BOOST_AUTO_TEST_CASE(the_certificate_says_that_a_third_unit_is_one_too_many) {
  for (const char* label : {"P1", "P2", "P3"}) outcome(label);
  BOOST_TEST(has(certificate_of("A"), "3 units passed their end-of-line test, 1 more than the 2 ordered."));
  BOOST_TEST(!contains(certificate_of("A"), "of the order"));
}

BOOST_AUTO_TEST_CASE(units_without_a_serial_count_by_their_label_or_one_for_each_run) {
  steps = "recover {}";
  for (const char* label : {"P1", "p1", "", ""}) outcome(label);
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 3);
  BOOST_TEST(has(certificate_of("A"), "Units that have no serial: 3."));
  BOOST_TEST(hold_suspects(store, qa, Scope::station, {{.order = "A"}}, "doubt").units == 3);
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 0);
  outcome("P1");
  BOOST_TEST(store.read([](db::Connection& c) { return db::units_passed(c, "A"); }) == 1);
  BOOST_TEST(store.read(reports::held_units).units.size() == 2U);
}

BOOST_AUTO_TEST_CASE(whatever_happens_to_the_units_every_view_agrees_with_a_plain_model) {
  struct Board {
    std::string serial;
    std::string order;
    bool passed = false;
    bool held = false;
    bool scrapped = false;
  };
  std::map<std::string, Board> model;
  std::mt19937 random(17);
  for (int turn = 0; turn < 120; ++turn) {
    const std::string label = fmt::format("P{}", random() % 30);
    Board& board = model[label];
    const auto event = board.serial.empty() ? random() % 6 : random() % 11;
    if (board.scrapped) continue;
    if (event < 6) {
      next.order = random() % 2 == 0 ? "A" : "B";
      const db::RunRecord run = test_board(label, event == 0 ? "row_open" : (event == 1 ? "dead" : ""));
      if (!run.serial.empty()) board.serial = run.serial;
      board = {board.serial, next.order, event > 1, board.held && event <= 1};
    } else if (event == 6) {
      repair(label);
      board.passed = false;
    } else if (event == 7) {
      board.scrapped = random() % 3 == 0;
      note_unit(store, qa, label, board.scrapped ? "scrap" : "rework", "");
      board.passed = false;
    } else if (board.held) {
      release_units(store, qa, Scope::station, {label}, "fine");
      board.held = false;
    } else {
      board.held = hold_units(store, qa, Scope::station, {board.serial}, "doubt").units == 1;
    }
    std::map<std::string, std::set<std::string>> expected;
    for (const auto& [name, one] : model) {
      if (one.passed && !one.held) expected[one.order].insert(one.serial);
    }
    for (const char* order : {"A", "B"})
      BOOST_TEST_REQUIRE(serials_in(order) == join({expected[order].begin(), expected[order].end()}, " "));
    BOOST_TEST_REQUIRE(objection_to(label).empty() == (board.passed && !board.held), objection_to(label));
  }
}

BOOST_AUTO_TEST_SUITE_END()
