// What a unit's label says, by the bench's template.
#pragma once

#include "db/runs/record.hpp"
#include "sequences/definition/sequence.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

/// The label for a run, as ZPL or as PDF. Throws BadInput for a template that cannot be filled.
std::string render_label(const LabelPlan& plan, const db::RunRecord& run, db::Kind kind);
/// Throws BadInput if the template has no serial, is no whole ZPL label, or has a field among the printer's
/// commands.
void require_sound_template(const LabelPlan& plan);
/// The same for the sequence's own, if it has one.
void require_sound_template(const Sequence& sequence);

/// With the sequence's template in place of the bench's. Throws BadInput if the printer cannot take it.
LabelPlan label_plan_for(LabelPlan bench, const Sequence& sequence);

/// Empty unless some of the rendered label's text may not come out.
Message doubt_about_label(const LabelPlan& plan, const db::RunRecord& run, db::Kind kind,
                          const std::string& label);

}  // namespace firstpass
