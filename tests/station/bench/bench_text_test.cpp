// Changing a bench file keeps what somebody wrote in it.
#include "station/bench/bench_text.hpp"

#include "station/bench/bench_file.hpp"

BOOST_AUTO_TEST_SUITE(bench_text_suite)

const std::string written_by_hand = R"(# Línea 2, by the window
Station = "añó"   # as on the door
hold_after = 5
label_shapes = [
  "PCB-####",  # old boards
]

# The left nest
[[slot]]
link = 'sim'  # for now
jig = "sim"
units = ["good"]

[[slot]]
link = "sim"
jig = "sim"
)";

BOOST_AUTO_TEST_CASE(values_change_in_their_places_and_all_else_stays) {
  BenchText text(written_by_hand, "b.toml");
  text.set({"slot", 0}, "link", "sim");
  text.set_list({}, "label_shapes", {"PCB-####"});
  BOOST_TEST(text.text() == written_by_hand);
  text.set({}, "station", "say \"B\\2\"");
  text.set({}, "scanner_layout", "us");
  text.set({"slot", 0}, "camera", "sim");
  text.set({"slot", 1}, "jig", "manual");
  text.set({"label"}, "to", "pdf:labels");
  BOOST_TEST(has(text.text(), R"(Station = "say \"B\\2\""   # as on the door)"));
  BOOST_TEST(has(text.text(), "]\nscanner_layout = \"us\"\n\n# The left nest"));
  BOOST_TEST(
      has(text.text(), "link = 'sim'  # for now\njig = \"sim\"\nunits = [\"good\"]\ncamera = \"sim\"\n"));
  const Bench bench = parse_bench(text.text(), "b.toml");
  BOOST_TEST((bench.hold_after == 5 && bench.station == "say \"B\\2\"" &&
              bench.slots.at(1).jig.scheme == "manual" && bench.label));
}

BOOST_AUTO_TEST_CASE(what_is_removed_leaves_its_comments) {
  BenchText text(written_by_hand, "b.toml");
  text.set({}, "station", "");
  text.set_list({}, "label_shapes", {"R#"});
  BOOST_TEST(has(text.text(), "# old boards"));
  text.remove({"slot", 0});
  text.add_slot();
  for (const char* key : {"link", "jig"}) text.set({"slot", 1}, key, "sim");
  for (const char* comment : {"# as on the door", "# The left nest", "# for now", "# units = [\"good\"]"})
    BOOST_TEST(has(text.text(), comment));
  const Bench bench = parse_bench(text.text(), "b.toml");
  BOOST_TEST((bench.slots.size() == 2U && bench.slots[0].units.empty()));
}

BOOST_AUTO_TEST_CASE(other_forms_of_toml_are_changed_rightly_or_left_alone) {
  BenchText text(
      "label = { to = 'pdf:a' }\nslot = [{ link = 'sim', jig = 'sim' }, { link = 'sim', jig = 'sim' }]",
      "b.toml");
  text.set({"slot", 1}, "camera", "sim");
  text.set({"label"}, "to", "pdf:b");
  text.set({}, "station", "x");
  const std::string before = text.text();
  BOOST_CHECK_THROW(text.remove({"slot", 0}), BadInput);
  BOOST_CHECK_THROW(text.add_slot(), BadInput);
  BOOST_TEST(text.text() == before);
  const Bench bench = parse_bench(before, "b.toml");
  BOOST_TEST(
      (bench.slots.at(1).has_camera() && bench.label.value().to.target == "b" && bench.station == "x"));

  BenchText dotted("label.to = 'pdf:a'\n[[slot]]\nlink = 'sim'\njig = 'sim'", "b.toml");
  dotted.set({"label"}, "template", "t.txt");
  BOOST_TEST(dotted.value({"label"}, "template") == "t.txt");
}

BOOST_AUTO_TEST_SUITE_END()
