// Shapes that are learnt from labels, and scans that are unlike them.
#include "station/scanning/label_shapes.hpp"

#include "station/scanning/label_rules.hpp"

BOOST_AUTO_TEST_SUITE(label_shapes_suite)

BOOST_AUTO_TEST_CASE(digits_vary_and_letters_stay_unless_the_examples_differ) {
  BOOST_TEST(join(shapes_of({"PCB-0017", "pcb-0020"})) == "PCB-####");
  BOOST_TEST(join(shapes_of({"A1F-7", "B22-7"})) == "[A-Z]#?-#");
  BOOST_TEST(shapes_of({"PCB-0017", "2026/11/5"}).size() == 2U);
  for (const std::string label : {"A#1*[x]?\\", "Año-12"}) {
    const ScanRules rules{.label_shapes = shapes_of({label})};
    BOOST_TEST((rules.has_stated_shape(label) && !rules.has_stated_shape("A71b[x]?\\")), label);
  }
}

BOOST_AUTO_TEST_CASE(a_counter_may_grow_but_an_order_a_name_and_a_double_scan_are_doubted) {
  const std::vector<std::string> earlier{"PCB-99", "PCB-98"};
  BOOST_TEST(doubt_about_scan("pcb-100", earlier) == "");
  for (const char* scan : {"WO-99", "Luis", "PCB-99PCB-99", "PCB-9999", "99"})
    BOOST_TEST(has(doubt_about_scan(scan, earlier), scan));
  BOOST_TEST(doubt_about_scan("anything", {}) == "");
  BOOST_TEST(has(doubt_about_scan("PCB-1PCB-1", {}), "two scans in one"));
}

BOOST_AUTO_TEST_SUITE_END()
