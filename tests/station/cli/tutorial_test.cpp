// Does what the tutorials say, with each page's own examples.
#include "fixtures/base/text.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(tutorial_suite)

std::vector<std::string> examples_in(const std::string& language, const std::string& file = "tutorial.md") {
  const std::string page = bytes_of_file(source_file("docs/" + file));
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
  text = replaced(text, "  version = \"1.3\",\n", edits[2]);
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

BOOST_AUTO_TEST_CASE(the_second_leads_from_the_simulator_to_current_a_multimeter_and_a_program) {
  const auto examples = [](const char* language) { return examples_in(language, "instruments.md"); };
  const std::vector<std::string> commands = examples("sh");
  BOOST_TEST_REQUIRE(commands.size() == 4U);
  const Folder folder;
  const std::string programs = std::filesystem::path(built_program("firstpass")).parent_path();
  const Launch launch{{{"PATH", programs + ":/usr/bin:/bin"}, {"XDG_DATA_HOME", folder / "data"}}};
  const auto in_folder = [&](const std::string& lines) {
    return Words{"bash", "-ec", "cd \"$0\"\n" + lines, folder.path()};
  };

  Process simulator(in_folder("exec " + commands[0]), launch);
  const auto read_until = [&](const char* part) {
    while (!contains(simulator.read_line().value(), part)) {
    }
  };
  read_until("is waiting");
  folder.write("bench.toml", bytes_of_file(folder / "bench.toml") + examples("toml").at(0));
  folder.write("measure.lua", examples("lua").at(0));
  const Ended good = run_program(in_folder(commands[1]), "", launch);
  BOOST_TEST(good.status == 0, good.all());
  for (const char* part : {"current, lit", "pins", "Simulated multimeter"})
    BOOST_TEST(has(good.output, part));
  for (const std::string& line : split(trimmed(examples("text").at(0)), '\n'))
    BOOST_TEST(has(good.output, line));

  simulator.write("next current_high\nstate\n");
  read_until("boots");
  const Ended bad = run_program(in_folder(commands[2]), "", launch);
  BOOST_TEST(bad.status == 1, bad.all());
  BOOST_TEST(has(bad.output, "the unit draws"));
  simulator.write("quit\n");
  BOOST_TEST(simulator.wait() == 0);

  BOOST_TEST(run_program(in_folder(commands[3]), "", launch).status == 2);
  folder.write("measure.lua",
               replaced(examples("lua").at(0), "  steps =", examples("lua").at(1) + "  steps ="));
  const Ended described = run_program(in_folder(commands[3]), "", launch);
  BOOST_TEST(described.status == 0, described.all());
}

BOOST_AUTO_TEST_SUITE_END()
