// Who may release on a line, and which release is current.
#include "db/system/network.hpp"
#include "tests/db/line/factory.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(line_releases_suite)

BOOST_FIXTURE_TEST_CASE(only_a_role_that_the_server_allows_can_release, Factory) {
  add_database("line");
  set_up();
  BOOST_TEST(join_as("desk", "factory_engineer").status == 0);
  BOOST_TEST(join_as("bench", "factory_station").status == 0);
  const Ended good = release_at("desk", "1");
  BOOST_TEST((good.status == 0 && good.errors.empty()), good.all());
  BOOST_TEST(has(at("bench", {"sync"}).output, "1 release"));
  const std::string trail = at("bench", {"audit"}).output;
  BOOST_TEST(has(trail, "release arrived"));
  BOOST_TEST(has(trail, "from station " + db::host_name() + ", role factory_engineer: why"));

  // One from before joining, dated next year; one after joining; one while the server is away.
  plant_release("new", "weak", 365 * 24h);
  BOOST_TEST(current_at("new") == "weak");
  const Ended joined = join_as("new", "factory_station");
  BOOST_TEST(joined.status == 3);
  BOOST_TEST(has(joined.errors, "version weak) was refused, and is not current here either"));
  BOOST_TEST(at("new", {"sync"}).status == 0);
  BOOST_TEST(has(at("new", {"release", "--list"}).output, "refused"));
  BOOST_TEST(has(at("new", {"audit"}).output, "release refused"));
  const Ended refused = release_at("new", "weak 2");
  BOOST_TEST(refused.status == 2);
  BOOST_TEST(has(refused.errors, "release at a station that has joined as factory_engineer"));
  server.stop();
  BOOST_TEST(at("new", {"release", "--return-to", "1"}).status == 2);
  BOOST_TEST(has(release_at("desk", "2").errors, "has not accepted this release yet"));
  server.start();

  // A refusal lasts, also under a better role.
  BOOST_TEST(at("new", {"sync", "--join", as("factory_engineer"), "--resend"}).status == 0);
  BOOST_TEST(current_at("new") == "1");
  const auto check_current = [&](const std::string& version) {
    for (const char* station : {"desk", "new", "desk", "bench"}) at(station, {"sync"});
    for (const char* station : {"desk", "new", "bench"}) BOOST_TEST(current_at(station) == version, station);
  };
  check_current("2");

  // An engineer's wrong clock does not pin a release, and one from long ago displaces none.
  plant_release("desk", "3", 365 * 24h);
  check_current("3");
  plant_release("new", "4", 0s);
  plant_release("desk", "old", -24h);
  check_current("4");

  // A station has stored another text under the hash that is about to be released.
  db::SequenceText forged = sequence_of_version("5");
  forged.files[0].text = text_of("weak");
  db::PostgresConnection station(as("factory_station"), 60s);
  db::Transaction transaction(station, db::Access::write);
  db::store_sequence(station, forged);
  transaction.commit();
  plant_release("desk", "5", 0s);
  BOOST_TEST(has(at("desk", {"sync"}).errors, "holds another text"));
  BOOST_TEST(value("SELECT string_agg(version, ' ' ORDER BY r.id) FROM releases r JOIN sequences q ON q.id = "
                   "sequence_id") == "1 2 3 old 4");
}

BOOST_FIXTURE_TEST_CASE(
    after_a_restore_a_station_reports_and_an_engineer_resumes_and_brings_the_releases_back, Factory) {
  add_database("line");
  set_up();
  join_as("desk", "factory_engineer");
  join_as("bench", "factory_station");
  server.back_up(Postgres::Backup::files);
  plant_release("desk", "1", 0s);
  at("desk", {"sync"});
  test_units("bench", 1);
  at("bench", {"sync"});
  server.restore(Postgres::Backup::files);

  const Ended halted = at("bench", {"sync"});
  BOOST_TEST(has(halted.errors, "leases no serials"));
  BOOST_TEST(!contains(halted.errors, "refused"));
  BOOST_TEST(current_at("bench") == "1");
  BOOST_TEST(has(at("bench", {"sync", "--resume", "--skip", "9"}).errors, "has joined as factory_engineer"));
  BOOST_TEST(at("desk", {"sync", "--resume"}).status == 0);
  BOOST_TEST(at("bench", {"sync"}).status == 0);
  BOOST_TEST(value("SELECT (SELECT count(*) FROM runs) || ' ' || count(*) FROM releases") == "1 1");
}

BOOST_AUTO_TEST_SUITE_END()
