// A serial is never issued twice, and a retested unit keeps its own.
#include "db/upkeep/integrity.hpp"
#include "fixtures/base/text.hpp"
#include "reports/runs/dates.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct SerialBench : SimBench {
  SerialBench() = default;
  SerialBench(const SerialBench&) = delete;
  SerialBench& operator=(const SerialBench&) = delete;
  ~SerialBench() { BOOST_TEST(join(store.read(db::check_integrity).problems) == ""); }

  db::RunRecord mark(const std::string& keys, db::RunRecord header = {}) {
    return test(sequence_of("recover {}, write_identity { " + keys + " }", unit().build().model->id()),
                std::move(header));
  }
  void load_carrying(Bytes identity, const std::string& model = "VK204-25") {
    sim::Build build(model_named(model));
    build.saved.identity = std::move(identity);
    load(build);
  }
  std::string next_serial(const std::string& keys) {
    load(unit().build().model->id());
    return mark(keys).serial;
  }
  const std::string usual = "serial = 'VK{n:6}'";
};

BOOST_FIXTURE_TEST_SUITE(serials_suite, SerialBench)

BOOST_AUTO_TEST_CASE(a_retested_unit_keeps_its_serial_under_any_pattern_and_data) {
  BOOST_TEST(mark(usual).serial == "VK000001");
  BOOST_TEST(mark("serial = 'X{n}', customer_data = 'B {serial}'").serial == "VK000001");
  BOOST_TEST(to_text(unit().saved().identity) == "B VK000001      ");
  BOOST_TEST(test_steps("recover {}, step { run = function() return false end }").serial == "VK000001");
  BOOST_TEST(next_serial(usual) == "VK000002");
}

BOOST_AUTO_TEST_CASE(a_board_that_takes_the_place_of_a_retested_one_does_not_get_its_serial) {
  BOOST_TEST(mark(usual).serial == "VK000001");
  const Bytes first = unit().saved().identity;
  sim::Build build(model_named("VK204-25"));
  build.saved.identity = first;
  build.lies.swapped_at_boot = 3;  // `recover` starts it twice.
  load(build);
  const db::RunRecord run = test_steps(
      "recover {}, step { run = function(ctx) ctx.jig:power(false) ctx.jig:power(true) end }, "
      "write_identity { " +
      usual + " }");
  BOOST_TEST(has(run.message, "it was exchanged"));
  BOOST_TEST(run.failed_step == "write_identity");
  BOOST_TEST((unit().saved().identity != first));
}

BOOST_AUTO_TEST_CASE(two_patterns_never_give_the_same_serial) {
  BOOST_TEST(next_serial(usual) == "VK000001");
  BOOST_TEST(next_serial("serial = 'VK0{n:5}'") == "VK000002");
  BOOST_TEST(next_serial(usual) == "VK000003");
}

BOOST_AUTO_TEST_CASE(all_three_kinds_of_blank_get_a_serial) {
  for (const Byte fill : {0xFF, 0x00, 0x20}) {
    load_carrying(Bytes(16, fill));
    BOOST_TEST(verdict_of(mark(usual)) == "pass");
  }
}

BOOST_AUTO_TEST_CASE(a_foreign_serial_is_overwritten_only_on_request_and_never_issued) {
  load_carrying(to_bytes("VK000001        "));
  BOOST_TEST(
      has(verdict_of(mark(usual)), "fail at write_identity: the unit already carries \"VK000001        \""));
  BOOST_TEST(to_text(unit().saved().identity) == "VK000001        ");
  BOOST_TEST(mark(usual + ", foreign = 'overwrite'").serial == "VK000002");
}

BOOST_AUTO_TEST_CASE(a_write_that_was_cut_off_is_settled_by_reading_the_unit_or_retired) {
  const auto cut_off = [this](std::size_t bytes_written) {
    load("VK204-25", "baud_not_saved");
    Bytes torn =
        to_bytes(test_steps("recover {}, set_baud { baud = 9600 }, write_identity { " + usual + " }").serial +
                 "        ");
    std::fill(torn.begin() + static_cast<std::ptrdiff_t>(bytes_written), torn.end(), 0xFF);
    load_carrying(torn);
    return mark(usual).serial;
  };
  BOOST_TEST(cut_off(16) == "VK000001");
  BOOST_TEST(cut_off(10) == "VK000002");
  BOOST_TEST(cut_off(5) == "VK000004");
  BOOST_TEST(cut_off(0) == "VK000006");
  BOOST_TEST(store.read([](db::Connection& c) {
    return join(c.texts("SELECT serial FROM serial_events WHERE state = 'retired'"));
  }) == "VK000003");
}

BOOST_AUTO_TEST_CASE(a_serial_of_another_model_is_reported) {
  mark(usual);
  load_carrying(unit().saved().identity, "LK204-25");
  BOOST_TEST(has(mark(usual).message, "was issued to a VK204-25"));
}

BOOST_AUTO_TEST_CASE(one_serial_cannot_be_in_two_slots_at_once) {
  db::RunRecord other = mark(usual);
  other.uuid = "another run";
  recorder.open(other);
  BOOST_TEST(ledger.claim(other, "VK000001"));
  BOOST_TEST(has(mark(usual).message, "another slot also carries serial VK000001"));
}

BOOST_AUTO_TEST_CASE(fields_expand_and_the_year_goes_with_the_iso_week) {
  const db::RunRecord header{.started_at = reports::parse_moment("2027-01-01 12:00", reports::Edge::start),
                             .station = "b1",
                             .params = {{"lot", "7"}}};
  BOOST_TEST(mark("serial = '{yy}{ww}{station}-{n:2}', customer_data = '{serial}/{lot:3}'", header).serial ==
             "2653b1-01");
  BOOST_TEST(to_text(unit().saved().identity) == "2653b1-01/007   ");
}

BOOST_AUTO_TEST_CASE(data_that_outgrows_the_unit_is_an_error_and_is_never_cut) {
  store.write([](db::Connection& connection) { db::skip_to_number(connection, "ABCDEFGHIJKLMNO{n:1}", 10); });
  BOOST_TEST(has(verdict_of(mark("serial = 'ABCDEFGHIJKLMNO{n:1}'")),
                 "error at write_identity: the customer data \"ABCDEFGHIJKLMNO10\""));
  BOOST_TEST(unit().saved().identity == Bytes(16, 0xFF));
}

BOOST_AUTO_TEST_CASE(data_without_the_serial_never_makes_two_units_one) {
  const std::string keys = usual + ", customer_data = 'ACME'";
  BOOST_TEST(next_serial(keys) == "VK000001");
  BOOST_TEST(mark(keys, {.label = "board"}).serial == "VK000002");
  BOOST_TEST(mark(keys, {.label = "board"}).serial == "VK000002");
}

BOOST_AUTO_TEST_CASE(a_classic_serial_is_written_once_high_byte_first) {
  store.write([](db::Connection& connection) { db::skip_to_number(connection, "{n}", 65534); });
  load("VK202-25-classic");
  BOOST_TEST(has(sent_in(mark("")), "FE 34 FF FE"));
  const db::RunRecord retest = mark("");
  BOOST_TEST((retest.serial == "65534" && !contains(sent_in(retest), "FE 34")));
  load("VK202-25-classic");
  BOOST_TEST(has(verdict_of(mark("")), "error at write_identity: all 65534 serials"));
}

BOOST_AUTO_TEST_CASE(a_classic_unit_with_another_serial_is_reported_or_adopted) {
  load_carrying({0, 2}, "VK202-25-classic");
  BOOST_TEST(has(verdict_of(mark("")), "fail at write_identity: the unit already carries 2,"));
  BOOST_TEST(mark("foreign = 'keep'").serial == "2");
  BOOST_TEST(next_serial("") == "1");
  BOOST_TEST(next_serial("") == "3");
}

BOOST_AUTO_TEST_CASE(a_model_that_stores_nothing_is_known_by_its_label) {
  load("AL204");
  BOOST_TEST(mark(usual, {.label = "board"}).serial == "VK000001");
  BOOST_TEST(mark(usual, {.label = "board"}).serial == "VK000001");
  BOOST_TEST(mark(usual, {.label = "VK000001"}).serial == "VK000001");
  BOOST_TEST(mark(usual, {.label = "other"}).serial == "VK000002");
}

BOOST_AUTO_TEST_SUITE_END()
