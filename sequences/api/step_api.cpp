#include "sequences/api/step_api.hpp"

#include <random>

#include "db/values/part_numbers.hpp"
#include "sequences/api/limits.hpp"
#include "sequences/api/tool_access.hpp"

namespace firstpass {

db::Channel channel_of(Traffic traffic) {
  if (traffic == Traffic::note) return db::Channel::note;
  return traffic == Traffic::sent ? db::Channel::sent : db::Channel::received;
}

std::uint32_t unforeseeable_number() { return std::random_device()(); }

StepApi::StepApi(const Sequence& sequence, SlotEquipment& equipment, const std::stop_token& stop)
    : model(sequence.model->assuming(equipment.assumed)),
      watch(equipment.clock, stop),
      wire(
          equipment.link, watch,
          [this](Traffic traffic, ByteView bytes) { trace(channel_of(traffic), to_text(bytes)); },
          model.assumed),
      display(wire, model),
      dialogue(equipment.person, watch),
      jig(equipment.roles, dialogue, model, equipment.unit_has_power),
      unit{.boot_limit = model.assumed.boot_limit},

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

std::chrono::local_days StepApi::day_of_unit() const {
  const std::chrono::local_days today = local_day_of(record().started_at);
  if (!unit.serial) return today;
  const db::Serial& serial = *unit.serial;
  const Pattern pattern(serial.pattern);
  if (!has_date_field(pattern)) return today;
  const std::optional<db::Timestamp> entered = serial_entered_at(serial.text);
  return sequence_.dates.day_of(serial.text, pattern, serial.number,
                                entered ? local_day_of(*entered) : today);
}

std::optional<std::string> StepApi::field(const std::string& name) const {
  const auto param = sequence_.params.find(name);
  // Sequences that are older than {mm}, {dd} and {ddd} may have parameters of those names.
  const bool is_date =
      name == "yy" || name == "ww" || (db::digits_of_date_field(name) > 0 && param == sequence_.params.end());
  if (is_date) return sequence_.dates.field(name, day_of_unit());
  if (name == "station") return record().station;
  if (name == "slot") return std::to_string(record().slot);
  if (name == "model") return std::string(model.name);
  if (name == "order" && !record().order.empty()) return record().order;
  if (name == "serial" && unit.serial) return unit.serial->text;
  if (name == "n" && unit.serial) return std::to_string(unit.serial->number);
  if (param != sequence_.params.end()) return param->second;
  return name == db::part_number_param ? std::optional(sequence_.part.text) : std::nullopt;
}

}  // namespace firstpass
