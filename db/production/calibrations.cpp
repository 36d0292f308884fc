#include "db/production/calibrations.hpp"

#include <algorithm>

#include "db/storage/next_change.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

std::vector<Calibration> all_calibrations(Connection& connection) {
  std::vector<Calibration> all;
  connection.query(
      "SELECT instrument, certificate, due, out_of_tolerance, done_at, author, at FROM calibrations ORDER BY "
      "at, "
      "uuid",
      {}, [&](const Row& row) {
        all.push_back(
            {row.text(0), row.text(1), row.text(2), row.flag(3), row.time(4), row.text(5), row.time(6)});
      });
  return all;
}

}  // namespace

void add_calibration(Connection& connection, const Calibration& calibration) {
  const Timestamp at = time_of_next_change(connection, "calibrations");
  connection.query(
      "INSERT INTO calibrations (uuid, instrument, certificate, due, out_of_tolerance, done_at, author, at) "
      "VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8)",
      {new_uuid(at), calibration.instrument, calibration.certificate, calibration.due,
       calibration.was_out_of_tolerance, calibration.done_at, calibration.author, at});
}

std::vector<Calibration> calibrations_of(Connection& connection, const std::string& instrument) {
  std::vector<Calibration> all = all_calibrations(connection);
  std::erase_if(
      all, [name = folded(instrument)](const Calibration& one) { return folded(one.instrument) != name; });
  return all;
}

bool has_any_calibration(Connection& connection) {
  return connection.integer("SELECT 1 FROM calibrations LIMIT 1").has_value();
}

std::vector<KnownInstrument> known_instruments(Connection& connection) {
  std::vector<KnownInstrument> known;
  // Each query jumps to the next entry of the index, where DISTINCT would read all of them.
  while (const auto name = connection.text("SELECT min(name) FROM run_instruments WHERE name > ?1",
                                           {known.empty() ? std::string() : known.back().name})) {
    const auto used = connection.integer(
        "SELECT started_at FROM run_starts WHERE id = (SELECT max(run_id) FROM run_instruments WHERE name = "
        "?1)",
        {*name});
    known.push_back({*name, Timestamp(Micros(used.value_or(0)))});
  }
  for (const Calibration& calibration : all_calibrations(connection)) {
    const auto its = std::ranges::find(known, folded(calibration.instrument),
                                       [](const KnownInstrument& one) { return folded(one.name); });
    (its != known.end() ? *its : known.emplace_back(KnownInstrument{calibration.instrument}))
        .calibrations.push_back(calibration);
  }
  std::ranges::sort(known, comes_before, &KnownInstrument::name);
  return known;
}

DoubtedSpan doubted_span(const std::vector<Calibration>& calibrations) {
  const auto finding = std::find_if(calibrations.rbegin(), calibrations.rend(),
                                    [](const Calibration& one) { return one.was_out_of_tolerance; });
  const bool was_found = finding != calibrations.rend();
  const auto end_of_good = was_found ? std::prev(finding.base()) : calibrations.end();
  DoubtedSpan span;
  if (was_found) span.finding = *finding;
  for (auto one = calibrations.begin(); one != calibrations.end(); ++one) {
    if (one->due.empty()) continue;
    // An entry with the same certificate, or of the same day, is what another has corrected.
    const bool is_the_finding = was_found && (one->certificate == finding->certificate ||
                                              day_text(one->done_at) >= day_text(finding->done_at));
    if (one >= end_of_good && !span.put_right) span.put_right = *one;
    if (one < end_of_good && !is_the_finding &&
        (!span.last_good || span.last_good->certificate != one->certificate ||
         one->done_at < span.last_good->done_at))
      span.last_good = *one;
  }
  return span;
}

DoubtedInstruments doubted_instruments(Connection& connection) {
  DoubtedInstruments doubted;
  for (const Calibration& one : all_calibrations(connection)) {
    if (one.was_out_of_tolerance && !doubted.contains(folded(one.instrument)))
      doubted[folded(one.instrument)] = doubted_span(calibrations_of(connection, one.instrument));
  }
  return doubted;
}

}  // namespace firstpass::db
