#include "tests/support/postgres.hpp"

#include <csignal>
#include <cstdlib>

#include <fmt/core.h>

#include "db/line/postgres_connection.hpp"

namespace firstpass::test {
namespace {

const std::string postgres_programs = "/usr/lib/postgresql/15/bin/";

void must_run(const Words& command) {
  const Ended ended = run_program(command);
  if (ended.status != 0) throw std::runtime_error(command[0] + " failed: " + ended.all());
}

}  // namespace

Postgres::Postgres() {
  namespace fs = std::filesystem;
  fs::permissions(folder_.path(), fs::perms::all);
  const std::string secret = folder_.write("secret", password);
  fs::permissions(secret, fs::perms::others_read, fs::perm_options::add);
  const Ended made = run_program({postgres_programs + "initdb", "-D", folder_ / "data", "-U", "line", "-A",
                                  "scram-sha-256", "--pwfile", secret, "-E", "UTF8", "--no-sync"},
                                 "", {.unprivileged = true});
  if (made.status != 0)
    throw std::runtime_error("initdb failed (is postgresql-15 installed?): " + made.all());
  const std::string passwords =
      folder_.write("pgpass", fmt::format("127.0.0.1:{}:*:*:{}\n", port_, password));
  fs::permissions(passwords, fs::perms::owner_read);
  ::setenv("PGPASSFILE", passwords.c_str(), 1);
  start();
}

Postgres::~Postgres() {
  try {
    stop();
  } catch (const std::exception&) {
    // Its Process kills it.
  }
}

std::string Postgres::address() const {
  return fmt::format("host=127.0.0.1 port={} user=line dbname=postgres", port_);
}

void Postgres::start() {
  server_ =
      std::make_unique<Process>(Words{postgres_programs + "postgres", "-D", folder_ / "data", "-h",
                                      "127.0.0.1", "-p", std::to_string(port_), "-k", "", "-c", "jit=off"},
                                Launch{.unprivileged = true});
  wait_until("PostgreSQL's start", [this] {
    try {
      return value("SELECT 1") == "1";
    } catch (const db::Error&) {
      return false;
    }
  });
}

void Postgres::stop() {
  if (!server_) return;
  freeze(false);
  server_->signal(SIGQUIT);
  server_->wait();
  server_.reset();
}

void Postgres::freeze(bool frozen) { server_->signal(frozen ? SIGSTOP : SIGCONT); }

void Postgres::back_up(Backup how) {
  if (how == Backup::dump)
    return must_run({postgres_programs + "pg_dump", "-d", address(), "-f", folder_ / "dump"});
  stop();
  must_run({"cp", "-a", folder_ / "data", folder_ / "copy"});
  start();
}

void Postgres::load(const std::string& dump) {
  must_run({postgres_programs + "psql", "-d", address(), "-v", "ON_ERROR_STOP=1", "-c",
            "DROP SCHEMA IF EXISTS firstpass CASCADE", "-f", dump});
}

void Postgres::restore(Backup how) {
  if (how == Backup::dump) return load(folder_ / "dump");
  stop();
  std::filesystem::remove_all(folder_ / "data");
  must_run({"cp", "-a", folder_ / "copy", folder_ / "data"});
  start();
}

std::string Postgres::value(const std::string& sql) const {
  return db::PostgresConnection(address(), std::chrono::seconds(60)).text(sql).value_or("NULL");
}

}  // namespace firstpass::test
