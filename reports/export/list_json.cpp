// A list of runs as JSON.
#include <ostream>

#include "reports/export/json.hpp"
#include "reports/export/list_exports.hpp"
#include "reports/render/output_file.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {
namespace {

Json listed_run_json(const db::RunRecord& run) {
  Json json;
  json["run"] = run.uuid;
  json["started"] = db::iso_utc(run.started_at);
  json["started_local"] = iso_local(run.started_at);
  json["duration_s"] = db::seconds(run.duration);
  json["outcome"] = name_of(run.outcome);
  json["purpose"] = name_of(run.purpose);
  json["marginal"] = run.marginal;
  json["serial"] = run.serial;
  json["label"] = run.label;
  json["model"] = run.model;
  json["order"] = run.order;
  json["operator"] = run.operator_name;
  json["station"] = run.station;
  json["slot"] = run.slot;
  json["stage"] = run.stage;
  json["failed_step"] = run.failed_step;
  json["failed_step_name"] = run.failed_step_name;
  json["cause"] = run.cause;
  json["message"] = run.message;
  json["sequence"] = {
      {"name", run.sequence->name}, {"version", run.sequence->version}, {"hash", run.sequence->hash}};
  return json;
}

}  // namespace

void export_list_json(db::Connection& records, const RunList& list, const std::filesystem::path& out) {
  write_stream(out, [&](std::ostream& stream) {
    const char* before = "\n";
    stream << '[';
    for_each_listed(records, list.entries, [&](const db::RunRecord& run, const ListEntry& entry) {
      Json json = listed_run_json(run);
      if (list.query.measured) json["value"] = entry.value;
      stream << before << dumped(json);
      before = ",\n";
    });
    stream << (list.entries.empty() ? "]\n" : "\n]\n");
  });
}

}  // namespace firstpass::reports
