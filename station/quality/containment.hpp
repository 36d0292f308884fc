// Finds the units that passed under a suspicion, puts them on hold, and releases them.
#pragma once

#include <string>
#include <vector>

#include "fixtures/base/message.hpp"
#include "reports/analysis/unit_lists.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

/// A suspicion as it was typed.
struct SuspicionText {
  FilterText filter = {};
  std::string release = {};  ///< its number at this station, or its hash
  std::string check = {};    ///< the run of a golden check that failed, or "last"
  std::string instrument = {};

  bool operator==(const SuspicionText&) const = default;
  bool is_empty() const;
};

/// Gives a slot its station, and its last good check for a start. Throws BadInput.
reports::UnitList list_suspects(db::Store& store, ReportSource& source, const SuspicionText& text);

/// With those that other stations have held.
reports::UnitList list_held(ReportSource& source);

struct HoldResult {
  std::string hold;  ///< its name; empty if no unit was held
  std::int64_t units = 0;
  /// Those that were scrapped, judged again since, or already held for this reason.
  std::int64_t left_out = 0;
  Message doubt = {};
  /// Of a lot: for each shipment, its customer and the units.
  std::vector<std::string> have_left = {};
};

/// Whether a retest can end a hold, or only QA.
enum class HoldUntil { retested, released };

// Each of these is one entry in the audit trail. They throw BadInput, and then change nothing.

HoldResult hold_suspects(db::Store& store, const Badge& badge, Scope scope, const SuspicionText& suspicion,
                         const std::string& reason, HoldUntil until = HoldUntil::retested);
HoldResult hold_units(db::Store& store, const Badge& badge, Scope scope,
                      const std::vector<std::string>& units, const std::string& reason,
                      HoldUntil until = HoldUntil::retested);
/// A name is a unit's, which ends all its holds, or a hold's, which ends that hold on all its units. Returns
/// what to tell the user.
Message release_units(db::Store& store, const Badge& badge, Scope scope,
                      const std::vector<std::string>& names, const std::string& reason);

/// As the window and the command line say it.
Message hold_message(const HoldResult& result);

}  // namespace firstpass
