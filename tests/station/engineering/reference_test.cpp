// The manual against the program that it describes.
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(reference_suite)

BOOST_AUTO_TEST_CASE(the_generated_pages_are_up_to_date) {
  for (const auto& [topic, page] : std::map<std::string, std::string>{{"steps", "docs/steps.md"},
                                                                      {"commands", "docs/commands.md"},
                                                                      {"faults", "docs/faults.md"},
                                                                      {"bench", "docs/bench-keys.md"}}) {
    const bool is_fresh = run_firstpass({"reference", topic}).output == bytes_of_file(source_file(page));
    BOOST_TEST(is_fresh, "bring it up to date: build/bin/firstpass reference " << topic << " > " << page);
  }
}

BOOST_AUTO_TEST_CASE(the_example_of_the_sequences_page_passes_a_simulated_unit) {
  const std::string page = bytes_of_file(source_file("docs/sequences.md"));
  const std::size_t start = page.find('\n', page.find("```lua"));
  const Folder folder;
  const std::string file = folder.write("example.lua", page.substr(start, page.find("```", start) - start));
  const Ended run = run_firstpass({"run", file, "--sim", "--fast", "--db", folder / "db"});
  BOOST_TEST(run.status == 0, run.all());
}

BOOST_AUTO_TEST_SUITE_END()
