#include "db/quality/holds.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <sstream>

#include <fmt/format.h>

namespace firstpass::db {

std::string new_hold_name() {
  constexpr std::size_t digits = 6;
  std::string name = sha256_hex(new_uuid(wall_clock())).substr(0, digits);
  std::transform(name.begin(), name.end(), name.begin(),
                 [](char c) { return c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c; });
  return "H-" + name;
}

std::string step_key(const std::string& kind, const std::string& name) {
  return kind == "step" ? printable(name) : kind;
}

std::vector<std::string> steps_left_out(const std::string& wanted, const std::string& tested) {
  const auto lines_of = [](const std::string& text) {
    std::multiset<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);) lines.insert(line);
    return lines;
  };
  std::vector<std::string> missing;
  std::ranges::set_difference(lines_of(wanted), lines_of(tested), std::back_inserter(missing));
  return missing;
}

std::map<std::int64_t, std::string> steps_tested_in(Connection& connection,
                                                    const std::vector<std::int64_t>& runs) {
  constexpr std::size_t runs_at_once = 1000;
  std::map<std::int64_t, std::string> steps;
  for (std::size_t first = 0; first < runs.size(); first += runs_at_once) {
    const auto some = std::span(runs).subspan(first, std::min(runs_at_once, runs.size() - first));
    connection.query(fmt::format("SELECT run_id, kind, name FROM attempts WHERE run_id IN ({}) AND final = 1 "
                                 "AND outcome IN ('pass', 'fail') ORDER BY run_id, position",
                                 fmt::join(some, ",")),
                     {}, [&](const Row& row) {
                       std::string& lines = steps[row.integer(0)];
                       lines += (lines.empty() ? "" : "\n") + step_key(row.text(1), row.text(2));
                     });
  }
  return steps;
}

UnitHold hold_from(const Row& row) {
  return {row.text(0), row.text(1), row.text(2), row.text(3), row.text(4),
          row.time(5), row.text(6), row.text(7), row.text(8)};
}

void add_hold(Connection& connection, const UnitHold& hold) {
  static const std::string insert =
      fmt::format("INSERT INTO holds ({}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)", hold_columns);
  connection.query(insert, {hold.name, hold.serial, hold.label, hold.reason, hold.author, hold.at, hold.ends,
                            hold.uuid, hold.steps});
}

bool has_had_holds(Connection& connection) {
  return connection.integer("SELECT 1 FROM holds LIMIT 1").has_value();
}

std::vector<UnitHold> unreleased_holds(Connection& connection) {
  std::vector<UnitHold> holds;
  connection.query(fmt::format("SELECT {} FROM holds WHERE uuid IN (SELECT uuid FROM holds WHERE ends = '' "
                               "EXCEPT SELECT ends FROM holds) ORDER BY at, id",
                               hold_columns),
                   {}, [&](const Row& row) { holds.push_back(hold_from(row)); });
  return holds;
}

}  // namespace firstpass::db
