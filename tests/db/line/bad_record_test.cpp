// One record that cannot travel holds up no other, in either direction.
#include "db/line/server/postgres_connection.hpp"
#include "db/production/releases.hpp"
#include "db/storage/store.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

BOOST_AUTO_TEST_SUITE(bad_record_suite)

void release_named(const std::string& database, const std::string& name) {
  db::Store(database, db::IfMissing::refuse).write([&](db::Connection& local) {
    db::add_release(local, {{name, "1", {{"s.lua", name}}, db::sha256_hex(name)}, "VK204-25", "lead", name});
  });
}

BOOST_FIXTURE_TEST_CASE(a_server_that_is_not_utf8_is_refused_and_one_that_was_joined_takes_what_it_can,
                        Line) {
  Postgres::psql(server.address(),
                 {"-c", "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0"});
  const std::string latin = server.address("line", "latin");
  for (const Ended& refused : {at("a", {"sync", "--join", latin}), run_firstpass({"line", "setup", latin})}) {
    BOOST_TEST(refused.status == 2);
    BOOST_TEST(has(refused.errors, "has the encoding LATIN1, and needs UTF8"));
  }
  db::PostgresConnection connection(latin, 60s);
  BOOST_TEST(!connection.text("SELECT to_regnamespace('firstpass')").has_value());

  // The line moves there behind the station's back.
  join_with("a");
  server.back_up(Postgres::Backup::dump);
  Postgres::psql(latin,
                 {"-f", server.dump_file(), "-c", "DELETE FROM firstpass.settings WHERE name = 'place'"});
  db::Store(folder / "a", db::IfMissing::refuse).write([&](db::Connection& local) {
    db::set_setting(local, "line", latin);
  });
  const std::string bench =
      folder.write("b.toml", "station = 'Łódź'\n[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\n");
  at("a", {"run", "VK204-25", "--sim", "--fast", "--user", "Łukasz"});
  test_units("a", 1);
  at("a", {"run", "VK204-25", "--bench", bench, "--fast"});
  connection.script("INSERT INTO orders VALUES (DEFAULT, '7', 'VK204-25', 1, '{}', 0, 0)");
  const Ended ended = at("a", {"sync"});
  BOOST_TEST(has(ended.errors, "has no equivalent in encoding \"LATIN1\""));
  BOOST_TEST(has(at("a", {"order", "list"}).output, "0 of 1"));
  BOOST_TEST(connection.text("SELECT string_agg(serial, ' ') FROM runs").value() == "VK000002");
}

BOOST_FIXTURE_TEST_CASE(a_bad_record_of_any_kind_is_named_and_kept_and_goes_once_it_can, Line) {
  for (const char* station : {"a", "b"}) join_with(station);
  const std::map<std::string, std::string> rules{{"run_ends", "serial <> 'VK000002'"},
                                                 {"serials", "serial <> 'VK000001'"},
                                                 {"serial_data", "serial <> 'VK000003'"},
                                                 {"notes", "text <> 'bad'"},
                                                 {"orders", "quantity <> 13"},
                                                 {"releases", "note <> 'bad'"}};
  for (const auto& [table, rule] : rules)
    server.value(fmt::format("ALTER TABLE {} ADD CONSTRAINT fussy CHECK ({})", table, rule));
  const std::string bad_run = test_units("a", 3).at(1)["run"];
  for (const char* text : {"bad", "good"}) {
    at("a", {"note", "VK000001", text});
    release_named(folder / "a", text);
  }
  at("a", {"order", "import",
           folder.write("o.csv", "order,model,quantity\nA,VK204-25,13\nB,VK204-25,13\nC,VK204-25,1")});
  at("a", {"order", "import", folder.write("o.csv", "order,model,quantity\nB,VK204-25,2")});
  release_named(folder / "b", "from b");
  at("b", {"sync"});
  const auto on_server = [&] {
    std::string counts;
    for (const auto& entry : rules)
      counts += entry.first + " " + server.value("SELECT count(*) FROM " + entry.first) + "; ";
    return counts;
  };

  const Ended held = at("a", {"sync", "--json"});
  BOOST_TEST(held.status == 3);
  for (const std::string& name : Words{"run " + bad_run, "serial VK000001", "the data of serial VK000003",
                                       "a note on VK000001", "order A", "the release of bad 1"})
    BOOST_TEST(has(held.errors, name + " could not be sent"));
  BOOST_TEST(Json::parse(held.output)["backlog"] == 2);
  BOOST_TEST(Json::parse(held.output)["releases_received"] == 1);
  BOOST_TEST(on_server() == "notes 1; orders 2; releases 2; run_ends 2; serial_data 2; serials 2; ");
  BOOST_TEST(has(at("a", {"sync"}).errors, bad_run));

  for (const auto& entry : rules) server.value("ALTER TABLE " + entry.first + " DROP CONSTRAINT fussy");
  const Ended freed = at("a", {"sync", "--json"});
  BOOST_TEST(freed.status == 0, freed.all());
  BOOST_TEST(Json::parse(freed.output)["backlog"] == 0);
  BOOST_TEST(on_server() == "notes 2; orders 3; releases 3; run_ends 3; serial_data 3; serials 3; ");
  BOOST_TEST(server.value("SELECT string_agg(quantity::text, ' ') FROM orders WHERE work_order = 'B'") ==
             "2");

  // A record that cannot even be read, at either end.
  server.value(
      "INSERT INTO orders VALUES (DEFAULT, 'D', 'VK204-25', 1, 'no JSON', 0, 0), (DEFAULT, 'E', 'VK204-25', "
      "1, '{}', 0, 0)");
  server.stop();
  test_units("b", 2);
  server.start();
  db::SqliteConnection(folder / "b")
      .script("DROP TRIGGER traces_no_update; UPDATE traces SET packed = x'0102' WHERE run_id = 1");
  const Ended damaged = at("b", {"sync"});
  BOOST_TEST(has(damaged.output, "Sent 1 run "));
  BOOST_TEST(has(damaged.errors, "wire log is damaged"));
  BOOST_TEST(has(damaged.errors, "order D could not be received"));
  BOOST_TEST(has(at("b", {"order", "list", "--json"}).output, "\"E\""));
}

BOOST_AUTO_TEST_SUITE_END()
