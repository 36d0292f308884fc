// A line with roles, for the tests of who may do what on its server.
#pragma once

#include "db/line/server/postgres_connection.hpp"
#include "db/production/releases.hpp"
#include "db/runs/run_rows.hpp"
#include "db/storage/store.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"

namespace firstpass::test {

/// A line in the database "factory".
struct Factory : Line {
  static constexpr const char* product = "VK204-25 final test";

  std::string as(const std::string& role) const { return server.address(role, "factory"); }
  void sql(const std::string& role, const std::string& statement) const {
    Postgres::psql(as(role), {"-c", statement});
  }
  std::string value(const std::string& query) const {
    return db::PostgresConnection(as("line"), 60s).text(query).value_or("NULL");
  }
  std::string refusal_of(const std::string& role, const std::string& statement) const {
    return thrown_by([&] { db::PostgresConnection(as(role), 60s).script(statement); });
  }
  void add_role(const std::string& role, const std::string& rights = "") const {
    server.value(fmt::format("CREATE ROLE {} LOGIN {} PASSWORD '{}'", role, rights, Postgres::password));
  }
  void add_database(const std::string& owner) const {
    Postgres::psql(server.address(), {"-c", "CREATE DATABASE factory OWNER " + owner});
  }
  Ended set_up(const std::string& administrator = "line") const {
    Ended ended = run_firstpass({"line", "setup", as(administrator)});
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    for (const char* role : {"station", "engineer", "reader"})
      server.value(fmt::format("ALTER ROLE factory_{} PASSWORD '{}'", role, Postgres::password));
    return ended;
  }
  Ended join_as(const std::string& station, const std::string& role) const {
    return at(station, {"sync", "--join", as(role), "--for", "VK204-25", "--block", "5"});
  }
  /// A short sequence under the product's name.
  std::string text_of(const std::string& version) const {
    return fmt::format(
        "return sequence {{ name = '{}', version = '{}', model = 'VK204-25', steps = {{ recover {{}} }} }}",
        product, version);
  }
  Ended release_at(const std::string& station, const std::string& version) const {
    return at(station,
              {"release", folder.write("s.lua", text_of(version)), "--note", "why", "--user", "lead"});
  }
  db::SequenceText sequence_of_version(const std::string& version) const {
    const std::vector<db::SourceFile> files{{"s.lua", text_of(version)}};
    return {product, version, files, db::hash_of(files)};
  }
  /// As a station would that has a wrong clock, or that asks nobody.
  void plant_release(const std::string& station, const std::string& version, db::Micros ahead) const {
    db::Store(folder / station, db::IfMissing::create).write([&](db::Connection& local) {
      db::add_release(
          local, {sequence_of_version(version), "VK204-25", "lead", "planted", "", db::wall_clock() + ahead});
    });
  }
  std::string current_at(const std::string& station) const {
    const auto current = db::Store(folder / station, db::IfMissing::refuse).read([](db::Connection& local) {
      return db::current_release(local, product);
    });
    return current ? current->text.version : "none";
  }

  void check_that_history_is_safe_from(const std::string& role) const {
    const std::vector<std::pair<const char*, const char*>> refused{
        {"UPDATE run_ends SET outcome = 'pass'", "permission denied"},
        {"DELETE FROM run_ends", "permission denied"},
        {"TRUNCATE notes", "permission denied"},
        {"DELETE FROM spoilt_blocks", "permission denied"},
        {"DELETE FROM settings", "permission denied"},
        {"ALTER TABLE run_ends DISABLE TRIGGER append_only", "must be owner"},
        {"SET session_replication_role = replica", "permission denied"},
        {"DROP FUNCTION refuse_change CASCADE", "must be owner"},
        {"DROP VIEW daily_yield", "must be owner"},
        {"DROP SCHEMA firstpass CASCADE", "must be owner"},
        {"ALTER DATABASE factory CONNECTION LIMIT 0", "must be owner"},
        {"CREATE TABLE mine ()", "permission denied"},
        {"INSERT INTO writes SELECT min(id), 99, 1, 'lock', '', 'verified', '' FROM run_starts",
         "added to a run"},
        {"INSERT INTO restarts SELECT min(id), 99, 1, 'observed', '', 0 FROM run_starts", "added to a run"},
        {"INSERT INTO attachments SELECT min(id), 99, 1, 1, 'a', '', '', '' FROM run_starts",
         "added to a run"},
        {"INSERT INTO sequence_files SELECT min(id), 99, 'more.lua', '' FROM sequences",
         "added to a sequence"},
        {"UPDATE patterns SET next = 1", "never goes back"},
        {"UPDATE settings SET value = '99' WHERE name = 'version'", "may not make this change"},
        {"UPDATE settings SET value = 'real' WHERE name = 'kind'", "may not make this change"},
        {"UPDATE settings SET name = 'restore', value = '1' WHERE name = 'id'", "may not make this change"}};
    for (const auto& [statement, why] : refused)
      BOOST_TEST(has(refusal_of(role, statement), why), role << ": " << statement);
  }
};

}  // namespace firstpass::test
