// The serial ledger: which numbers were given out, and which bytes on a unit stand for each.
#pragma once

#include "db/production/recorder.hpp"
#include "db/units/standing.hpp"
#include "db/units/ties.hpp"

namespace firstpass::db {

/// A serial as it would be issued: its text, and the bytes by which a retest will know it.
/// `data` is empty for a unit that cannot carry it.
struct Issue {
  std::string serial;
  std::string data;
};

/// A serial of any station, with bytes that were sent to a unit for it.
struct Issued {
  Serial serial;
  std::string data;
};

/// What a station may ask its line's server while a unit waits.
class LineLookup {
 public:
  virtual ~LineLookup() = default;
  /// About bytes that this station has not issued. Throws Error if the server cannot say.
  virtual std::optional<Serial> serial_stored_as(const std::string& data) = 0;
  /// Fetches the ties and facts of a label or a serial, unless the server is away. Returns the
  /// serial of that name, if there is one.
  virtual std::optional<Issued> catch_up_on(const std::string& name) = 0;
  virtual bool is_away() const = 0;
};

/// Every change is on disk when its call returns.
class Ledger {
 public:
  explicit Ledger(Recorder& recorder, LineLookup* line = nullptr) : recorder_(recorder), line_(line) {}

  /// Takes the pattern's next number whose serial and data have never been seen, on a line from this
  /// station's leased blocks. `issue` may throw to refuse a number, and nothing is then reserved.
  Serial reserve(const RunRecord& run, const std::string& pattern,
                 const std::function<Issue(std::int64_t)>& issue);
  /// Enters a serial that a unit came with and cannot give up. False if it has been issued already.
  bool adopt(const RunRecord& run, const Serial& serial, const std::string& data);

  /// The serial that these bytes were sent to a unit for.
  std::optional<Serial> find_by_data(const std::string& data);
  /// The same, by asking the line's server; what it knows is kept here from then on.
  std::optional<Serial> find_on_line(const RunRecord& run, const std::string& data);
  /// Learns what the line knows of a label or a serial.
  std::optional<Issued> catch_up_on(const std::string& name);
  /// What may be done with the unit of this stored run now, after asking the line. Nothing if it is not
  /// stored.
  std::optional<Standing> standing_after(const RunRecord& run);
  /// Keeps a serial of another station here too, if it is not here yet.
  void borrow(const RunRecord& run, const Issued& issued);
  /// Unconfirmed issues whose data starts with these bytes: what a write that was cut off leaves.
  std::vector<Issue> unconfirmed_starting_with(const std::string& bytes);
  std::optional<Serial> find(const std::string& serial);
  /// The start of the run that entered the serial here. Another station may have issued it earlier.
  std::optional<Timestamp> entered_at(const std::string& serial);
  bool is_on_line();

  /// The slot in which a run with this run's label began earlier and is still open.
  std::optional<int> slot_testing_label(const RunRecord& run);
  template <typename Work>
  auto read(Work work) {
    return store().read(std::move(work));
  }

  /// Whether the station is on a line whose server did not answer the last question.
  bool is_out_of_touch();
  void use_lot(const std::string& station, const std::string& part, const std::string& lot);
  void keep_failures(const RunRecord& run) { recorder_.keep_failures(run); }
  bool keep_readings(const RunRecord& run) { return recorder_.keep_readings(run); }

  /// Ties the serial to the run. False if a unit in another slot carries it now.
  bool claim(const RunRecord& run, const std::string& serial);
  /// Announces new data for a serial that a unit keeps. False if another serial has that data.
  bool rewrite(const RunRecord& run, const Issue& issue);
  void confirm(const RunRecord& run, const Issue& issue);
  void retire(const RunRecord& run, const std::string& serial);
  /// Bars data that was found on a unit from ever being issued.
  void bar_foreign(const RunRecord& run, const std::string& data);

 private:
  Store& store() { return recorder_.store(); }

  Recorder& recorder_;
  LineLookup* line_;
};

/// The serial that these bytes were sent to a unit for, here or under a label at another station.
std::optional<std::string> serial_with_data(Connection& local, const std::string& data);

/// Whether this database has joined a line.
bool is_line_member(Connection& connection);
/// The patterns of the serials in this ledger.
std::vector<std::string> patterns_in_use(Connection& connection);
/// Why the line's server last refused a block of the pattern; empty if it did not.
std::string refusal_of_pattern(Connection& connection, const std::string& pattern);
void keep_refusal_of_pattern(Connection& connection, const std::string& pattern, const std::string& why);
/// The number that follows the last one that this station took from the pattern.
std::int64_t next_own_number(Connection& connection, const std::string& pattern);
/// Gives up every number below this one. The counter never goes back.
void skip_to_number(Connection& connection, const std::string& pattern, std::int64_t number);

}  // namespace firstpass::db
