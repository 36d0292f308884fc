// How a serial scanner's bytes become scans, when it stalls and when it sends no suffix.
#include "station/running/serial_scanner.hpp"

#include <utility>

#include "tests/support/checks.hpp"

struct SerialBytes {
  /// What the parts come to, with this pause between them and a long one after the last.
  std::string send(const std::vector<std::string>& parts, Duration pause = {}) {
    for (const std::string& part : parts) {
      splitter.take(part, now);
      for (const Instant end = now + (&part == &parts.back() ? 5s : pause); now < end;)
        splitter.tick(now += 50ms);
    }
    return std::exchange(seen, {});
  }

  std::string seen;
  Instant now = Instant() + 1h;
  ScanSplitter splitter{[this](const event::Scanned& scan) {
    seen += (scan.is_broken ? "refused(" : "scan(") + scan.text + ")";
  }};
};

BOOST_FIXTURE_TEST_SUITE(serial_scanner_suite, SerialBytes)

BOOST_AUTO_TEST_CASE(a_suffix_ends_a_scan_and_a_short_stall_does_not) {
  BOOST_TEST(send({"PCB-1\r\nPCB-2\tPCB-3\x03"}) == "scan(PCB-1)scan(PCB-2)scan(PCB-3)");
  BOOST_TEST(send({"PCB-0", "403\r"}, 250ms) == "scan(PCB-0403)");
  BOOST_TEST(send({"PCB-1", "\r", "\n", "PCB-2\r"}, 500ms) == "scan(PCB-1)scan(PCB-2)");
  BOOST_TEST(send({"PCB-1\r\x04", "PCB-2\r"}, 500ms) == "scan(PCB-1)scan(\x04PCB-2)");
}

BOOST_AUTO_TEST_CASE(no_piece_of_a_stalled_scan_is_a_label_however_long_the_stall) {
  BOOST_TEST(send({"PCB-0", "403\r"}, 400ms) == "refused(PCB-0403)");
  for (const Duration stall : {1s, 60s}) {
    BOOST_TEST(send({"PCB-0", "403\r"}, stall) == "refused(PCB-0)refused(403)");
    BOOST_TEST(send({"P", "0", "0", "3\r"}, stall) == "refused(P)refused(0)refused(0)refused(3)");
    BOOST_TEST(send({"PCB-0403", "\r"}, stall) == "refused(PCB-0403)");
    BOOST_TEST(send({"PCB-0403\r"}) == "scan(PCB-0403)");
  }
}

BOOST_AUTO_TEST_CASE(a_scanner_without_a_suffix_works_and_its_stall_is_refused_too) {
  BOOST_TEST(send({"PCB-1", "PCB-2", "PCB-2"}, 1s) == "scan(PCB-1)scan(PCB-2)scan(PCB-2)");
  BOOST_TEST(send({"PCB-0", "403"}, 400ms) == "refused(PCB-0403)");
  BOOST_TEST(send({"PCB-0403"}) == "scan(PCB-0403)");
}

BOOST_AUTO_TEST_CASE(a_suffix_that_is_switched_off_costs_one_scan) {
  send({"PCB-1\r"});
  BOOST_TEST(send({"PCB-2", "PCB-2", "PCB-3"}, 2s) == "refused(PCB-2)scan(PCB-2)scan(PCB-3)");
}

BOOST_AUTO_TEST_SUITE_END()
