// Asking and telling a mock of a factory's MES.
#include <csignal>

#include "tests/station/web/desk.hpp"

struct StationWithMes : DeskStation {
  Words run_words(const std::string& label, const std::string& more_keys = {}) const {
    folder.write("token", "s3cret\n");
    const std::string bench = folder.write(
        "bench.toml", fmt::format("station = 'line-1'\n[mes]\nask = '{0}/ask'\ntell = '{0}/tell'\ntoken_file "
                                  "= 'token'\n{1}\n[[slot]]\nlink = 'sim'\njig = 'sim'\n",
                                  mes.url, more_keys));
    const std::string sequence =
        folder.write("s.lua",
                     "return sequence { name = 's', version = '1', model = 'VK204-25', steps = { recover {}, "
                     "write_identity { serial = 'VK{n:6}' } } }");
    return {"run", sequence, "--bench", bench, "--fast", "--json", "--label", label};
  }
  Ended test(const std::string& label, const std::string& more_keys = {}) const {
    return run(run_words(label, more_keys));
  }
  void answer(const std::string& path, unsigned status, const std::string& text,
              const std::string& label = {}) {
    mes.answer_with([=](const MockServer::Post& post) {
      return post.path == path && (label.empty() || post.json["label"] == label)
                 ? std::pair(status, text)
                 : std::pair(200U, std::string(R"({"allow":true})"));
    });
  }
  /// The labels that were told since the last call, with a repeat left out.
  std::string told() {
    Words labels;
    for (const auto posts = mes.posts_to("/tell"); seen < posts.size(); ++seen) {
      if (labels.empty() || labels.back() != posts[seen].json["label"])
        labels.push_back(posts[seen].json["label"]);
    }
    return join(labels, " ");
  }

  MockServer mes;
  std::size_t seen = 0;
};

BOOST_FIXTURE_TEST_SUITE(mes_suite, StationWithMes)

BOOST_AUTO_TEST_CASE(it_asks_first_and_tells_the_result) {
  const Json result = events_in(test("B1").output, "result").at(0);
  const MockServer::Post asked = mes.posts_to("/ask").at(0);
  BOOST_TEST(
      (asked.json["label"] == "B1" && asked.json["station"] == "line-1" && asked.json["simulated"] == true));
  BOOST_TEST(asked.authorization == "Bearer s3cret");
  const MockServer::Post post = mes.posts_to("/tell").at(0);
  BOOST_TEST(post.key == result["run"]);
  for (const char* field : {"serial", "outcome", "may_ship"})
    BOOST_TEST(post.json[field] == result[field], field);
  BOOST_TEST(post.json["may_ship"] == true);
}

BOOST_AUTO_TEST_CASE(a_refusal_or_nonsense_takes_no_serial_and_keeps_no_secret) {
  answer("/ask", 200, R"({"allow": false, "reason": "not baked, s3cret"})");
  const Ended refused = test("B1");
  BOOST_TEST(refused.status == 3);
  BOOST_TEST(has(refused.output, "not baked"));
  for (const auto& [status, text] : {std::pair{200U, "<html>"},
                                     {200U, R"({"allow": "true"})"},
                                     {500U, R"({"allow": true})"},
                                     {302U, ""}}) {
    answer("/ask", status, text);
    BOOST_TEST(test("B1").status == 3, text);
  }
  const Ended allowed = test("B1", "when_away = 'test'");
  BOOST_TEST(events_in(allowed.output, "result").at(0)["serial"] == "VK000001");
  BOOST_TEST(has(run({"report", "unit", "B1"}).output, "without the MES's permission"));
  BOOST_TEST(!contains(refused.all() + bytes_of_file(database), "s3cret"));
}

BOOST_AUTO_TEST_CASE(results_wait_through_an_outage_and_a_kill_and_go_in_order) {
  answer("/tell", 503, "");
  BOOST_TEST(test("B1").status == 0);
  Words words = run_words("B2");
  words.insert(words.end(), {"--db", database});
  Process station(firstpass_command(words));
  next_event(station, "result");
  station.signal(SIGKILL);
  station.wait();
  BOOST_TEST(told() == "B1");
  answer("/tell", 200, "");
  BOOST_TEST(run({"sync"}).status == 0);
  BOOST_TEST(told() == "B1 B2");
  test("B3");
  BOOST_TEST(told() == "B3");
}

BOOST_AUTO_TEST_CASE(one_refused_record_blocks_no_other) {
  answer("/tell", 422, "no such board", "B1");
  BOOST_TEST(has(test("B1").all(), "no such board"));
  test("B2");
  BOOST_TEST(told().ends_with("B2"));
  answer("/tell", 200, "");
  run({"sync"});
  BOOST_TEST(told() == "B1");
}

BOOST_AUTO_TEST_CASE(wsjf_has_a_file_for_each_run_with_its_limits) {
  const Json result = events_in(test_units({"--json", "--fault", "row_open"}).output, "result").at(0);
  BOOST_TEST_REQUIRE(run({"export", "--format", "wsjf", "--out", folder / "wats"}).status == 0);
  const Json report =
      Json::parse(bytes_of_file(std::filesystem::directory_iterator(folder / "wats")->path()));
  BOOST_TEST((report["type"] == "T" && report["result"] == "F" && report["id"] == result["run"] &&
              report["sn"] == "VK000001"));
  BOOST_TEST(report["root"]["stepType"] == "SequenceCall");
  BOOST_TEST(has(report["root"].dump(), R"("compOp":"EQ")"));
}

BOOST_AUTO_TEST_SUITE_END()
