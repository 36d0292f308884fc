#include "station/gui/presenters/translation.hpp"

#include "tests/support/checks.hpp"

struct InSpanish {
  InSpanish() { gui::use_language(locales, "es"); }
  ~InSpanish() { gui::use_language(locales, "en"); }
  std::filesystem::path locales =
      std::filesystem::path(built_program("firstpass")).parent_path() / "../share/locale";
};

BOOST_FIXTURE_TEST_SUITE(translation_suite, InSpanish)

BOOST_AUTO_TEST_CASE(the_catalogue_has_every_text_of_the_source) {
  const Folder folder;
  Words collect{"xgettext", "--from-code=UTF-8", "-C", "-ktr",
                "-kphrase", "-ktranslatable",    "-o", folder / "all.pot"};
  for (const char* part : {"fixtures", "db", "sequences", "reports", "station"}) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(source_file(part))) {
      if (file.path().extension() == ".cpp" || file.path().extension() == ".hpp")
        collect.push_back(file.path());
    }
  }
  BOOST_TEST_REQUIRE(run_program(collect).status == 0);
  const Ended compared =
      run_program({"msgcmp", "--no-fuzzy-matching", source_file("station/gui/po/es.po"), folder / "all.pot"});
  BOOST_TEST(compared.status == 0);
  BOOST_TEST(compared.errors == "");
}

BOOST_AUTO_TEST_CASE(a_finished_message_is_translated_with_its_fields_kept) {
  BOOST_TEST(gui::tr("Step {} of {}", 3, 11) == "Paso 3 de 11");
  BOOST_TEST(gui::translate_message(
                 "row 1 is open: A B C D E gave no code; column 5 is open: E J O T Y gave no code") ==
             "la fila 1 está abierta: A B C D E no dieron código; la columna 5 está abierta: E J O T Y no "
             "dieron código");
  BOOST_TEST(gui::translate_message("the unit was too slow: the step timed out after 2 s") ==
             "la unidad fue demasiado lenta: el paso agotó su tiempo tras 2 s");
  BOOST_TEST(gui::translate_message("an engineer's own {} words") == "an engineer's own {} words");
}

BOOST_AUTO_TEST_SUITE_END()
