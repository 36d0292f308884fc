// The pages and the API, judged by axe-core, Swagger Parser and Ajv.
#include "tests/support/programs/web.hpp"

#include "tests/support/checks.hpp"
#include "tests/support/programs/browser.hpp"

struct ServedDemo {
  static std::string filled(const std::string& database) {
    BOOST_TEST_REQUIRE(
        run_firstpass({"demo-data", "--weeks", "1", "--units-a-day", "40", "--db", database}).status == 0);
    return database;
  }

  Folder folder;
  Site site{filled(folder / "db")};
};

BOOST_FIXTURE_TEST_SUITE(web_suite, ServedDemo)

BOOST_AUTO_TEST_CASE(axe_finds_no_violation) {
  const std::string axe = bytes_of_file(source_file("build/outside/web/node_modules/axe-core/axe.min.js"));
  Browser browser;
  for (const char* path :
       {"/",      "/runs",    "/runs/12", "/units/VK000001", "/measurement", "/orders",  "/waiting",
        "/lots",  "/holds",   "/repairs", "/shipments",      "/returns",     "/jigs",    "/calibration",
        "/gauge", "/burn-in", "/alerts",  "/wall",           "/sign-in",     "/nothing", "/?lang=es"}) {
    browser.open(site.url + path);
    browser.evaluate(axe);
    const Json found = browser.evaluate(
        "axe.run().then(all => all.violations.map(one => one.id + ': ' + one.nodes[0].html.slice(0, 200)))");
    BOOST_TEST(found.empty(), path << found.dump());
  }
}

BOOST_AUTO_TEST_CASE(the_replies_fit_a_valid_openapi_document) {
  const Ended checked = run_program({"node", source_file("tests/outside/check_openapi.js"), site.url}, "",
                                    {{{"NODE_PATH", source_file("build/outside/web/node_modules")}}});
  BOOST_TEST(checked.status == 0, checked.all());
}

BOOST_AUTO_TEST_SUITE_END()
