// Labels, serials and dispositions agree across a line.
#include "db/line/serial_patterns.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

BOOST_AUTO_TEST_SUITE(line_labels_suite)

BOOST_FIXTURE_TEST_CASE(every_station_knows_each_label_and_what_qa_has_said, Line) {
  const auto scan = [this](const char* station, const char* label, const char* unit = "good",
                           const char* model = "VK204-25") {
    return at(station, {"run", model, "--sim", "--fast", "--label", label, "--fault", unit}).all();
  };
  for (const char* station : {"a", "b"}) join_with(station);
  BOOST_TEST(has(scan("a", "PCB-1"), "PASS  VK000001"));
  at("a", {"sync"});
  BOOST_TEST(has(scan("b", "pcb-1", "board_blank"),
                 "label pcb-1 goes with serial VK000001, but the board in the slot has no serial"));
  BOOST_TEST(has(scan("b", "PCB-1"), "PASS  VK000001"));

  BOOST_TEST(at("b", {"resolve", "PCB-1", "--controller-replaced", "--reason", "dead"}).status == 0);
  at("b", {"sync"});
  BOOST_TEST(has(scan("a", "PCB-1", "board_blank"), "PASS  VK000001"));
  at("a", {"sync"});
  BOOST_TEST(has(scan("b", "PCB-1", "board_blank"), "has no serial"));

  scan("a", "DD-1", "good", "AL204");
  scan("a", "PCB-2");
  at("a", {"note", "PCB-2", "--disposition", "scrap"});
  for (const char* station : {"a", "b"}) BOOST_TEST(at(station, {"sync"}).status == 0);
  BOOST_TEST(has(scan("b", "dd000001", "good", "AL204"), "PASS  DD000001"));

  // What has come down holds while the server is away. The rest is found afterwards.
  server.stop();
  BOOST_TEST(has(scan("b", "PCB-2"), "was scrapped"));
  BOOST_TEST(has(scan("b", "DD-1", "good", "AL204"), "PASS  DD000001"));
  for (const char* station : {"a", "b"}) BOOST_TEST(has(scan(station, "PCB-3"), "PASS"));
  server.start();
  at("a", {"sync"});
  const Ended conflict = at("b", {"sync"});
  BOOST_TEST(conflict.status == 3);
  BOOST_TEST(has(conflict.errors, "label PCB-3 has the serials VK000003 and VK000006"));
  BOOST_TEST(at("b", {"resolve", "PCB-3", "--relabelled", "VK000006", "--reason", "two labels were printed"})
                 .status == 0);
  for (const char* station : {"b", "a"}) {
    BOOST_TEST(at(station, {"sync"}).errors.find("PCB-3") == std::string::npos);
    BOOST_TEST(at(station, {"db", "check"}).status == 0);
  }
  BOOST_TEST(has(at("a", {"report", "unit", "pcb-3", "--line"}).output, "Unit VK000006"));
}

BOOST_AUTO_TEST_CASE(patterns_that_differ_in_letter_case_can_collide) {
  BOOST_TEST(db::patterns_can_collide("VK{n:3}", "vk{n:3}"));
  BOOST_TEST(db::patterns_can_collide("VK{n}", "vk0{n:3}"));
}

BOOST_AUTO_TEST_SUITE_END()
