#include "sequences/engine/step_api.hpp"

#include <random>

#include "sequences/engine/limits.hpp"
#include "sequences/tools/tool_access.hpp"

namespace firstpass {
namespace {

db::Channel channel_of(Traffic traffic) {
  if (traffic == Traffic::note) return db::Channel::note;
  return traffic == Traffic::sent ? db::Channel::sent : db::Channel::received;
}

}  // namespace

std::uint32_t unforeseeable_number() { return std::random_device()(); }

StepApi::StepApi(const Sequence& sequence, SlotEquipment& equipment, db::Ledger& serials,
                 const std::stop_token& stop)
    : model(sequence.model->assuming(equipment.assumed)),
      watch(equipment.clock, stop),
      wire(
          equipment.link, watch,
          [this](Traffic traffic, ByteView bytes) { trace(channel_of(traffic), to_text(bytes)); },
          model.assumed),
      display(wire, model),
      dialogue(equipment.person, watch),
      jig(equipment.roles, dialogue, equipment.unit_has_power),
      unit{.boot_limit = model.assumed.boot_limit},
      ledger(serials),
      sequence_(sequence),
      equipment_(equipment),
      began_(watch.now()),
      tools_(std::make_unique<ToolAccess>(*this, equipment.tools)) {}

StepApi::~StepApi() = default;

bool StepApi::measure(db::Measurement measurement) {
  judge(measurement);
  const bool passed = measurement.passed;
  record_judged(std::move(measurement));
  return passed;
}

bool StepApi::expect(const std::string& name, const std::string& value, const std::string& wanted,
                     db::Source source) {
  return measure({.name = name, .text = value, .limits = {.equals = wanted}, .source = source});
}

std::optional<std::string> StepApi::field(const Pattern& pattern, const std::string& name) const {
  // Beside a week, the year is the one that the ISO week belongs to.
  if (name == "yy") return db::local_text(record().started_at, pattern.has("ww") ? "%g" : "%y");
  if (name == "ww") return db::local_text(record().started_at, "%V");
  if (name == "station") return record().station;
  if (name == "slot") return std::to_string(record().slot);
  if (name == "model") return std::string(model.name);
  if (name == "order" && !record().order.empty()) return record().order;
  if (name == "serial" && unit.serial) return unit.serial->text;
  if (name == "n" && unit.serial) return std::to_string(unit.serial->number);
  const auto param = sequence_.params.find(name);
  return param == sequence_.params.end() ? std::nullopt : std::optional(param->second);
}

}  // namespace firstpass
