// The serial ledger: which numbers were given out, and which bytes on a unit stand for each.
#pragma once

#include "db/recorder.hpp"

namespace firstpass::db {

struct Serial {
  std::string text;
  std::string pattern;
  std::int64_t number = 0;
  std::string model;
};

/// A serial as it would be issued: its text, and the bytes by which a retest will know it.
/// `data` is empty for a unit that cannot carry it.
struct Issue {
  std::string serial;
  std::string data;
};

/// Asks a line's server about bytes that this station has not issued. Throws Error if it cannot say.
using LineLookup = std::function<std::optional<Serial>(const std::string& data)>;

/// Every change is on disk when its call returns.
class Ledger {
 public:
  explicit Ledger(Recorder& recorder, LineLookup line = {}) : recorder_(recorder), line_(std::move(line)) {}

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
  /// The serial that is this label, or that the label's last run had.
  std::optional<Serial> find_by_label(const std::string& label);
  /// Unconfirmed issues whose data starts with these bytes: what a write that was cut off leaves.
  std::vector<Issue> unconfirmed_starting_with(const std::string& bytes);
  std::optional<Serial> find(const std::string& serial);
  bool is_on_line();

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
  LineLookup line_;
};

/// Whether this database has joined a line.
bool is_line_member(Connection& connection);
/// The patterns of the serials in this ledger.
std::vector<std::string> patterns_in_use(Connection& connection);
/// The number that follows the last one that this station took from the pattern.
std::int64_t next_own_number(Connection& connection, const std::string& pattern);
/// Gives up every number below this one. The counter never goes back.
void skip_to_number(Connection& connection, const std::string& pattern, std::int64_t number);

}  // namespace firstpass::db
