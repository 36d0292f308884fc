// What can stand between a station and its line's server: a resolver, a silent host, a pooler.
#include <atomic>
#include <cstring>

#include <dlfcn.h>
#include <netdb.h>

#include "db/line/server/postgres_connection.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

namespace {

/// While it lives, a look-up of the name "silent.invalid" does not return.
struct SilentResolver {
  SilentResolver() { is_silent = true; }
  SilentResolver(const SilentResolver&) = delete;
  SilentResolver& operator=(const SilentResolver&) = delete;
  ~SilentResolver() {
    is_silent = false;
    is_silent.notify_all();
  }

  static inline std::atomic<bool> is_silent = false;
  static inline std::atomic<int> look_ups = 0;
};

}  // namespace

/// libpq calls this in place of the C library's, so that name never reaches a real resolver.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): the library's names are reserved.
extern "C" int getaddrinfo(const char* name, const char* service, const addrinfo* hints, addrinfo** found) {
  if (name == nullptr || std::strcmp(name, "silent.invalid") != 0)
    return reinterpret_cast<decltype(&getaddrinfo)>(::dlsym(RTLD_NEXT, "getaddrinfo"))(name, service, hints,
                                                                                       found);
  ++SilentResolver::look_ups;
  SilentResolver::is_silent.wait(true);
  return EAI_AGAIN;
}

BOOST_AUTO_TEST_SUITE(network_suite)

std::string port_that_answers(const std::string& address) {
  return db::PostgresConnection(address, 20s).text("SELECT inet_server_port()").value();
}

BOOST_AUTO_TEST_CASE(a_silent_resolver_does_not_outlast_the_time_limit) {
  const SilentResolver resolver;
  BOOST_TEST(has(thrown_by<db::Unavailable>([] { db::PostgresConnection("host=silent.invalid", 200ms); }),
                 "no answer within 0.2 s"));
  wait_until("the look-up", [] { return SilentResolver::look_ups > 0; });
}

BOOST_AUTO_TEST_CASE(the_next_host_is_used_when_the_first_is_silent_or_away) {
  Postgres first;
  const Postgres second;
  const std::string rest = " user=line dbname=postgres";
  const std::string hosts = fmt::format("host=127.0.0.1,127.0.0.1 port={},{}", first.port(), second.port());
  const std::string second_port = std::to_string(second.port());
  BOOST_TEST(port_that_answers(hosts + rest) == std::to_string(first.port()));

  first.freeze(true);
  BOOST_TEST(port_that_answers(hosts + rest) == second_port);
  const Folder folder;
  const std::string services = folder.write("services", "[line]\n" + replaced(hosts, " ", "\n") + "\n");
  const Ended joined = run_firstpass({"sync", "--db", folder / "db", "--join", "service=line" + rest}, "",
                                     {{{"PGSERVICEFILE", services}}});
  BOOST_TEST(joined.status == 0, joined.all());

  first.stop();
  BOOST_TEST(port_that_answers(hosts + rest) == second_port);
  const SilentResolver resolver;
  BOOST_TEST(port_that_answers("host=silent.invalid,127.0.0.1 port=" + second_port + rest) == second_port);
}

BOOST_FIXTURE_TEST_CASE(a_line_works_through_pgbouncer_in_transaction_mode_and_leaves_nothing_in_a_session,
                        Line) {
  const Pooler pooler(server);
  for (const char* station : {"a", "b"}) {
    BOOST_TEST(
        at(station, {"sync", "--join", pooler.address(), "--for", "VK204-25", "--block", "5"}).status == 0);
    BOOST_TEST(test_units(station, 3).at(2)["outcome"] == "pass");
    BOOST_TEST(at(station, {"sync"}).status == 0);
  }
  BOOST_TEST(at("a", {"sync", "--resend"}).status == 0);
  BOOST_TEST(server.value("SELECT count(DISTINCT serial) || ' of ' || count(*) FROM runs") == "6 of 6");
  BOOST_TEST(has(at("b", {"report", "unit", "VK000001", "--line"}).all(), "PASS"));

  db::PostgresConnection connection(pooler.address(), 60s);
  BOOST_TEST(has(thrown_by([&] {
                   db::Transaction transaction(connection, db::Access::write);
                   connection.query("DELETE FROM notes");
                   transaction.commit();
                 }),
                 "append-only"));
  BOOST_TEST(connection.integer("SELECT count(*) FROM runs").value() == 6);
  const std::string left_behind =
      "SELECT 1 / (NOT EXISTS (SELECT FROM pg_prepared_statements) AND "
      "current_setting('search_path') NOT LIKE '%firstpass%')::int";
  BOOST_CHECK_NO_THROW(Postgres::psql(pooler.address(), {"-c", left_behind, "-c", left_behind}));
}

BOOST_AUTO_TEST_SUITE_END()
