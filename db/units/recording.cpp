#include "db/units/recording.hpp"

#include <algorithm>

#include "db/runs/run_rows.hpp"
#include "db/storage/store.hpp"
#include "db/units/fact_rows.hpp"
#include "db/units/history_reader.hpp"

namespace firstpass::db {
namespace {

void insert_record(Connection& local, const Fact& fact) {
  if (fact.kind == FactKind::hold || fact.kind == FactKind::release) {
    return local.query(
        "INSERT INTO holds (uuid, name, serial, label, reason, author, at, ends) VALUES (?1, ?2, ?3, ?4, ?5, "
        "?6, ?7, ?8)",
        {fact.uuid, fact.name, fact.serial, fact.label, fact.text, fact.author, fact.at,
         fact.kind == FactKind::release ? fact.about : ""});
  }
  if (fact.kind == FactKind::repair) {
    return local.query(
        "INSERT INTO repairs (uuid, serial, label, run, step, step_name, cause, action, part, author, at) "
        "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)",
        {fact.uuid, fact.serial, fact.label, fact.about, fact.run.failed_step, fact.run.failed_step_name,
         fact.run.cause, fact.text, fact.name, fact.author, fact.at});
  }
  local.query("INSERT INTO notes (uuid, unit, kind, text, author, at) VALUES (?1, ?2, ?3, ?4, ?5, ?6)",
              {fact.uuid, fact.serial.empty() ? fact.label : fact.serial, fact.what(), fact.description(),
               fact.author, fact.at});
}

}  // namespace

Fact next_fact(const History& history, FactKind kind, std::string author, std::string text) {
  const Timestamp now = wall_clock();
  return {.kind = kind,
          .uuid = new_uuid(now),
          .serial = history.serial,
          .label = history.serial.empty() ? history.name() : history.label,
          .knew = history.latest(),
          .at = now,
          .author = std::move(author),
          .text = std::move(text)};
}

Fact release_of(const History& history, const Fact& hold, std::string author, std::string reason) {
  Fact release = next_fact(history, FactKind::release, std::move(author), std::move(reason));
  release.name = hold.name;
  release.about = hold.uuid;
  return release;
}

Fact repair_after(const History& history, const Fact& verdict, std::string author, std::string action,
                  std::string part) {
  Fact repair = next_fact(history, FactKind::repair, std::move(author), std::move(action));
  repair.name = std::move(part);
  repair.about = verdict.uuid;
  repair.run = {.failed_step = verdict.run.failed_step,
                .failed_step_name = verdict.run.failed_step_name,
                .cause = verdict.run.cause};
  return repair;
}

std::string new_number(const char* prefix) {
  constexpr std::uint64_t ten_digits = 10'000'000'000;
  return fmt::format("{}{:010}", prefix,
                     std::stoull(sha256_hex(new_uuid(wall_clock())).substr(0, 15), nullptr, 16) % ten_digits);
}

std::string new_hold_name() {
  constexpr std::size_t digits = 6;
  std::string name = sha256_hex(new_uuid(wall_clock())).substr(0, digits);
  std::transform(name.begin(), name.end(), name.begin(),
                 [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
  return "H-" + name;
}

void record_facts(Connection& local, std::vector<Fact> facts) {
  const std::string station = station_name(local);
  const std::string origin = origin_of(local);
  for (Fact& fact : facts) {
    fact.station = station;
    fact.origin = origin;
    insert_fact(local, fact);
    insert_record(local, fact);
  }
  place_new_facts(local);
}

void record_run_end(Connection& local, const RunRecord& run, const std::vector<Attempt>& failures) {
  Fact fact = fact_of(run);
  fact.run.steps.insert(fact.run.steps.end(), failures.begin(), failures.end());
  fact.origin = origin_of(local);
  if (fact.serial.empty()) fact.serial = serial_of_label(local, run.label);
  // A run that was never admitted can settle nothing, so it may come after all that is known now.
  if (run.attempts.empty()) fact.knew = history_of_board(local, fact.serial, run.label).latest();
  insert_fact(local, fact);
  insert_run_end(local, run.id, run);
  place_new_facts(local);
}

std::string origin_of(Connection& local) {
  constexpr std::size_t random_digits = 12;
  const std::string id = station_id(local);
  return id.substr(id.size() - std::min(id.size(), random_digits));
}

}  // namespace firstpass::db
