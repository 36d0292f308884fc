#include "station/running/result_json.hpp"

namespace firstpass {

reports::Json result_json(const event::RunEnded& ended) {
  const db::RunRecord& run = *ended.record;
  reports::Json fields{{"run", run.uuid},
                       {"outcome", name_of(run.outcome)},
                       {"may_ship", ended.may_ship()},
                       {"serial", text_or_null(run.serial)},
                       {"failed_step", text_or_null(run.failed_step)},
                       {"cause", text_or_null(run.cause)},
                       {"message", run.message},
                       {"marginal", run.marginal},
                       {"purpose", name_of(run.purpose)},
                       {"seconds", db::seconds(run.duration)},
                       {"writes", reports::array_of(run.writes, reports::write_json)},
                       {"restarts", reports::array_of(run.restarts, reports::restart_json)},
                       {"attachments", reports::array_of(run.attachments, reports::attachment_json)}};
  if (ended.standing && !run.was_turned_away())
    fields["reasons"] = reports::standing_json(*ended.standing)["reasons"];
  if (!run.stage.empty()) fields["stage"] = run.stage;
  if (ended.standing && !ended.standing->next_stage.empty())
    fields["next_stage"] = ended.standing->next_stage;
  if (ended.golden) fields["golden_as_expected"] = ended.golden->is_confirmed_by(run);
  if (!ended.hold.empty()) fields["hold"] = ended.hold.english();
  return fields;
}

}  // namespace firstpass
