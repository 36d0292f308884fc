// The pages in Chromium.
#include <csignal>

#include "tests/station/web/desk.hpp"
#include "tests/support/programs/browser.hpp"

BOOST_FIXTURE_TEST_SUITE(web_pages_suite, DeskStation)

BOOST_AUTO_TEST_CASE(qa_goes_from_an_alert_on_the_wall_to_the_bad_lot_and_holds_it) {
  BOOST_TEST_REQUIRE(run({"demo-data", "--weeks", "2"}).status == 0);
  const Site site(database);
  Browser browser;
  browser.open(site.url + "/wall");
  browser.follow("bridged\" has failed");
  browser.follow("header=H-4471");
  browser.follow("Hold this lot");
  browser.follow("Hold this lot");
  browser.click("document.querySelector('input[name=name]')");
  browser.type("inspector");
  browser.navigate_by([&] { browser.press("Enter"); });
  browser.click("document.querySelector('.actions summary')");
  browser.press("Tab");
  browser.type("bridged pins");
  browser.navigate_by([&] { browser.press("Enter"); });
  BOOST_TEST(has(browser.text(), "put on hold"));
  const Json passed = site.get("/api/v1/runs?outcome=pass&lot=H-4471").json().at(0);
  BOOST_TEST(has(run({"status", passed["serial"]}).output, "bridged pins"));

  browser.resize(390, 800);
  for (const char* path : {"/", "/runs", "/measurement", "/orders", "/waiting", "/holds", "/alerts", "/wall",
                           "/runs/9", "/?lang=es"}) {
    browser.open(site.url + path);
    BOOST_TEST(browser.evaluate("document.documentElement.scrollWidth <= innerWidth") == true, path);
  }
  BOOST_TEST(has(browser.text(), "Rendimiento a la primera"));
  BOOST_TEST(browser.complaints == Words(), boost::test_tools::per_element());
  for (const std::string& address : browser.requests)
    BOOST_TEST((address.starts_with(site.url) || address.starts_with("data:")), address);
}

BOOST_AUTO_TEST_CASE(the_keyboard_finds_a_unit_and_a_bar_leads_to_its_runs) {
  test_units({"--count", "2"});
  test_units({"--camera", "--fault", "dot_dead"});
  const Site site(database);
  Browser browser;
  browser.open(site.url + "/");
  browser.navigate_by([&] {
    browser.evaluate(R"(document.querySelector('svg[aria-label^="Failed runs"] a').focus())");
    browser.press("Enter");
  });
  BOOST_TEST(has(browser.text(), "VK000003"));
  BOOST_TEST(!contains(browser.text(), "VK000002"));
  browser.press("/");
  browser.type("VK000003");
  browser.navigate_by([&] { browser.press("Enter"); });
  BOOST_TEST(has(browser.text(), "may not ship"));
  BOOST_TEST(browser.evaluate("[...document.images].some(picture => picture.naturalWidth > 0)") == true);
}

BOOST_AUTO_TEST_CASE(the_wall_follows_the_line_and_says_when_it_is_stale) {
  test_units({});
  const Site site(database);
  Browser browser;
  browser.open(site.url + "/wall");
  BOOST_TEST(!contains(browser.text(), "NOT UP TO DATE"));
  test_units({"--fault", "row_open"});
  wait_until("the failure on the wall", [&] { return contains(browser.text(), "1 of 1 failures"); });
  site.process.signal(SIGKILL);
  wait_until("the warning", [&] { return contains(browser.text(), "NOT UP TO DATE"); });
}

BOOST_AUTO_TEST_SUITE_END()
