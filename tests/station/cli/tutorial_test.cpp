// Does what docs/tutorial.md says, with the page's own examples.
#include "fixtures/base/text.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(tutorial_suite)

std::vector<std::string> examples_in(const std::string& language) {
  const std::string page = bytes_of_file(source_file("docs/tutorial.md"));
  const std::string opening = "```" + language + "\n";
  std::vector<std::string> found;
  for (std::size_t at = page.find(opening); at != std::string::npos; at = page.find(opening, at)) {
    at += opening.size();
    found.push_back(page.substr(at, page.find("```", at) - at));
  }
  return found;
}

BOOST_AUTO_TEST_CASE(its_edits_and_commands_lead_to_a_released_sequence_that_passes) {
  const std::vector<std::string> edits = examples_in("lua");
  BOOST_TEST_REQUIRE(edits.size() == 3U);
  std::string text = bytes_of_file(source_file("sequences/products/vk204-25.lua"));
  text = replaced(text, "    one_wire_loop { when = \"{probe}\", devices = 1, min_c = 10, max_c = 40 },\n",
                  edits[0]);
  text = replaced(text, "    display_check", edits[1] + "    display_check");
  text = replaced(text, "  version = \"1.1\",\n", edits[2]);
  const Folder folder;
  folder.write("vk204-25.lua", text);

  const std::string programs = std::filesystem::path(built_program("firstpass")).parent_path();
  const std::string commands = examples_in("sh").at(0) + "firstpass report unit VK000002 --sim\n";
  const Ended ended =
      run_program({"bash", "-e", "-s", folder.path()}, "cd \"$1\"\n" + commands,
                  {{{"PATH", programs + ":/usr/bin:/bin"}, {"XDG_DATA_HOME", folder / "data"}}});
  BOOST_TEST(ended.status == 0, ended.all());
  BOOST_TEST(has(ended.output, "reply time"));
  BOOST_TEST(has(ended.output, "max_c = 30"));

  const Ended slip = run_firstpass({"check", folder.write("slip.lua", replaced(text, "max_c", "max"))});
  BOOST_TEST(has(slip.all(), "did you mean 'max_c'?"));
}

BOOST_AUTO_TEST_SUITE_END()
