// What QA says of single units: notes, dispositions, waivers, and the ends of conflicts.
#pragma once

#include "db/units/standing.hpp"
#include "fixtures/base/message.hpp"
#include "station/quality/report_source.hpp"

namespace firstpass {

// Each of these is one entry in the audit trail. They throw BadInput, and then change nothing. A name that
// fits two units needs "label:" or "serial:" before it.

/// `kind` is "note", "rework" or "scrap". Returns a warning if it has not reached the line.
Message note_unit(db::Store& store, const Badge& badge, const std::string& name, const std::string& kind,
                  const std::string& text);

// The others return what to tell the user.

/// Closes each unit's open failures of the step with this kind or name.
Message waive_failures(db::Store& store, const Badge& badge, Scope scope,
                       const std::vector<std::string>& units, const std::string& step,
                       const std::string& reason);

/// The board that holds this serial has this label now.
Message resolve_as_relabelled(db::Store& store, const Badge& badge, const std::string& label,
                              const std::string& serial, const std::string& reason);
/// The board with this label has a blank controller, which is to get its serial back.
Message resolve_as_controller_replaced(db::Store& store, const Badge& badge, const std::string& label,
                                       const std::string& reason);
/// The unit was changed into another part of its model, and must pass as that.
Message resolve_as_other_part(db::Store& store, const Badge& badge, const std::string& unit,
                              const std::string& part, const std::string& reason);

// These throw BadInput.

/// On one line, and of a length that a certificate can hold.
std::string checked_reason(const std::string& reason);
void require_not_scrap(const db::Standing& unit);
const db::Fact& last_verdict_of(const db::History& unit);

/// Those that QA can waive.
std::vector<std::string> open_failure_names(const db::Standing& unit);

}  // namespace firstpass
