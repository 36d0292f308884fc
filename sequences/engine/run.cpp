#include "sequences/engine/run.hpp"

#include <algorithm>
#include <cmath>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/engine/limits.hpp"

namespace firstpass {
namespace {

constexpr std::size_t most_measurements_an_attempt = 10'000;

db::Channel channel_of(Traffic traffic) {
  if (traffic == Traffic::note) return db::Channel::note;
  return traffic == Traffic::sent ? db::Channel::sent : db::Channel::received;
}

}  // namespace

Run::Run(const Sequence& to_run, SlotEquipment& in_slot, db::Ledger& serials, db::RunRecord& into,
         Progress& progress, const std::stop_token& stop)
    : sequence(to_run),
      model(*to_run.model),
      equipment(in_slot),
      ledger(serials),
      record(into),
      watch(equipment.clock, stop),
      wire(equipment.link, watch,
           [this](Traffic traffic, ByteView bytes) { trace(channel_of(traffic), to_text(bytes)); }),
      display(wire, model),
      dialogue(equipment.person, watch),
      jig(equipment.roles, dialogue, equipment.unit_has_power),
      progress_(progress),
      began_(watch.now()) {}

void Run::trace(db::Channel channel, std::string_view bytes) {
  const db::Micros at = elapsed();
  record.trace.add(at, channel, bytes);
  progress_.traced(at, channel, bytes);
}

bool Run::measure(db::Measurement measurement) {
  if (attempt().measurements.size() >= most_measurements_an_attempt) {
    throw StationError(fmt::format("a step may take at most {} measurements", most_measurements_an_attempt));
  }
  judge(measurement);
  return attempt().measurements.emplace_back(std::move(measurement)).passed;
}

bool Run::expect(const std::string& name, const std::string& value, const std::string& wanted) {
  return measure({.name = name, .text = value, .limits = {.equals = wanted}});
}

void Run::remark(const std::string& text) {
  std::string& message = attempt().message;
  message += (message.empty() ? "" : "; ") + text;
}

void Run::will_write(const std::string& setting, const std::string& value, Prover prove) {
  std::erase_if(pending, [&](const PendingWrite& earlier) { return earlier.write.setting == setting; });
  pending.push_back({current_attempt, {attempt().step, setting, value}, std::move(prove)});
}

void Run::wrote(const std::string& setting, const std::string& value, const Proof& proof) {
  record.writes.push_back({attempt().step, setting, value, proof.status, proof.how});
}

void Run::set_serial(const db::Serial& serial) {
  unit.serial = serial;
  record.serial = serial.text;
  if (record.purpose == db::Purpose::production && is_golden && is_golden(serial.text))
    record.purpose = db::Purpose::golden;
  progress_.serial_known(serial.text);
}

std::optional<std::string> Run::field(const Pattern& pattern, const std::string& name) const {
  // Beside a week, the year is the one that the ISO week belongs to.
  if (name == "yy") return db::local_text(record.started_at, pattern.has("ww") ? "%g" : "%y");
  if (name == "ww") return db::local_text(record.started_at, "%V");
  if (name == "station") return record.station;
  if (name == "slot") return std::to_string(record.slot);
  if (name == "model") return std::string(model.name);
  if (name == "order" && !record.order.empty()) return record.order;
  if (name == "serial" && unit.serial) return unit.serial->text;
  if (name == "n" && unit.serial) return std::to_string(unit.serial->number);
  const auto param = sequence.params.find(name);
  return param == sequence.params.end() ? std::nullopt : std::optional(param->second);
}

}  // namespace firstpass
