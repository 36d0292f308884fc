// `firstpass jig test`.
#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/json.hpp"
#include "station/base/signals.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/engineering/jig/jig_walk.hpp"
#include "station/files/model_files.hpp"

namespace firstpass::cli {
namespace {

SlotPlan slot_with_jig(const Options& options) {
  if (options.sim == !options.bench.empty()) throw BadInput("give either --bench FILE or --sim");
  if (!options.sim && !options.faults.empty()) throw BadInput("--fault goes with --sim");
  const Bench bench =
      options.sim ? simulated_bench(1, {join(options.faults, "+")}) : open_bench(options.bench);

  SlotPlan slot = slot_asked_for(options, bench);
  if (slot.jig.scheme == "manual") throw BadInput(fmt::format("slot {} has no jig to test", options.slot));
  if (options.sim) slot.meter = {"sim"};
  slot.camera = {};
  return slot;
}

std::string_view result_of(const JigPart& part) {
  if (!part.was_tested) return "not tested";
  return part.wrong.empty() ? "right" : "wrong";
}

void put_jig_parts(const std::vector<JigPart>& parts, bool as_json) {
  reports::Json json = reports::Json::array();
  std::vector<std::vector<std::string>> rows;
  for (const JigPart& part : parts) {
    json.push_back(
        {{"part", part.name}, {"result", result_of(part)}, {"remark", part.remark}, {"wrong", part.wrong}});
    if (part.wrong.empty()) rows.push_back({part.name, std::string(result_of(part)), part.remark});
    for (const std::string& wire : part.wrong) rows.push_back({part.name, "WRONG", wire});
  }
  if (as_json) return put(reports::as_printed(json));
  put_table({"Part", "Result", "What was seen"}, rows);
}

}  // namespace

Exit test_jig_wiring(const Options& options) {
  const Model& model = model_at_hand(options.subject);
  const SlotPlan slot = slot_with_jig(options);
  require_fit(slot, model);
  hold_stop_signals();
  std::stop_source stop;
  const StopSignals signals([&stop] { stop.request_stop(); });
  SlotDevices devices(slot, Pace::virtual_time);
  devices.load_next(model);
  const std::vector<JigPart> parts =
      test_jig(model, devices.equipment_for(model, no_operator()), slot.wiring, stop.get_token());
  put_jig_parts(parts, options.json);
  const bool all_right = std::ranges::all_of(parts, [](const JigPart& part) { return part.wrong.empty(); }) &&
                         std::ranges::any_of(parts, &JigPart::was_tested);
  return all_right ? Exit::success : Exit::station_error;
}

}  // namespace firstpass::cli
