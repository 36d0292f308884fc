// The server's API, and whom it lets in.
#include "tests/station/web/desk.hpp"
#include "tests/support/programs/line.hpp"

struct ServedStation : DeskStation {
  ServedStation() {
    test_units({"--count", "3"});
    test_units({"--fault", "row_open", "--label", "<b>B\"1"});
  }
  void add_users() const {
    BOOST_TEST_REQUIRE(
        run({"user", "add", "eng", "--role", "engineer"}, long_pin + "\n" + long_pin + "\n").status == 0);
    for (const auto& [name, role, pin] : {std::array<std::string, 3>{"qa", "qa", long_pin},
                                          {"op", "operator", long_pin},
                                          {"short", "qa", "4711"}}) {
      const Ended added = run({"user", "add", name, "--role", role, "--user", "eng"},
                              fmt::format("{0}\n{1}\n{1}\n", long_pin, pin));
      BOOST_TEST_REQUIRE(added.status == 0, added.all());
    }
  }
  bool may_ship(const std::string& unit) const {
    return run({"status", unit, "--user", "eng"}, long_pin + "\n").status == 0;
  }

  std::string long_pin = "twelve letters and more";
};

BOOST_FIXTURE_TEST_SUITE(web_server_suite, ServedStation)

BOOST_AUTO_TEST_CASE(the_api_gives_what_the_commands_give) {
  run({"order", "import", folder.write("o.csv", "order,model,quantity\n7,VK204-25,3")});
  const Site site(database);
  for (const auto& [path, command] : std::vector<std::pair<std::string, Words>>{
           {"summary", {"report", "summary", "--format", "json"}},
           {"runs?outcome=fail&from=7d",
            {"report", "runs", "--outcome", "fail", "--from", "7d", "--format", "json"}},
           {"orders", {"order", "list", "--json"}},
           {"alerts", {"alerts", "--json"}},
           {"units/VK000002", {"status", "VK000002", "--json"}}})
    BOOST_TEST(site.get("/api/v1/" + path).json() == Json::parse(run(command).output), path);
  BOOST_TEST(site.get("/api/v1/units/nobody").status == 404);
  for (const char* bad :
       {"runs?outcome=maybe", "runs?colour=red", "summary?from=soon", "runs?limit=0", "runs?slot=x"})
    BOOST_TEST(site.get(std::string("/api/v1/") + bad).status == 400, bad);
}

BOOST_AUTO_TEST_CASE(a_list_comes_in_pages) {
  const Site site(database);
  const WebReply first = site.get("/api/v1/runs?limit=3");
  BOOST_TEST(first.json().size() == 3U);
  BOOST_TEST(has(first.head, "X-Total-Count: 4"));
  BOOST_TEST(has(first.head, "Link: </api/v1/runs?limit=3&page=2>"));
  BOOST_TEST(site.get("/api/v1/runs?limit=3&page=2").json().at(0)["serial"] == "VK000001");
}

BOOST_AUTO_TEST_CASE(views_download_and_a_users_text_stays_text) {
  const Site site(database);
  BOOST_TEST(site.get("/?format=pdf").body.starts_with("%PDF"));
  BOOST_TEST(site.get("/runs?format=xlsx").body.starts_with("PK"));
  BOOST_TEST(site.get("/runs?format=csv").body == run({"report", "runs", "--format", "csv"}).output);
  for (const char* path :
       {"/runs/4", "/units/%3Cb%3EB%221", "/search?q=%3Cb%3Ex", "/runs?order=%22%3E%3Cb%3E"}) {
    const WebReply page = site.get(path);
    BOOST_TEST(has(page.body, "&lt;b&gt;"));
    BOOST_TEST(!contains(page.body, "<b>"), path);
    BOOST_TEST(has(page.head, "Content-Security-Policy: default-src 'none'"));
  }
  BOOST_TEST(has(site.get("/search?q=vk000001").head, "Location: /units/vk000001"));
}

BOOST_AUTO_TEST_CASE(a_foreign_host_a_forged_form_and_a_large_request_are_refused) {
  const Site site(database);
  BOOST_TEST(site.get("/", {"-H", "Host: other.example"}).status == 400);
  const Words hold{"unit=VK000001", "reason=dent"};
  BOOST_TEST(site.post("/do/hold", hold).status == 403);
  Words keyed = hold;
  keyed.push_back(site.sign_in("inspector"));
  BOOST_TEST(site.post("/do/hold", hold).status == 403);
  BOOST_TEST(site.post("/do/hold", keyed, {"-H", "Origin: https://other.example"}).status == 403);
  BOOST_TEST(site.post("/sign-in", {"name=" + std::string(40'000, 'x')}).status == 413);
  BOOST_TEST(has(site.post("/sign-in", {"name=inspector", "back=//other.example"}).head, "Location: /\r"));
  BOOST_TEST(run({"status", "VK000001"}).status == 0);
}

BOOST_AUTO_TEST_CASE(qa_holds_releases_waives_and_repairs_under_its_own_name) {
  add_users();
  const Site site(database);
  BOOST_TEST(site.get("/").status == 303);
  BOOST_TEST(site.get("/wall").status == 303);
  BOOST_TEST(site.post("/do/hold", {site.sign_in("op", long_pin), "unit=VK000001", "reason=dent"}).status ==
             403);
  const std::string key = site.sign_in("qa", long_pin);
  BOOST_TEST(site.post("/do/hold", {key, "unit=VK000001", "reason=dent"}).status == 303);
  BOOST_TEST(!may_ship("VK000001"));
  BOOST_TEST(site.post("/do/release", {key, "unit=VK000001", "reason=only dust"}).status == 303);
  BOOST_TEST(may_ship("VK000001"));
  BOOST_TEST(site.post("/do/repair", {key, "unit=VK000004", "action=Resoldered"}).status == 303);
  BOOST_TEST(site.post("/do/waive", {key, "unit=VK000004", "step=keypad_loop", "reason=no keys are fitted"})
                 .status == 303);
  const std::string trail = run({"audit", "--user", "eng"}, long_pin + "\n").output;
  for (const char* part : {"on the web", "dent", "only dust", "no keys are fitted"})
    BOOST_TEST(has(trail, part));
  BOOST_TEST(run({"user", "remove", "qa", "--user", "eng"}, long_pin + "\n").status == 0);
  BOOST_TEST(site.get("/").status == 303);
}

BOOST_AUTO_TEST_CASE(a_token_reads_the_api_until_it_is_withdrawn) {
  add_users();
  const Site site(database);
  BOOST_TEST(site.get("/api/v1/runs").status == 401);
  const std::string token = trimmed(run({"token", "add", "erp", "--user", "eng"}, long_pin + "\n").output);
  const Words bearer{"-H", "Authorization: Bearer " + token};
  BOOST_TEST(site.get("/api/v1/runs", bearer).status == 200);
  BOOST_TEST(site.get("/", bearer).status == 303);
  BOOST_TEST(!contains(bytes_of_file(database) + bytes_of_file(database + "-wal"), token));
  run({"token", "remove", "erp", "--user", "eng"}, long_pin + "\n");
  BOOST_TEST(site.get("/api/v1/runs", bearer).status == 401);
}

BOOST_AUTO_TEST_CASE(for_a_network_it_needs_users_and_long_pins_and_slows_guessing) {
  const Words proxied{"--proxy", "https://qa.example", "--open-wall"};
  BOOST_TEST(has(thrown_by([&] { const Site refused(database, proxied); }), "needs users"));
  add_users();
  const Site site(database, proxied);
  BOOST_TEST(site.get("/wall", {"-H", "Host: qa.example"}).status == 200);
  BOOST_TEST(site.get("/runs").status == 303);
  BOOST_TEST(has(site.post("/sign-in", {"name=short", "pin=4711"}).body, "at least 12"));
  BOOST_TEST(has(site.post("/sign-in", {"name=qa", "pin=" + long_pin}).head, "; Secure"));
  int tries = 0;
  while (++tries < 12 && site.post("/sign-in", {"name=qa", "pin=a wrong long guess"}).status != 429) {
  }
  BOOST_TEST(tries < 12);
}

BOOST_AUTO_TEST_CASE(it_speaks_tls_with_the_certificate_that_it_is_given) {
  BOOST_TEST_REQUIRE(
      run_program({"openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=test", "-addext",
                   "subjectAltName=IP:127.0.0.1", "-keyout", folder / "key", "-out", folder / "cert"})
          .status == 0);
  const Site site(database, {"--tls-cert", folder / "cert", "--tls-key", folder / "key"});
  BOOST_TEST(site.url.starts_with("https://"));
  BOOST_TEST(site.get("/", {"--cacert", folder / "cert"}).status == 200);
}

BOOST_AUTO_TEST_CASE(every_page_opens_on_a_line) {
  const Line line;
  for (const char* station : {"a", "b"}) {
    line.test_units(station, 0);
    BOOST_TEST_REQUIRE(line.join_with(station).status == 0);
  }
  const std::string serial = line.test_units("b", 2).at(0)["serial"];
  line.at("b", {"sync"});
  const Site site(line.folder / "a", {"--line"});
  for (const std::string& path :
       Words{"/", "/runs", "/runs/1", "/units/" + serial, "/measurement", "/measurement?by=lot", "/orders",
             "/waiting", "/lots", "/holds", "/repairs", "/shipments", "/returns", "/jigs", "/calibration",
             "/gauge", "/burn-in", "/alerts", "/wall"}) {
    const WebReply page = site.get(path);
    BOOST_TEST(page.status == 200, path + page.body.substr(page.body.find("<main")));
  }
  BOOST_TEST(site.post("/do/hold", {site.sign_in("inspector"), "unit=" + serial, "reason=dent"}).status ==
             303);
  BOOST_TEST(line.at("b", {"status", serial}).status == 1);
}

BOOST_AUTO_TEST_SUITE_END()
