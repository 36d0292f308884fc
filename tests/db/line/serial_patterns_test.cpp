// Two patterns that a line lets in never give the same serial.
#include "db/line/serial_patterns.hpp"

#include <random>
#include <set>

#include "db/values/text.hpp"
#include "sequences/definition/date_fields.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(serial_patterns_suite)

BOOST_AUTO_TEST_CASE(each_kind_of_field_is_seen_to_collide) {
  for (const auto& [one, other] :
       std::vector<std::pair<std::string, std::string>>{{"{yy}{mm}-{n:3}", "{yy}{ww}-{n:3}"},
                                                        {"{ddd}{n:3}", "{mm}{dd}{n:2}"},
                                                        {"VK{n:5}{check_digit}", "VK{n:6}"},
                                                        {"V{n:4:hex}", "VA{n:3}"},
                                                        {"{n:6:base34}", "vk{n:4}"},
                                                        {"{n:hex}", "CAFE{n:2}"},
                                                        {"{n:2:hex}{check_digit}", "{n:2}F"},
                                                        {"{station}-{n:3}", "VK-{n:3}"},
                                                        {"{yy:1}{n:2}", "{n:4}"},
                                                        {"{{{n:1}", "{{{n}"}}) {
    BOOST_TEST(db::patterns_can_collide(one, other), one << " and " << other);
    BOOST_TEST(db::patterns_can_collide(other, one));
  }
  for (const auto& [one, other] :
       std::vector<std::pair<std::string, std::string>>{{"{yy}{mm}-{n:3}", "{yy}{ddd}-{n:3}"},
                                                        {"VK{n:6}{check_digit}", "VK{n:6}"},
                                                        {"{n:6:hex}", "VK{n:4}"},
                                                        {"{n:6:base34}", "IO{n:4}"},
                                                        {"{n:2}{check_digit}", "{n:2}F"},
                                                        {"A{station}{n:3}", "B{station}{n:3}"}})
    BOOST_TEST(!db::patterns_can_collide(one, other), one << " and " << other);
}

BOOST_AUTO_TEST_CASE(a_line_leases_every_number_that_fits_the_alphabet) {
  BOOST_TEST(db::last_number_of("{n:3}") == 999);
  BOOST_TEST(db::last_number_of("{n:3:hex}") == 0xFFF);
  BOOST_TEST(db::last_number_of("{n:2:base34}") == 34 * 34 - 1);
  BOOST_TEST(db::last_number_of("{n:18:base34}") == 999'999'999'999'999);
}

std::string drawn_pattern(std::mt19937& random) {
  const Words counters{"{n}",       "{n:1}",     "{n:2}",        "{n:3}",       "{n:hex}",
                       "{n:1:hex}", "{n:2:hex}", "{n:1:base34}", "{n:2:base34}"};
  const Words others{"",
                     "",
                     "0",
                     "1",
                     "a",
                     "F",
                     "K",
                     "O",
                     "-",
                     "{yy}",
                     "{ww}",
                     "{mm}",
                     "{dd}",
                     "{ddd}",
                     "{slot}",
                     "{lot}",
                     "{check_digit}"};
  std::string pattern = others[random() % others.size()];
  pattern += counters[random() % counters.size()];
  return pattern + others[random() % others.size()];
}

/// In lower case, as the product's own code makes them on many days, and for many numbers that a line leases.
std::set<std::string> serials_from(const std::string& text, std::mt19937& random) {
  const Pattern pattern(text);
  DateStyle dates;
  dates.take_in(pattern);
  const std::int64_t last = std::min<std::int64_t>(db::last_number_of(text), 1200);
  std::set<std::string> serials;
  for (int draw = 0; draw < 600; ++draw) {
    const std::chrono::local_days day(std::chrono::days(11'000 + random() % 11'000));
    const db::Params fields{{"n", std::to_string(1 + random() % last)},
                            {"slot", std::to_string(1 + random() % 16)},
                            {"lot", Words{"", "1", "K", "a-"}[random() % 4]}};
    serials.insert(db::folded(pattern.expand([&](const std::string& name) {
      return fields.contains(name) ? std::optional(fields.at(name)) : dates.field(name, day);
    })));
  }
  return serials;
}

BOOST_AUTO_TEST_CASE(patterns_that_ever_give_one_serial_are_kept_apart) {
  std::mt19937 random(2703);
  std::map<std::string, std::set<std::string>> patterns_of_serial;
  std::set<std::string> patterns;
  while (patterns.size() < 200) patterns.insert(drawn_pattern(random));
  for (const std::string& pattern : patterns) {
    for (const std::string& serial : serials_from(pattern, random))
      patterns_of_serial[serial].insert(pattern);
  }
  std::map<std::pair<std::string, std::string>, std::string> collisions;
  for (const auto& [serial, sources] : patterns_of_serial) {
    for (auto one = sources.begin(); one != sources.end(); ++one) {
      for (auto other = std::next(one); other != sources.end(); ++other)
        collisions.try_emplace({*one, *other}, serial);
    }
  }
  for (const auto& [pair, serial] : collisions)
    BOOST_TEST(db::patterns_can_collide(pair.first, pair.second),
               pair.first << " and " << pair.second << " give " << serial);
  BOOST_TEST(collisions.size() > 1000U);
  // A rule that refused every pair would pass the above.
  const auto is_let_in = [](const std::string& pattern) {
    return !db::patterns_can_collide(pattern, "{n:3:hex}");
  };
  BOOST_TEST(std::count_if(patterns.begin(), patterns.end(), is_let_in) > 50);
}

BOOST_AUTO_TEST_CASE(a_pattern_whose_counter_blends_into_a_field_can_repeat_itself) {
  for (const char* pattern : {"U{order}{n}", "{n}{order}", "Y{slot}{n}", "{order}0{n}", "{order}{yy}{n}",
                              "{order}A{n:hex}", "{order}{n:4}{lot}", "{n}{check_digit}{lot}"})
    BOOST_TEST(db::can_repeat_itself(pattern), pattern);
  for (const char* pattern : {"{n}", "VK{n:6}", "{order}-{n}", "{order}{n:4}", "{n:4}{order}", "{order}A{n}",
                              "{slot:2}{n}", "{yy}{mm}{n}{check_digit}", "{order}-{n}-{lot}"})
    BOOST_TEST(!db::can_repeat_itself(pattern), pattern);
}

BOOST_AUTO_TEST_SUITE_END()
