// The preview of an order file in the real window.
#include "station/quality/orders/order_import.hpp"
#include "tests/station/gui/bench_window.hpp"
#include "tests/support/workbooks.hpp"

BOOST_AUTO_TEST_SUITE(import_window_suite)

BOOST_FIXTURE_TEST_CASE(nothing_is_stored_until_the_preview_is_accepted, BenchWindow) {
  const WorkbookXml book{{xml_row({"Week 9"}) + xml_row({"Los", "Model", "Qty", "Baud Rate", "Customer"}) +
                          xml_row({"A1", "VK204-25-VPT-E", "250", "9600", "ACME"}) +
                          xml_row({"A2", "AL202", "3"})}};
  const std::string file = folder.write("o.xlsx", book.zipped());
  import_orders("A2,AL202,2,");
  open();
  press({"ctrl+2"});
  wait_for_title("^Production summary");
  press({"alt+i"});
  focus("^Import orders");
  type(file + "\r");
  focus("^Import o.xlsx.*Nothing can be imported");
  screenshot("import-refused");
  press({"alt+i", "alt+t"});
  type("order=Los");
  wait_for_title("^Import o.xlsx.*1 new, 1 changed, 0 unchanged");
  screenshot("import-preview");
  BOOST_TEST(stored("SELECT count(*) FROM orders").value() == "1");

  folder.write("o.xlsx", "What was shown is imported, even if the file has changed since.");
  press({"alt+i"});
  BOOST_TEST(wait_for_stored("SELECT quantity || params FROM orders WHERE work_order = 'A1'") ==
             R"(250{"baud rate":"9600","customer":"ACME","part_number":"VK204-25-VPT-E"})");
}

BOOST_FIXTURE_TEST_CASE(esc_closes_an_import_that_has_failed, BenchWindow) {
  open();
  press({"ctrl+2"});
  wait_for_title("^Production summary");
  press({"alt+i"});
  focus("^Import orders");
  type(folder.write("o.xlsx", "PK\3\4 and no more") + "\r");
  focus("^Import o.xlsx.*Nothing can be imported");
  press({"Escape"});
  wait_until("the dialog's end", [this] { return !has_title("^Import o.xlsx"); });
}

BOOST_AUTO_TEST_SUITE_END()
