// Where QA gets reports and exports: from this station's records, or from the whole line's.
#pragma once

#include "fixtures/base/message.hpp"
#include "reports/analysis/summary.hpp"
#include "reports/documents/unit_history.hpp"
#include "station/base/access.hpp"

namespace firstpass {

/// A filter as it was typed.
struct FilterText {
  std::string from;
  std::string to;
  std::string model;
  std::string order;
  std::string operator_name;
  std::string station;
  std::string slot;
  std::string sequence_version;
  std::string stage;
  std::string lot;
  bool operator==(const FilterText&) const = default;
};

/// What a list of runs can be narrowed by besides, as it was typed.
struct RunFilterText {
  std::string outcome;
  std::string step;
  std::string cause;
  std::string release;
  std::string measurement;
  std::string min;
  std::string max;
  std::string purpose;
};

/// Throws BadInput or db::Refused.
db::Filter parse_filter(const FilterText& text);

/// A report, ready for any format.
struct Report {
  reports::Document document;
  /// Null for a report that has no such form.
  std::function<std::string()> json = {};
  bool is_certificate = false;
  /// What whoever made it should know, and its reader need not.
  Message doubt = {};

  /// `format` is "text", "json", "html" or "pdf".
  std::string as(const std::string& format) const;
  /// `doubt`, and whether some of its text cannot be drawn in this format.
  Message doubt_as(const std::string& format) const;
};

enum class Scope { station, line };

/// Reads through a connection of its own, so the station goes on testing meanwhile.
class ReportSource {
 public:
  /// Throws db::Refused if this user may not read reports. For the line, it first sends what the server
  /// lacks.
  ReportSource(const std::filesystem::path& database, const Badge& badge, Scope scope = Scope::station);

  Report summary(const db::Filter& filter);
  Report unit(const std::string& name);
  /// `format` is a name from `reports::export_formats()`. Returns how many runs were written.
  std::int64_t export_runs(const std::string& format, const db::Filter& filter,
                           const std::filesystem::path& out);
  /// Of all the unit's runs, or of one run. Returns the files' names; with none, it makes no folder.
  std::vector<std::string> save_attachments(const std::string& name, const std::filesystem::path& folder);
  /// Throws BadInput if `out` is the database itself.
  void require_not_database(const std::filesystem::path& out) const;

  /// Runs `work(db::Connection&)` on one snapshot.
  template <typename Work>
  auto read(Work work) {
    if (!server_) return store_.read(std::move(work));
    const db::Transaction snapshot(*server_, db::Access::read);
    return work(*server_);
  }

  /// Runs `work` on one snapshot, after it has added to the kept totals what they lack.
  void read_index(const std::function<void(db::RunIndex&)>& work);
  /// Says under the title if the report leaves out the line's other stations.
  Report with_its_scope(Report report);
  /// The station's own file, also where the reports are of the line.
  db::Store& store() { return store_; }
  const Badge& badge() const { return badge_; }
  Scope scope() const { return server_ ? Scope::line : Scope::station; }

 private:
  reports::UnitHistory history_of(class UnitFinder& finder, const std::string& name);

  db::Store store_;
  Badge badge_;
  std::unique_ptr<db::Connection> server_;
};

/// Every station has every unit's facts, so what is read next is of the whole line in either scope. Returns a
/// warning if the server is away.
Message learn_of_all_units(ReportSource& source);

/// Throws BadInput.
int parse_slot(const std::string& text);

}  // namespace firstpass
