// Databases that a released version wrote still open, whole, and go on testing. tests/released/make wrote
// them.
#include "db/production/golden.hpp"
#include "db/storage/sqlite_connection.hpp"
#include "db/storage/store.hpp"
#include "db/storage/upgrade.hpp"
#include "fixtures/base/text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

BOOST_AUTO_TEST_SUITE(released_suite)

std::string released_file(const std::string& name, int format = 4) {
  return source_file(fmt::format("tests/released/format-{}/{}", format, name));
}

Ended as_user(const std::string& user, const std::string& database, Words arguments) {
  arguments.insert(arguments.end(), {"--db", database, "--user", user});
  return run_firstpass(arguments, "", {.environment = {{"TZ", "UTC"}, {"FIRSTPASS_PIN", "1234"}}});
}

std::string serial_of_next_unit(const std::string& database, const std::string& sequence) {
  const Ended ended = as_user("early shift", database, {"run", sequence, "--sim", "--fast", "--json"});
  BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
  return events_in(ended.output, "result").at(0)["serial"];
}

/// Each table's columns, joined into one text for a row.
std::map<std::string, std::string> row_queries(db::Connection& old) {
  std::map<std::string, std::string> queries;
  for (const std::string& table : old.texts("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
    const Words columns = old.texts("SELECT 'quote(' || name || ')' FROM pragma_table_info(?1)", {table});
    queries[table] = fmt::format("SELECT {} FROM {} ORDER BY 1", join(columns, " || '|' || "), table);
  }
  return queries;
}

BOOST_AUTO_TEST_CASE(the_upgrade_keeps_every_row_of_a_station) {
  for (const auto& [format, tables] : {std::pair{4, 22U}, {11, 35U}}) {
    for (const char* station : {"lone.db", "bench-1.db", "bench-2.db"}) {
      const Folder folder;
      const std::string bytes = bytes_of_file(released_file(station, format));
      db::SqliteConnection old(folder.write("old", bytes));
      BOOST_TEST(old.integer("PRAGMA user_version").value() == format);
      db::Store upgraded(folder.write("new", bytes), db::IfMissing::refuse);
      const std::map<std::string, std::string> queries = row_queries(old);
      BOOST_TEST(queries.size() == tables);
      for (const auto& entry : queries) {
        const Words before = old.texts(entry.second);
        const Words after = upgraded.read([&](db::Connection& c) { return c.texts(entry.second); });
        BOOST_TEST(std::includes(after.begin(), after.end(), before.begin(), before.end()),
                   station << ", " << entry.first);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_golden_unit_that_was_withdrawn_after_the_clock_went_back_stays_withdrawn) {
  const Folder folder;
  const std::string database = folder.write("db", bytes_of_file(released_file("lone.db", 11)));
  db::SqliteConnection(database).query(
      "INSERT INTO golden_units (unit, model, fails_at, active, author, at) VALUES ('OLD', 'VK204-25', '', "
      "1, 'qa', 2000), "
      "('OLD', 'VK204-25', '', 0, 'qa', 1000), ('NEW', 'VK204-25', '', 0, 'qa', 2000), ('NEW', 'VK204-25', "
      "'', 1, 'qa', 1000)");
  const auto units = db::Store(database, db::IfMissing::refuse).read(db::golden_units);
  BOOST_TEST(db::golden_named(units, "OLD") == nullptr);
  BOOST_TEST(db::golden_named(units, "NEW") != nullptr);
}

BOOST_AUTO_TEST_CASE(a_station_reads_its_records_as_the_release_did_and_goes_on_testing) {
  const Folder folder;
  const std::string database = folder.write("db", bytes_of_file(released_file("lone.db")));
  BOOST_TEST(as_user("lead", database, {"export", "--format", "csv", "--out", "-"}).all() ==
             bytes_of_file(released_file("lone.csv")));
  const Words runs = db::SqliteConnection(database).texts("SELECT uuid FROM runs");
  BOOST_TEST(runs.size() == 19U);
  for (const std::string& run : runs)
    BOOST_TEST(has(as_user("lead", database, {"report", "unit", run, "--format", "json"}).output, run));
  BOOST_TEST(has(as_user("inspector", database, {"report", "summary"}).all(), "First-pass yield"));
  BOOST_TEST(has(as_user("lead", database, {"order", "list"}).all(), "2 of 5"));
  BOOST_TEST(has(as_user("lead", database, {"audit"}).all(), "registered golden unit"));

  BOOST_TEST(serial_of_next_unit(database, "VK204-25") == "VK000011");
  BOOST_TEST(serial_of_next_unit(database, "released:Custom test") == "LK0003");
}

BOOST_AUTO_TEST_CASE(the_conflicts_that_the_release_let_in_are_listed_until_qa_resolves_them) {
  const Folder folder;
  const std::string database = folder.write("db", bytes_of_file(released_file("lone.db")));
  const Ended checked = as_user("lead", database, {"db", "check"});
  BOOST_TEST(checked.status == 3);
  for (const char* conflict :
       {"label TWICE-1 has the serials VK000007 and VK000008", "has the serials VK000009 and VK000010",
        "LK0001 and lk0001 differ only in letter case"})
    BOOST_TEST(has(checked.errors, conflict));
  BOOST_TEST(
      has(as_user("lead", database, {"run", "VK204-25", "--sim", "--fast", "--label", "TWICE-1"}).output,
          "two serials"));
  for (const Words& command :
       {Words{"resolve", "TWICE-1", "--relabelled", "VK000008", "--reason", "read from the unit"},
        Words{"resolve", "CASE-1", "--relabelled", "VK000009", "--reason", "read from the unit"},

        Words{"note", "lk0001", "--disposition", "scrap"}})
    BOOST_TEST(as_user("inspector", database, command).errors == "");
  BOOST_TEST(as_user("lead", database, {"db", "check"}).errors == "");
  BOOST_TEST(as_user("lead", database, {"report", "certificate", "LK0001"}).status == 0);
  BOOST_TEST(
      has(as_user("lead", database, {"run", "VK204-25", "--sim", "--fast", "--label", "TWICE-1"}).output,
          "PASS  VK000008"));
}

BOOST_FIXTURE_TEST_CASE(a_line_reads_its_records_as_the_release_did_and_goes_on_testing, Line) {
  server.load(released_file("server.sql"));
  const std::string first = folder.write("bench-1", bytes_of_file(released_file("bench-1.db")));
  const std::string second = folder.write("bench-2", bytes_of_file(released_file("bench-2.db")));
  // The server has a new address, and it halts leasing, as after any restore.
  BOOST_TEST(has(as_user("lead", first, {"sync", "--join", server.address()}).errors, "restored or moved"));
  BOOST_TEST(as_user("lead", first, {"export", "--line", "--format", "csv", "--out", "-"}).output ==
             bytes_of_file(released_file("server.csv")));
  as_user("lead", second, {"sync", "--join", server.address()});
  BOOST_TEST(!contains(as_user("lead", first, {"sync", "--resume"}).errors, "restored or moved"));

  BOOST_TEST(serial_of_next_unit(first, "VK204-25") == "VK000011");
  BOOST_TEST(serial_of_next_unit(second, "VK204-25") == "VK000043");
  BOOST_TEST(
      has(as_user("lead", first, {"sync"}).errors, "label TWICE-1 has the serials VK000007 and VK000008"));
  BOOST_TEST(as_user("lead", second, {"sync"}).status == 0);
  BOOST_TEST(server.value("SELECT count(*) FROM runs") == "22");
  BOOST_TEST(server.value("SELECT count(*) FROM releases") == "3");
}

BOOST_AUTO_TEST_CASE(a_station_of_format_11_reads_its_records_as_the_release_did_and_goes_on_testing) {
  const Folder folder;
  const std::string database = folder.write("db", bytes_of_file(released_file("lone.db", 11)));
  const auto as_qa = [&](const Words& words) { return as_user("inspector", database, words).all(); };
  BOOST_TEST(as_qa({"export", "--format", "csv", "--out", "-"}) ==
             bytes_of_file(released_file("lone.csv", 11)));
  const Json held = Json::parse(as_qa({"hold", "list", "--format", "json"}));
  BOOST_TEST((held.size() == 1U && held[0]["label"] == "HELD-1"), held.dump());
  const Json repairs = Json::parse(as_qa({"report", "repairs", "--format", "json"}));
  BOOST_TEST((repairs["repairs"] == 3 && repairs["cured"] == 2), repairs.dump());
  BOOST_TEST(has(as_qa({"report", "jigs"}), "New pins"));
  BOOST_TEST(has(as_qa({"attachments", "GLASS-1", "--out", folder / "files"}), ".jpg"));
  BOOST_TEST(has(as_qa({"report", "unit", "NEW-1"}), "Run 2: PASS"));
  BOOST_TEST(has(as_qa({"order", "list"}), "2 of 5"));
  BOOST_TEST(serial_of_next_unit(database, "VK204-25") == "VK000016");
}

BOOST_AUTO_TEST_CASE(the_units_that_the_release_wrongly_let_ship_are_listed_until_qa_deals_with_them) {
  const Folder folder;
  const std::string database = folder.write("db", bytes_of_file(released_file("lone.db", 11)));
  const auto as_qa = [&](const Words& words) { return as_user("inspector", database, words); };
  const Ended checked = as_qa({"db", "check"});
  BOOST_TEST((checked.status == 3 && split(trimmed(checked.errors), '\n').size() == 3U), checked.all());
  for (const char* change :
       {"(WEAK-1) could ship before the upgrade, and may not now (it failed at Keypad",
        "(WIDE-1) could ship before the upgrade, and may not now (it failed at Supply current",
        "(PART-1) could ship before the upgrade, and may not now (it has passed as a VK204-25 and"})
    BOOST_TEST(has(checked.errors, change));
  as_qa({"waive", "WEAK-1", "--step", "keypad_loop", "--reason", "Sold without a keypad"});
  as_qa({"resolve", "PART-1", "--part-number", "vk204-25-e", "--reason", "It has the other glass"});
  as_qa({"note", "WIDE-1", "The customer will send it back"});
  BOOST_TEST(as_qa({"db", "check"}).errors == "");
  for (const auto& [unit, status] : std::map<std::string, int>{{"WEAK-1", 0},
                                                               {"PART-1", 0},
                                                               {"WIDE-1", 1},
                                                               {"CURED-1", 0},
                                                               {"GLASS-1", 1},
                                                               {"HELD-1", 1},
                                                               {"RELEASED-1", 0},
                                                               {"RETESTED-1", 0},
                                                               {"PCB-2", 0},
                                                               {"PCB-3", 1},
                                                               {"NEW-1", 0}})
    BOOST_TEST(as_qa({"status", unit}).status == status, unit);
}

BOOST_AUTO_TEST_CASE(an_upgrade_that_is_cut_off_at_any_batch_goes_on_and_gives_the_same_facts) {
  const Folder folder;
  const std::string released = bytes_of_file(released_file("lone.db", 11));
  const auto facts_in = [](const std::string& file) {
    return db::Store(file, db::IfMissing::refuse).read([](db::Connection& local) {
      return local.texts(
          "SELECT uuid || unit || turn || detail FROM facts JOIN unit_facts ON fact = id ORDER BY id");
    });
  };
  const Words whole = facts_in(folder.write("whole", released));
  BOOST_TEST(whole.size() > 1100U);
  for (int batches = 0; batches < 4; ++batches) {
    const std::string file = folder.write(fmt::format("cut-{}", batches), released);
    db::show_upgrades_with([left = batches](std::int64_t, std::int64_t) mutable {
      if (left-- == 0) throw std::runtime_error("killed");
    });
    BOOST_TEST(thrown_by([&] { facts_in(file); }) == "killed");
    db::show_upgrades_with({});
    BOOST_TEST(facts_in(file) == whole);
  }
}

BOOST_AUTO_TEST_CASE(an_upgraded_station_still_knows_of_another_stations_failure_before_its_next_sync) {
  const Folder folder;
  const Ended status = as_user("lead", folder.write("db", bytes_of_file(released_file("bench-1.db", 11))),
                               {"status", "PCB-1"});
  BOOST_TEST((status.status == 1 && contains(status.output, "it failed at Keypad")), status.all());
}

BOOST_FIXTURE_TEST_CASE(a_line_of_format_11_reads_its_records_as_the_release_did_and_goes_on_testing, Line) {
  server.load(released_file("server.sql", 11));
  const std::string first = folder.write("bench-1", bytes_of_file(released_file("bench-1.db", 11)));
  const std::string second = folder.write("bench-2", bytes_of_file(released_file("bench-2.db", 11)));
  as_user("lead", first, {"sync", "--join", server.address()});
  BOOST_TEST(as_user("lead", first, {"export", "--line", "--format", "csv", "--out", "-"}).output ==
             bytes_of_file(released_file("server.csv", 11)));
  as_user("lead", second, {"sync", "--join", server.address()});
  as_user("lead", first, {"sync", "--resume"});
  // The second station had failed the one unit, and had not yet sent its hold on the other.
  BOOST_TEST(has(as_user("lead", first, {"report", "certificate", "PCB-1"}).errors, "Keypad"));
  BOOST_TEST(
      has(as_user("lead", first, {"report", "certificate", "PCB-7", "--line"}).errors, "Not yet sent"));
  BOOST_TEST(has(as_user("lead", second, {"db", "check", "--line"}).errors, "(WEAK-1) could ship before"));
  BOOST_TEST(
      server.value("SELECT runs || first_outcome || last_outcome FROM units WHERE unit = 'VK000001'") ==
      "2passfail");
  // This is how a station of the release counts its visit, at the end of each round.
  BOOST_TEST(has(thrown_by([&] {
                   server.value("INSERT INTO stations VALUES ('old', 'old', now(), 1, 0) RETURNING id");
                 }),
                 "upgrade this station"));
  BOOST_TEST(serial_of_next_unit(first, "VK204-25") == "VK000016");
  BOOST_TEST(serial_of_next_unit(second, "VK204-25") == "VK000083");
}

BOOST_AUTO_TEST_SUITE_END()
