#include "station/gui/presenters/translation.hpp"

#include "fixtures/sim/faults.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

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

struct LastVerdict : Progress {
  void verdict_worded(const Message& message) override { last = message; }
  Message last;
};

Message verdict_on(const std::string& model, const std::string& faults) {
  SimBench bench;
  LastVerdict verdict;
  bench.load(model, faults);
  const db::RunRecord run = bench.test(shipped_text(model), {}, {.progress = &verdict});
  BOOST_TEST(verdict.last.english() == run.message);
  return verdict.last;
}

BOOST_AUTO_TEST_CASE(a_message_is_translated_by_its_ids_and_a_users_words_never_are) {
  BOOST_TEST(gui::tr("Step {} of {}", 3, 11) == "Paso 3 de 11");
  BOOST_TEST(gui::translate_message(verdict_on("VK204-25", "row_open:1+column_open:5")) ==
             "la fila 1 está abierta: A B C D E no dieron código; la columna 5 está abierta: E J O T Y no "
             "dieron código");
  BOOST_TEST(gui::translate_message(
                 phrase("the unit was too slow: the step {}", phrase("timed out after {} s", 2))) ==
             "la unidad fue demasiado lenta: el paso agotó su tiempo tras 2 s");
  for (const char* words : {"an engineer's own {} words", "Ready"})
    BOOST_TEST(gui::translate_message(Message(words)) == words);
}

BOOST_AUTO_TEST_CASE(no_simulated_fault_loses_its_ids_on_the_way_to_the_verdict) {
  for (const char* name : {"VK204-25", "VK202-25-classic", "VFD2041"}) {
    for (const auto* faults : {&sim::fault_catalogue(), &sim::lying_equipment()}) {
      for (const sim::Fault& fault : *faults) {
        if (!fault.applies_to(model_named(name), LinkKind::serial)) continue;
        const std::string spanish = gui::translate_message(verdict_on(name, std::string(fault.name)));
        for (const char* english : {"the ", " is ", "check "})
          BOOST_TEST(!contains(spanish, english), spanish);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
