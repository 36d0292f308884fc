// Dates, alphabets and check digits in serials.
#include <set>

#include "reports/documents/serial_ranges.hpp"
#include "reports/runs/dates.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct DatedBench : SimBench {
  /// The serial, and then the customer data, of the unit that is loaded.
  std::string mark_on(const std::string& day, const std::string& serial, const std::string& data = "{serial}",
                      const db::Params& params = {}) {
    const db::RunRecord run =
        test(sequence_of(fmt::format("recover {{}}, write_identity {{ serial = '{}', customer_data = '{}' }}",
                                     serial, data)),
             {.started_at = reports::parse_moment(day + " 12:00", reports::Edge::start), .params = params});
    BOOST_TEST(verdict_of(run) == "pass");
    return run.serial + " | " + trimmed(to_text(unit().saved().identity));
  }
  std::string mark_new_on(const std::string& day, const std::string& serial,
                          const std::string& data = "{serial}") {
    load("VK204-25");
    return mark_on(day, serial, data);
  }
};

BOOST_FIXTURE_TEST_SUITE(serial_fields_suite, DatedBench)

BOOST_AUTO_TEST_CASE(a_serial_can_hold_the_month_the_day_and_the_day_of_the_year) {
  BOOST_TEST(mark_new_on("2027-03-09", "{yy}{mm}-{n:3}") == "2703-001 | 2703-001");
  BOOST_TEST(mark_new_on("2028-12-31", "{dd}.{ddd}.{n}") == "31.366.1 | 31.366.1");
}

BOOST_AUTO_TEST_CASE(all_fields_of_a_unit_agree_about_the_year) {
  BOOST_TEST(mark_new_on("2027-01-01", "A{yy}{ww}{n}", "{serial} {yy}") == "A26531 | A26531 26");
  BOOST_TEST(mark_new_on("2024-12-30", "B{yy}-{n}", "{serial} {ww}") == "B25-1 | B25-1 01");
  BOOST_TEST(mark_new_on("2027-01-01", "C{yy}{ww}{n:1}", "{serial} {yy}{mm}{dd}") ==
             "C27001 | C27001 270101");
  BOOST_TEST(mark_new_on("2024-12-30", "D{yy}{ww}{n:1}", "{serial} {yy}{ddd}") == "D24531 | D24531 24365");
}

BOOST_AUTO_TEST_CASE(the_week_and_its_year_are_those_of_the_c_library) {
  DateStyle style;
  style.take_in(Pattern("{ww}"));
  const db::Timestamp first = reports::parse_moment("2020-01-01 12:00", reports::Edge::start);
  for (int days = 0; days < 28 * 366; ++days) {
    const db::Timestamp noon = first + std::chrono::days(days);
    const auto field = [&](const std::string& name) { return style.field(name, local_day_of(noon)); };
    BOOST_TEST_REQUIRE(Pattern("{yy} {ww} {mm} {dd} {ddd}").expand(field) ==
                       db::local_text(noon, "%g %V %m %d %j"));
  }
}

BOOST_AUTO_TEST_CASE(a_retested_unit_keeps_the_date_of_its_serial) {
  for (const char* day : {"2027-03-09", "2028-04-02"})
    BOOST_TEST(mark_on(day, "{yy}{mm}-{n:3}", "{serial} {yy}{mm}{dd}") == "2703-001 | 2703-001 270309");
  // Another station knows only the serial's text.
  using namespace std::chrono;
  DateStyle style;
  const local_days day =
      style.day_of("2703-001", Pattern("{yy}{mm}-{n:3}"), 1, local_days(2028y / April / 2));
  BOOST_TEST((day == local_days(2027y / March / 31)));
}

BOOST_AUTO_TEST_CASE(a_parameter_that_is_named_like_a_date_field_keeps_its_meaning) {
  BOOST_TEST(mark_on("2027-03-09", "{mm}-{n}", "{serial}", {{"mm", "X"}}) == "X-1 | X-1");
}

BOOST_AUTO_TEST_CASE(a_counter_can_use_letters) {
  for (const auto& [pattern, number, serial] :
       std::vector<std::tuple<std::string, int, std::string>>{{"H{n:4:hex}", 255, "H00FF"},
                                                              {"B{n:3:base34}", 18 * 34 + 23, "B0JP"},
                                                              {"Z{n:BASE34}", 33, "ZZ"}}) {
    store.write([&, &pattern = pattern, number = number](db::Connection& connection) {
      db::skip_to_number(connection, pattern, number);
    });
    BOOST_TEST(mark_new_on("2027-03-09", pattern) == fmt::format("{0} | {0}", serial));
  }
  for (const char* bad : {"{n:4:octal}", "{lot:hex}", "{n:hex:hex}", "{n:2:3}", "{n:}"})
    BOOST_TEST(has(thrown_by<BadInput>([bad] { return Pattern(bad); }), "is no field"), bad);
}

std::string numbered(const std::string& pattern, std::int64_t number) {
  return Pattern(pattern).expand([number](const std::string&) { return std::to_string(number); });
}

BOOST_AUTO_TEST_CASE(a_check_digit_before_the_counter_is_warned_of) {
  const auto problems = [](const std::string& pattern) {
    const std::vector<db::SourceFile> files{
        {"s.lua", sequence_of("recover {}, write_identity { serial = '" + pattern + "' }")}};
    return load_sequence({.files = files, .hash = db::hash_of(files)}, {}).problems;
  };
  BOOST_TEST(has(problems("{check_digit}{n}").at(0).message, "put it after {n}"));
  BOOST_TEST(problems("{n}{check_digit}").empty());
}

BOOST_AUTO_TEST_CASE(the_check_digit_is_luhns_and_shows_any_one_wrong_digit) {
  BOOST_TEST(mark_new_on("2027-03-09", "VK{yy}-{n:3}{check_digit}") == "VK27-0017 | VK27-0017");
  BOOST_TEST(numbered("{n}{check_digit}", 7'992'739'871) == "79927398713");
  for (const auto& [name, base] : {std::pair{"", 10}, {":hex", 16}, {":base34", 34}}) {
    const std::string pattern = fmt::format("{{n:3{}}}{{check_digit}}", name);
    for (const int place : {1, base, base * base}) {
      std::set<char> digits;
      for (int digit = 0; digit < base; ++digit) digits.insert(numbered(pattern, digit * place).back());
      BOOST_TEST(std::ssize(digits) == base);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_certificate_makes_no_range_over_the_letters_of_a_counter) {
  BOOST_TEST(reports::serial_ranges({"H08", "H09", "H10", "H1A", "H2A"}, false) ==
             "H08 to H09, H10, H1A, H2A");
}

BOOST_AUTO_TEST_SUITE_END()
