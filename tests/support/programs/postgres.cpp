#include "tests/support/programs/postgres.hpp"

#include <csignal>
#include <cstdlib>

#include <fmt/core.h>

#include "db/line/server/postgres_connection.hpp"

namespace firstpass::test {
namespace {

const std::string postgres_programs = "/usr/lib/postgresql/15/bin/";

void must_run(const Words& command) {
  const Ended ended = run_program(command);
  if (ended.status != 0) throw std::runtime_error(command[0] + " failed: " + ended.all());
}

/// It is made once, since a copy takes a tenth of the time.
std::string new_cluster() {
  namespace fs = std::filesystem;
  static const Folder folder;
  if (fs::exists(folder / "data")) return folder / "data";
  fs::permissions(folder.path(), fs::perms::all);
  const std::string secret = folder.write("secret", Postgres::password);
  fs::permissions(secret, fs::perms::others_read, fs::perm_options::add);
  const Ended made = run_program({postgres_programs + "initdb", "-D", folder / "data", "-U", "line", "-A",
                                  "scram-sha-256", "--pwfile", secret, "-E", "UTF8", "--no-sync"},
                                 "", {.unprivileged = true});
  if (made.status != 0)
    throw std::runtime_error("initdb failed (is postgresql-15 installed?): " + made.all());
  return folder / "data";
}

}  // namespace

Postgres::Postgres() {
  namespace fs = std::filesystem;
  fs::permissions(folder_.path(), fs::perms::all);
  must_run({"cp", "-a", new_cluster(), folder_ / "data"});
  const std::string passwords = folder_.write("pgpass", fmt::format("127.0.0.1:*:*:*:{}\n", password));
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

std::string Postgres::address(const std::string& role, const std::string& database) const {
  return fmt::format("host=127.0.0.1 port={} user={} dbname={}", port_, role, database);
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
    return must_run({postgres_programs + "pg_dump", "-d", address(), "-f", dump_file()});
  stop();
  must_run({"cp", "-a", folder_ / "data", folder_ / "copy"});
  start();
}

void Postgres::load(const std::string& dump) {
  psql(address(), {"-c", "DROP SCHEMA IF EXISTS firstpass CASCADE", "-f", dump});
}

void Postgres::psql(const std::string& address, const Words& arguments) {
  Words command{postgres_programs + "psql", "-d", address, "-v", "ON_ERROR_STOP=1"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  must_run(command);
}

void Postgres::restore(Backup how) {
  if (how == Backup::dump) return load(dump_file());
  stop();
  std::filesystem::remove_all(folder_ / "data");
  must_run({"cp", "-a", folder_ / "copy", folder_ / "data"});
  start();
}

std::string Postgres::value(const std::string& sql) const {
  return db::PostgresConnection(address(), std::chrono::seconds(60)).text(sql).value_or("NULL");
}

Pooler::Pooler(const Postgres& server) {
  namespace fs = std::filesystem;
  const std::string users = folder_.write("users", fmt::format("\"line\" \"{}\"\n", Postgres::password));
  const std::string settings = folder_.write(
      "pgbouncer.ini",
      fmt::format("[databases]\n* = host=127.0.0.1 port={}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n"
                  "listen_port = {}\nunix_socket_dir =\nauth_type = scram-sha-256\nauth_file = {}\n"
                  "pool_mode = transaction\ndefault_pool_size = 2\nserver_round_robin = 1\n",
                  server.port(), port_, users));
  fs::permissions(folder_.path(), fs::perms::all);
  for (const std::string& file : {users, settings})
    fs::permissions(file, fs::perms::others_read, fs::perm_options::add);
  const std::string program = "/usr/sbin/pgbouncer";
  if (!fs::exists(program)) throw std::runtime_error("pgbouncer is not installed");
  pooler_ = std::make_unique<Process>(Words{program, settings}, Launch{.unprivileged = true});
  wait_until("pgbouncer's start", [this] {
    try {
      // Two transactions at once make it open both sessions.
      db::PostgresConnection first(address(), std::chrono::seconds(60));
      db::PostgresConnection second(address(), std::chrono::seconds(60));
      const db::Transaction one(first, db::Access::read);
      const db::Transaction other(second, db::Access::read);
      return true;
    } catch (const db::Error&) {
      return false;
    }
  });
}

std::string Pooler::address() const {
  return fmt::format("host=127.0.0.1 port={} user=line dbname=postgres", port_);
}

}  // namespace firstpass::test
