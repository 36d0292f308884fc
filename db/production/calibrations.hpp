// The calibrations of meters, supplies and instruments, and the runs that used them.
#pragma once

#include <algorithm>
#include <map>

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

struct Calibration {
  std::string instrument;
  /// Both are empty for an instrument that was found out of tolerance, and has not been put right.
  std::string certificate = {};
  std::string due = {};  ///< its last good day: "2027-03-31"
  /// As it was found, before any adjustment.
  bool was_out_of_tolerance = false;
  Timestamp done_at = wall_clock();
  std::string author = {};
  Timestamp entered_at = {};

  /// `time` counts by its local day.
  bool is_past_due_at(Timestamp time) const { return due < day_text(time); }
};

/// It takes the place of the instrument's earlier ones.
void add_calibration(Connection& connection, const Calibration& calibration);
/// In the order in which they were entered. A name matches in any letter case.
std::vector<Calibration> calibrations_of(Connection& connection, const std::string& instrument);
bool has_any_calibration(Connection& connection);

struct KnownInstrument {
  std::string name;
  std::optional<Timestamp> last_used;
  std::vector<Calibration> calibrations;

  /// An empty one if it has none.
  Calibration last() const { return calibrations.empty() ? Calibration() : calibrations.back(); }
  bool is_doubted() const { return std::ranges::any_of(calibrations, &Calibration::was_out_of_tolerance); }
};

/// All that a run has used, or that have a calibration.
std::vector<KnownInstrument> known_instruments(Connection& connection);

/// The time in which an instrument's readings are in doubt. An end that is absent is open.
struct DoubtedSpan {
  std::optional<Calibration> finding;
  std::optional<Calibration> last_good;
  std::optional<Calibration> put_right;

  std::optional<Timestamp> from() const {
    return last_good ? std::optional(last_good->done_at) : std::nullopt;
  }
  /// A calibration is dated only by its day, so the doubt lasts until it was entered, or until that day's
  /// end.
  std::optional<Timestamp> until() const {
    if (!put_right) return std::nullopt;
    return std::min(put_right->entered_at, put_right->done_at + std::chrono::days(1));
  }
  bool covers(Timestamp run) const {
    return run >= from().value_or(run) && run < until().value_or(Timestamp::max());
  }
};

/// Around the last time that it was found out of tolerance or, if it never was, since its last calibration.
DoubtedSpan doubted_span(const std::vector<Calibration>& calibrations);

/// Those that were ever found out of tolerance, by their `folded` names.
using DoubtedInstruments = std::map<std::string, DoubtedSpan>;
DoubtedInstruments doubted_instruments(Connection& connection);

}  // namespace firstpass::db
