// The commands for the database, the line and the users.
#include <cstdlib>

#include "db/line/fact_exchange.hpp"
#include "db/line/release_exchange.hpp"
#include "db/line/serial_exchange.hpp"
#include "db/line/server/restore_guard.hpp"
#include "db/line/server/schema.hpp"
#include "db/line/sync.hpp"
#include "db/line/transfer.hpp"
#include "db/staff/tokens.hpp"
#include "db/totals/totals.hpp"
#include "db/units/identity.hpp"
#include "db/upkeep/changed_standings.hpp"
#include "db/upkeep/integrity.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/json.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/line_records.hpp"
#include "station/running/mes/outbox.hpp"

namespace firstpass::cli {
namespace {

constexpr auto patience_with_server = std::chrono::seconds(30);

/// Joining and leasing are for engineers. Plain synchronising is for anyone, a timer included.
void change_line_settings(db::Store& store, const Options& options) {
  std::vector<std::string> patterns;
  for (const std::string& name : options.arguments) {
    const std::filesystem::path file = find_sequence_file(name);
    const Sequence sequence = require_sound(load_sequence_file(file), file.parent_path());
    if (!sequence.serial_pattern.empty()) patterns.push_back(sequence.serial_pattern);
  }
  const Badge badge = sign_in(store, options);
  badge.require(store, Permission::engineer, "change the station's line");
  if (!options.server.empty() && options.database.empty())
    store.require_kind(options.sim ? db::Kind::simulated : db::Kind::real);
  if (!options.server.empty()) db::join_line(store, options.server);
  if (options.resume)
    db::resume_leasing(store, *db::connect_to_line(store, patience_with_server), options.skip);
  store.write([&](db::Connection& local) {
    if (options.resend) db::forget_what_was_sent(local);
    if (options.resume)
      badge.audit(local, "resumed leasing", fmt::format("leaving out {} numbers", options.skip));
    for (const std::string& pattern : patterns) db::want_pattern(local, pattern);
    if (options.number > 0) db::set_setting(local, "block", std::to_string(options.number));
    if (!options.server.empty()) badge.audit(local, "joined a line", options.server);
  });
}

/// Nothing at a station that has never had an MES.
std::optional<OutboxState> tell_mes(db::Store& store, const Options& options) {
  OutboxState state;
  try {
    const std::optional<MesPlan> plan =
        options.bench.empty() ? last_mes_of(store) : open_bench(options.bench).mes;
    if (!plan) return std::nullopt;
    if (!plan->tell.empty()) state = send_outbox(store, *plan, RefusedResults::go_again);
  } catch (const BadInput& problem) {
    state.problem = message_of(problem) + "; --bench names the file with [mes]";
  }
  if (!state.problem.empty()) complain(state.problem);
  return state;
}

/// Advice is given once. It is no problem, and so leaves the exit status alone.
void advise_once(db::Store& store, const std::string& advice) {
  if (advice.empty() ||
      store.read([](db::Connection& local) { return db::setting(local, "advised"); }) == advice)
    return;
  complain("note: " + advice);
  store.write([&](db::Connection& local) { db::set_setting(local, "advised", advice); });
}

}  // namespace

Exit rebuild_totals(const Options& options) {
  db::Store store = existing_store(options);
  const auto server = options.line ? db::connect_to_line(store, patience_with_server) : nullptr;
  for (std::optional<std::int64_t> next = 1; next;) {
    const auto place = [first = *next](db::Connection& records) {
      return db::place_facts_again(records, first);
    };
    if (!server) {
      next = store.write(place);
      continue;
    }
    db::write_in_turn(*server, [&] { next = place(*server); });
  }
  put_line(fmt::format("The kept totals now cover {}. Reports read any newer ones from the records.",
                       counted(db::rebuild_totals(store, server.get()), "run")));
  return Exit::success;
}

Exit check_database(const Options& options) {
  db::Store store = existing_store(options);
  db::IntegrityReport result = store.read(db::check_integrity);
  if (options.line) {
    const auto server = db::connect_to_line(store, patience_with_server);
    db::finish_server_upgrade(*server);
    db::read_with_totals(store, server.get(), [&](db::Connection& records, db::Connection& file) {
      for (std::string& difference : db::describe_wrong_totals(records, file))
        result.problems.push_back(std::move(difference));
      for (const std::string& difference : db::describe_misplaced_facts(records))
        result.problems.push_back("on the server, " + difference +
                                  ": make it again with 'firstpass db rebuild --line'");
      for (std::string& change : db::describe_changed_standings(records)) {
        if (std::ranges::find(result.problems, change) == result.problems.end())
          result.problems.push_back(std::move(change));
      }
    });
  }
  for (const std::string& problem : result.problems) complain(problem);
  if (!result.problems.empty()) return Exit::station_error;
  put_line(fmt::format(
      "ok: {} runs, {} still open; {} serials, {} of them reserved but never read back from a unit",
      result.runs, result.open_runs, result.serials, result.unconfirmed_serials));
  return Exit::success;
}

Exit back_up_database(const Options& options) {
  existing_store(options).back_up(options.subject);
  put_line("Backed up to " + options.subject);
  return Exit::success;
}

Exit skip_serials(const Options& options) {
  if (!Pattern(options.subject).has("n"))
    throw BadInput("give the pattern as the sequence has it, with its {n}");
  // The database that `db backup` would take, if there is one.
  std::error_code ignored;
  const bool exists = std::filesystem::exists(database_path(options, db::IfMissing::refuse), ignored);
  Session session(options, exists ? db::IfMissing::refuse : db::IfMissing::create);
  session.badge.require(session.store, Permission::engineer, "move a serial counter");
  const std::vector<std::string> known = session.store.read(db::patterns_in_use);
  const bool is_doubtful =
      !known.empty() && std::find(known.begin(), known.end(), options.subject) == known.end();
  session.store.write([&](db::Connection& connection) {
    const std::int64_t next = db::next_own_number(connection, options.subject);
    if (options.number < next)
      throw BadInput(fmt::format("the next number of {} is {} already, and a counter never goes back",
                                 options.subject, next));
    db::skip_to_number(connection, options.subject, options.number);
    if (!is_doubtful && !db::is_line_member(connection)) db::clear_backup_mark(connection);
    session.badge.audit(connection, "moved a serial counter",
                        fmt::format("{} from {} to {}", options.subject, next, options.number));
  });
  put_line(fmt::format("The next number of {} is {}, in {}", options.subject, options.number,
                       session.store.path().string()));
  if (is_doubtful)
    complain(fmt::format("warning: no serial has this pattern yet; those in use are {}", join(known)));
  return Exit::success;
}

Exit synchronise_line(const Options& options) {
  if (!options.server.empty()) db::require_sound_server_address(options.server);
  if (options.skip > 0 && !options.resume) throw BadInput("--skip goes with --resume");
  const db::IfMissing if_missing = options.server.empty() ? db::IfMissing::refuse : db::IfMissing::create;
  db::Store store(database_path(options, if_missing), if_missing);
  if (!options.server.empty() || !options.arguments.empty() || options.number > 0 || options.resend ||
      options.resume)
    change_line_settings(store, options);
  const std::optional<OutboxState> mes = tell_mes(store, options);
  const bool mes_has_all = !mes || mes->problem.empty();
  if (mes && !db::line_address(store)) {
    put_line(options.json ? reports::dumped({{"results_told", mes->sent}})
                          : fmt::format("Told the MES {}", counted(mes->sent, "result")));
    return mes_has_all ? Exit::success : Exit::station_error;
  }
  db::try_held_records_again(store);
  const db::SyncResult result = db::synchronise(store, *db::connect_to_line(store, patience_with_server));
  if (options.json) {
    put_line(reports::dumped({{"runs_sent", result.runs_sent},
                              {"notes_sent", result.notes_sent},
                              {"orders_received", result.orders_received},
                              {"releases_received", result.releases_received},
                              {"backlog", db::backlog(store)},
                              {"results_told", mes ? mes->sent : 0},
                              {"problems", result.problems},
                              {"warning", result.warning}}));
  } else {
    put_line(fmt::format("Sent {} and {}; received {} and {}", counted(result.runs_sent, "run"),
                         counted(result.notes_sent, "note"), counted(result.orders_received, "order"),
                         counted(result.releases_received, "release")));
    store.read([](db::Connection& local) {
      for (const std::string& pattern : local.texts("SELECT pattern FROM wanted_patterns"))
        put_line(fmt::format("{} serials in hand for {}", db::leased_serials_left(local, pattern), pattern));
    });
  }
  for (const std::string& problem : result.problems) complain(problem);
  if (!result.warning.empty()) complain("warning: " + result.warning);
  advise_once(store, result.advice);
  if (result.problems.empty()) return mes_has_all ? Exit::success : Exit::station_error;
  store.write(db::note_refusals_as_told);
  store.write(db::give_up_refused_patterns);
  return Exit::station_error;
}

Exit set_up_line(const Options& options) {
  db::PostgresConnection server(options.subject, patience_with_server);
  const std::vector<std::string> demoted = db::set_up_server(server);
  db::finish_server_upgrade(server);
  const db::LineRoles roles = db::roles_of_line(server);
  put_line("The line's server is set up, with these roles:");
  put_table({"Role", "May"}, {{roles.reader, "read"},
                              {roles.station, "also add records and orders, and lease serials"},
                              {roles.engineer, "also release sequences, and resume leasing after a restore"},
                              {roles.owner, "own the tables; nobody signs in with it"}});
  for (const std::string& role : demoted)
    put_line(fmt::format("The role {} now has the rights of {}, so it can no longer release.", role,
                         roles.station));
  put_line(fmt::format("A new role has no password yet. Give it one in psql: \\password {}", roles.station));
  return Exit::success;
}

Exit add_user(const Options& options) {
  const Role role = role_named(options.kind);
  Session session(options, db::IfMissing::create);
  session.badge.require(session.store, Permission::engineer, "change users");
  const char* given = std::getenv("FIRSTPASS_NEW_PIN");
  const std::string pin = given != nullptr ? given : read_secret("New PIN: ");
  if (given == nullptr && input_is_terminal() && read_secret("The same again: ") != pin)
    throw BadInput("the two PINs differ; nothing was changed");
  set_user(session.store, session.badge, options.subject, role, pin);
  put_line(fmt::format("{} has the role {}", options.subject, name_of(role)));
  return Exit::success;
}

Exit delete_user(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  remove_user(session.store, session.badge, options.subject);
  return Exit::success;
}

Exit list_users(const Options& options) {
  std::vector<std::vector<std::string>> rows;
  for (const db::User& user : existing_store(options).read(db::all_users))
    rows.push_back({user.name, user.role});
  rows.empty() ? put_line("This station has no users, so it is open to anyone.")
               : put_table({"User", "Role"}, rows);
  return Exit::success;
}

Exit add_token(const Options& options) {
  const std::string name = trimmed(db::printable(options.subject));
  if (name.empty() || name.size() > 100) throw BadInput("a token's name must have 1 to 100 characters");
  Session session(options, db::IfMissing::refuse);
  session.badge.require(session.store, Permission::engineer, "change tokens");
  put_line(session.store.write([&](db::Connection& connection) {
    session.badge.audit(connection, "made a token", name);
    return db::add_token(connection, name, session.badge.name());
  }));
  return Exit::success;
}

Exit remove_token(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  session.badge.require(session.store, Permission::engineer, "change tokens");
  session.store.write([&](db::Connection& connection) {
    if (!db::remove_token(connection, options.subject))
      throw BadInput(unknown_name("token", options.subject, db::token_names(connection)));
    session.badge.audit(connection, "removed a token", options.subject);
  });
  return Exit::success;
}

Exit list_tokens(const Options& options) {
  for (const std::string& name : existing_store(options).read(db::token_names)) put_line(name);
  return Exit::success;
}

Exit list_audit_trail(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  session.badge.require(session.store, Permission::read_reports, "read the audit trail");
  if (!ask_line(session.store).empty())
    complain("warning: the line's server did not answer, so other stations' newest entries are missing");
  std::vector<std::vector<std::string>> rows;
  for (const db::AuditEntry& entry : session.store.read(db::audit_trail))
    rows.push_back({db::local_text(entry.at), entry.who, entry.action, entry.detail, entry.station});
  put_table({"When", "Who", "What", "", "Station"}, rows);
  return Exit::success;
}

}  // namespace firstpass::cli
