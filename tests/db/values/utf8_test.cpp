#include "db/values/text.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(utf8_suite)

BOOST_AUTO_TEST_CASE(each_byte_of_what_is_no_character_is_replaced) {
  // A NUL, a stray byte, an overlong form, a cut character, a surrogate, U+FFFF, and one beyond Unicode.
  for (const std::string& bad : Words{std::string(1, '\0'), "\x80", "\xC0\xAF", "\xE2\x82", "\xED\xA0\x80",
                                      "\xEF\xBF\xBF", "\xF4\x90\x80\x80"}) {
    std::string marks;
    for (std::size_t byte = 0; byte < bad.size(); ++byte) marks += "\uFFFD";
    BOOST_TEST(!db::is_clean_text(bad));
    BOOST_TEST(db::clean_text("é" + bad + "€") == "é" + marks + "€");
  }
}

BOOST_AUTO_TEST_CASE(text_is_counted_cut_and_quoted_by_characters) {
  const std::string text = "aé€\U0001F600";
  BOOST_TEST(db::count_characters(text) == 4U);
  BOOST_TEST(db::first_characters(text, 3) == "aé€");
  BOOST_TEST(db::first_characters(text, 9) == text);
  BOOST_TEST(db::in_quotes(text) == R"("a\u{E9}\u{20AC}\u{1F600}")");
}

BOOST_AUTO_TEST_SUITE_END()
