// Runs a sequence against every simulated fault that applies to its model.
#pragma once

#include <stop_token>

#include "db/runs/known_limits.hpp"
#include "sequences/lua/loader.hpp"

namespace firstpass {

struct Coverage {
  enum class Finding {
    caught,
    escaped,   ///< the unit passed
    unjudged,  ///< the run ended in a station error: the sequence has a bug
  };
  struct Entry {
    std::string fault;
    std::string description;
    Finding finding = Finding::escaped;
    std::string step_kind;  ///< of the step that caught it
    std::string step_name;
    std::string message;
    /// It was caught, and passes an operator who says yes without looking.
    bool needs_attention = false;
    /// It was tried with a camera, since the operator's patterns do not show it.
    bool needs_camera = false;
    /// It was tried on a slot with a meter, and passes one without.
    bool needs_meter = false;
  };

  std::vector<Entry> faults;
  /// Good units, plain and awkward, that did not pass. If the plain one is here, no fault was tried.
  std::vector<Entry> false_failures;
  int good_units = 0;
  /// Why the faults that need a camera were not tried; empty if they were.
  std::string camera_left_out;
  /// Those that the sequence set in any of these runs.
  db::LimitNames limits;
  /// What a good unit is left with: the last write of each setting.
  std::vector<db::Write> saved;
  /// The questions of custom steps to which the simulated operator says yes without looking.
  std::vector<std::string> unjudged_questions;
  /// What a user's model lacks that the shipped one has from which it descends, so that no fault in it is
  /// tried.
  std::vector<std::string> removed_by_model;
  std::string shipped_model;

  int count(Finding finding) const;
  int needing_attention() const;
  bool is_complete() const {
    return false_failures.empty() && count(Finding::caught) == static_cast<int>(faults.size());
  }
  /// "41 of 41 faults caught"
  std::string headline() const;
};

std::string_view name_of(Coverage::Finding finding);

/// On the virtual clock, in a database of its own. The slot has a simulated operator, and a camera only for
/// the faults that need one.
Coverage measure_coverage(const db::SequenceText& text, Circumstances circumstances = {},
                          std::optional<LinkKind> link = std::nullopt, const std::stop_token& stop = {});

/// A table, escapes first.
std::string coverage_text(const Coverage& coverage);

enum class CaughtFaults { listed, left_out };
/// The same without its headline.
std::string coverage_lines(const Coverage& coverage, CaughtFaults caught);

}  // namespace firstpass
