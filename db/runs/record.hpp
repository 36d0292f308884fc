// The finished record of a run: plain data, which the engine fills and the reports read.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "db/runs/trace.hpp"
#include "db/values/number.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {

enum class Outcome { pass, fail, skip, error, aborted };
/// Only production runs enter yield.
enum class Purpose { production, engineering, golden };
enum class WriteStatus { verified, unverified, failed };
/// `missed`: the unit was seen to run on. `unobserved`: nothing could show either.
enum class RestartStatus { observed, missed, unobserved };

/// The causes of a run that was stopped for what the ledger says of its unit, before anything was written.
constexpr std::string_view label_conflict_cause = "label conflict";
constexpr std::string_view scrapped_cause = "scrapped";
constexpr std::string_view repair_needed_cause = "repair needed";
constexpr std::string_view on_hold_cause = "on hold";
constexpr std::string_view wrong_stage_cause = "wrong stage";
constexpr std::string_view shipped_cause = "shipped";
constexpr std::string_view returned_cause = "returned";
constexpr std::string_view mes_refusal_cause = "refused by the MES";
constexpr bool turns_unit_away(std::string_view cause) {
  return cause == label_conflict_cause || cause == scrapped_cause || cause == repair_needed_cause ||
         cause == on_hold_cause || cause == wrong_stage_cause || cause == shipped_cause ||
         cause == returned_cause || cause == mes_refusal_cause;
}
/// The causes of a run that the station would not begin, for no fault of its unit.
constexpr const char* calibration_cause = "calibration";
constexpr const char* mes_away_cause = "MES away";

// Words that the steps record, and that are read again when a unit is judged.
constexpr bool is_custom_step(std::string_view kind) {
  return kind == "step" || kind == "setup" || kind == "teardown";
}
constexpr std::string_view lot_step = "record_lot";
constexpr std::string_view burn_in_step = "burn_in";
/// After the name of the part.
constexpr std::string_view lot_measurement_ending = " lot";
constexpr const char* judged_by_measurement = "judged by";
constexpr const char* camera_looks_measurement = "camera looks";
constexpr const char* boot_time_measurement = "boot time";
constexpr const char* module_type_measurement = "module type";
constexpr const char* short_circuit_measurement = "supply";
constexpr const char* no_short_circuit = "no short circuit";

std::string_view name_of(Outcome outcome);
std::string_view name_of(Purpose purpose);
std::string_view name_of(WriteStatus status);
std::string_view name_of(RestartStatus status);
Outcome outcome_named(std::string_view name);
Purpose purpose_named(std::string_view name);
WriteStatus write_status_named(std::string_view name);
RestartStatus restart_status_named(std::string_view name);

/// All bounds are inclusive. A value outside the marginal bounds passes, and is flagged.
struct Limits {
  std::optional<Number> min;
  std::optional<Number> max;
  std::optional<Number> marginal_min;
  std::optional<Number> marginal_max;
  std::optional<std::string> equals;
  /// To `equals` what a measurement's `bytes` are to its `text`.
  std::optional<std::string> equals_bytes;
  bool operator==(const Limits&) const = default;

  /// "10 to 40", "at least 7", "= yes"; empty if there are none.
  std::string text() const;
};

/// Where a measurement's value came from.
enum class Source { station, script, person };

struct Measurement {
  std::string name;
  std::optional<Number> number;
  std::optional<std::string> text;
  std::string unit;
  Limits limits;
  bool passed = false;
  bool marginal = false;
  /// The exact value, where `text` cannot hold it or would mislead the eye. It is then shown in quotes.
  std::optional<std::string> bytes;
  Source source = Source::station;  ///< known only while its run lasts; it is not stored

  bool is_set() const { return number || text; }
  /// "23.5 °C", with as many digits as it takes to show on which side of each limit it lies.
  std::string value_text() const;
};

/// One try at a step. A step that did not run has one too, with the outcome `skip`.
struct Attempt {
  int step = 0;    ///< its place in the sequence, from 1
  int number = 1;  ///< 2 for the first retry
  bool is_final = true;
  std::string kind;
  std::string name;
  Outcome outcome = Outcome::skip;
  std::string message;
  std::string cause;
  std::vector<std::string> parts;
  Micros start{};  ///< since the run began
  Micros duration{};
  std::vector<Measurement> measurements;
};

/// Something that was saved to the unit.
struct Write {
  int step = 0;
  std::string setting;
  std::string value;
  WriteStatus status = WriteStatus::unverified;
  std::string proof;  ///< how it was proved, or why it was not
};

/// One try at restarting the unit.
struct Restart {
  int step = 0;
  RestartStatus status = RestartStatus::unobserved;
  std::string witness;  ///< what showed it, or why nothing could
  Micros off_time{};    ///< how long the station kept the power off
};

/// A file that an attempt added to the record, such as a picture.
struct Attachment {
  int step = 0;
  int attempt = 1;
  std::string name;
  std::string media_type;
  std::string bytes;
  bool operator==(const Attachment&) const = default;
};

/// A meter, a supply or an instrument, with the calibration that it had. The last two are empty if it had
/// none.
struct UsedInstrument {
  std::string name;
  std::string certificate = {};
  std::string due = {};  ///< "2027-03-31"
  bool operator==(const UsedInstrument&) const = default;
};

/// One look at a unit during its burn-in.
struct Reading {
  int step = 0;
  Micros at{};  ///< for how long the step has watched the unit
  bool is_good = true;
  std::optional<double> milliamps = {};
  std::optional<double> brightness_pct = {};  ///< of the first look
};

struct SourceFile {
  std::string path;  ///< relative to the sequence's folder
  std::string text;
  bool operator==(const SourceFile&) const = default;
};

/// A sequence's text: its own file first, then each file that it requires.
struct SequenceText {
  std::string name;
  std::string version;
  std::vector<SourceFile> files;
  std::string hash;
};

/// SHA-256 of the text; of several files, of each one's path, size and text in turn.
std::string hash_of(const std::vector<SourceFile>& files);

struct RunRecord {
  std::int64_t id = 0;  ///< within one database
  std::string uuid;
  Timestamp started_at;
  Purpose purpose = Purpose::production;
  std::string station;
  int slot = 1;
  std::string operator_name;
  std::string model;
  std::string order;
  std::string label;
  std::string link;
  std::string jig;
  std::string software;
  Params params;
  std::shared_ptr<const SequenceText> sequence;

  Outcome outcome = Outcome::error;
  Micros duration{};  ///< by a clock that cannot jump
  Micros operator_time{};
  std::string serial;
  std::string failed_step;  ///< its kind
  std::string failed_step_name;
  std::string cause;
  std::string message;
  bool marginal = false;

  std::vector<Attempt> attempts;
  std::vector<Write> writes;
  std::vector<Restart> restarts;
  std::vector<Attachment> attachments;
  Trace trace;
  /// The unit's latest facts when it was admitted. They are stored with the run's own fact.
  std::vector<std::string> knew;
  /// Both are empty for a sequence that names no route. See db/values/routes.hpp.
  std::string route;
  std::string stage;
  /// The gauge study that it is a trial of; usually empty.
  std::string study;
  std::vector<UsedInstrument> instruments;
  std::vector<Reading> readings;
  /// Its `params` also hold the columns of its order that its sequence has no use for. These are the ones
  /// that it has. They are known only while the run lasts.
  std::vector<std::string> declared_params;

  bool was_turned_away() const { return outcome == Outcome::error && turns_unit_away(cause); }
  const std::string& unit_name() const { return serial.empty() ? label : serial; }
  Timestamp ended_at() const { return started_at + duration; }
};

}  // namespace firstpass::db
