// A saved summary in Chromium: from a chart to the bytes in three clicks.
#include "tests/support/programs/browser.hpp"

#include <cstdlib>

#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(browser_suite)

struct SavedSummary {
  SavedSummary() {
    for (const Words& more : std::vector<Words>{{"--count", "8"},
                                                {"--count", "3", "--fault", "row_open"},
                                                {"--camera", "--fault", "dot_dead"}}) {
      Words arguments{"run", "VK204-25", "--sim", "--fast", "--db", folder / "db"};
      arguments.insert(arguments.end(), more.begin(), more.end());
      BOOST_TEST_REQUIRE(run_firstpass(arguments).status <= 1);
    }
  }

  void open(const char* linked_runs) {
    const Ended saved = run_firstpass({"report", "summary", "--db", folder / "db", "--linked-runs",
                                       linked_runs, "--out", folder / "summary.html"});
    BOOST_TEST_REQUIRE(saved.status == 0, saved.all());
    browser.open(folder / "summary.html");
  }
  void click_bar(int number) {
    browser.click(fmt::format("document.querySelectorAll('svg[aria-label^=\"Failed runs\"] a')[{}]", number));
  }
  void click_in_view(const std::string& selector) {
    browser.click(fmt::format("document.querySelector('section:target {}')", selector));
  }
  void screenshot(const std::string& name) {
    if (const char* place = std::getenv("FIRSTPASS_SCREENSHOTS"))
      browser.screenshot(fmt::format("{}/{}.png", place, name));
  }

  Folder folder;
  Browser browser;
};

BOOST_FIXTURE_TEST_CASE(a_bar_leads_to_its_runs_and_a_run_to_its_wire_log_and_its_picture, SavedSummary) {
  open("200");
  BOOST_TEST(has(browser.text_in_view(), "wire logs of 12 runs"));
  screenshot("web-summary");
  click_bar(0);
  const Json scrolled = browser.evaluate("scrollY");
  BOOST_TEST(has(browser.text_in_view(), "3 runs."));
  BOOST_TEST(browser.evaluate("document.querySelectorAll('section:target tbody tr').length") == 3);
  screenshot("web-list");
  click_in_view("tbody td:nth-child(5)");
  BOOST_TEST(has(browser.text_in_view(), "Run of VK000011"));
  BOOST_TEST(!contains(browser.text_in_view(), "FE 37"));
  click_in_view("summary");
  BOOST_TEST(has(browser.text_in_view(), "FE 37"));
  screenshot("web-run");

  browser.go_back();
  BOOST_TEST(has(browser.text_in_view(), "List of runs"));
  click_in_view("nav a");
  BOOST_TEST(has(browser.text_in_view(), "Production summary"));
  BOOST_TEST(browser.evaluate("scrollY") == scrolled);

  click_bar(1);
  click_in_view("tbody td");
  BOOST_TEST(has(browser.text_in_view(), "Run of VK000012"));
  BOOST_TEST(browser.evaluate("(image => image.decode().then(() => image.offsetWidth))"
                              "(document.querySelector('section:target img'))") > 100);
  for (const std::string& address : browser.requests)
    BOOST_TEST((address.starts_with("data:") || address == "file://" + folder / "summary.html"), address);
}

BOOST_FIXTURE_TEST_CASE(every_link_takes_a_click_and_a_short_list_says_so, SavedSummary) {
  open("2");
  browser.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)");
  const std::string links = "document.querySelectorAll('main a:not([tabindex])')";
  const int count = browser.evaluate(links + ".length");
  BOOST_TEST(count > 40);
  for (int link = 0; link < count; ++link) {
    browser.click(fmt::format("{}[{}]", links, link));
    BOOST_TEST_REQUIRE(has(browser.text_in_view(), "List of runs"));
    click_in_view("nav a");
  }
  click_bar(0);
  BOOST_TEST(has(browser.text_in_view(), "Here are 1 of 3 runs"));
}

BOOST_AUTO_TEST_SUITE_END()
