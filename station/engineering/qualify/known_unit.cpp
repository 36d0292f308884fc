#include "station/engineering/qualify/known_unit.hpp"

#include <algorithm>
#include <cmath>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/api/step_api.hpp"
#include "station/bench/assumption_keys.hpp"

namespace firstpass::qualify {
namespace {

constexpr auto between_signs = std::chrono::milliseconds(5);

const AssumptionKey& key_named(std::string_view name) {
  const AssumptionKey* key = find_named(assumption_keys(), name);
  if (key == nullptr) throw std::logic_error(fmt::format("there is no assumption {}", name));
  return *key;
}

}  // namespace

std::string shown(Duration time) {
  const double milliseconds = in_milliseconds(time);
  return milliseconds < 10 ? fmt::format("{:.1f} ms", milliseconds) : fmt::format("{:.0f} ms", milliseconds);
}

KnownUnit::KnownUnit(const Model& of, SlotEquipment& equipment, Tuning at, const std::stop_token& stop,
                     Qualification& result)
    : believed(of.assuming(equipment.assumed)),
      model(believed),
      home(at),
      watch(equipment.clock, stop),
      wire(
          equipment.link, watch,
          [this](Traffic traffic, ByteView bytes) {
            result_.trace.add(std::chrono::duration_cast<db::Micros>(watch.now() - began_),
                              channel_of(traffic), to_text(bytes));
          },
          model.assumed),
      display(wire, model),
      equipment_(equipment),
      result_(result),
      operators_watch_(equipment.clock),
      dialogue_(equipment.person, operators_watch_),
      jig_(equipment.roles, dialogue_, model),
      began_(watch.now()) {}

bool KnownUnit::must_answer() const {
  return wire.is_i2c() ? model.replies_over_i2c : !model.replies_need_ttl || equipment_.ttl_levels;
}

void KnownUnit::connect(const std::stop_token& stop) {
  equipment_.roles.connect(stop);
  wire.open(port_owner(model, wire.kind()));
  wire.set_baud(home.baud);
  wire.set_address(home.address);
}

void KnownUnit::switch_off() {
  watch.sleep_until(wire.sent_by());
  wire.release();
  jig_.set_power(false);
  wire.note("power off");
}

void KnownUnit::switch_on() {
  jig_.set_power(true);
  powered_at_ = watch.now();
  wire.note("power on");
}

void KnownUnit::make_safe() {
  wire.release();
  jig_.make_safe();
  wire.note("power off");
}

Duration KnownUnit::sure_off_time() const {
  const bool was_timed = jig_.switches_power() && learnt.restarts == true;
  return was_timed ? 2 * model.assumed.power_off_time : model.assumed.longest_power_off;
}

// Noise at power-on is not the same byte poll after poll. A VFD2041 may be unable to answer, so its output is
// watched too; the 01 is either the output's number or a character.
bool KnownUnit::shows_life(Bytes& heard) {
  if (wire.is_i2c()) return true;  // It has acknowledged.
  const bool watches_output = model.replies_need_ttl && jig_.sensed_outputs() > 0;
  if (watches_output) wire.send(Bytes{command_prefix, command_for(Op::output_on).code[0], 1});
  wire.send(bytes_of(Op::read_type));
  watch.sleep_until(wire.sent_by() + between_signs);
  append(heard, wire.discard());
  if (heard.size() >= 3 && std::count(heard.end() - 3, heard.end(), heard.back()) == 3) return true;
  return watches_output && !jig_.sense()[0];
}

std::optional<Duration> KnownUnit::wait_for_life(Duration limit) {
  Bytes heard;
  if (!wire.once_reached(port_owner(model, wire.kind()), powered_at_ + limit,
                         [&] { return shows_life(heard); }))
    return std::nullopt;
  const Duration took = watch.now() - powered_at_;
  drain();
  return took;
}

Duration KnownUnit::time_to_start() const {
  if (!jig_.switches_power() || !learnt.boot_time)
    return model.assumed.boot_limit + model.assumed.reply_limit;
  return 2 * *learnt.boot_time + model.assumed.reply_limit;
}

bool KnownUnit::restart(Duration off_time) {
  switch_off();
  watch.sleep(off_time);
  switch_on();
  if (!wait_for_life(time_to_start())) return false;
  if (changes.replies_routed) route_replies();
  return !learnt.greeting.type || answers();
}

Bytes KnownUnit::bytes_of(Op op, const Arguments& arguments) const {
  return encode(command_for(op), model, arguments);
}

void KnownUnit::send(Op op, const Arguments& arguments) {
  wire.send(bytes_of(op, arguments));
  watch.sleep_until(wire.sent_by() + model.assumed.adapter_delay + 3 * model.assumed.save_per_byte);
}

std::optional<Byte> KnownUnit::ask(ByteView question, Duration patience) {
  wire.discard();
  wire.send(question);
  const Instant deadline = wire.sent_by() + patience;
  Bytes answer = wire.receive(1, patience);
  // Over I²C, 00 is what a read gives while the reply is not ready.
  while (wire.is_i2c() && answer == Bytes{0})
    answer = watch.now() < deadline ? wire.receive(1, patience) : Bytes();
  return answer.empty() ? std::nullopt : std::optional(answer[0]);
}

bool KnownUnit::answers() {
  return ask(bytes_of(Op::read_type), model.assumed.reply_limit) == learnt.greeting.type;
}

void KnownUnit::route_replies() {
  changes.replies_routed = true;
  send(Op::reply_protocol, {0});
}

Bytes KnownUnit::drain() {
  constexpr auto quiet = std::chrono::milliseconds(100);
  constexpr std::size_t most_heard = 4096;
  if (wire.is_i2c()) return learnt.greeting.type ? wire.receive(model.assumed.i2c_reply_buffer) : Bytes();
  return wire.receive(most_heard, quiet + learnt.reply_time);
}

void KnownUnit::lift_lock() {
  if (has_locks()) send(Op::set_lock, {0});
  changes.is_locked = false;
}

void KnownUnit::require_no_stranger() const {
  if (learnt.greeting.type && !learnt.is_identified)
    throw NotTried("the bench does not know this type byte: add the lines below, and run this again");
}

void KnownUnit::require_identified() const {
  require_no_stranger();
  if (!learnt.is_identified) throw NotTried("the unit cannot answer on this link");
}

void KnownUnit::require_safe_to_save() const {
  require_identified();
  if (learnt.restarts == false) throw NotTried("nothing is saved to a unit that was not seen to restart");
  if (has_locks() && !learnt.remember_is_off)
    throw NotTried("Remember may be on, so the unit would keep the lifting of its lock");
}

void KnownUnit::report(std::string_view key, Status status, const std::string& text) {
  result_.findings.push_back({std::string(key_named(key).name), status, text});
  wire.note(fmt::format("{}: {}", key, text));
}

void KnownUnit::report(std::string_view key, bool holds, const std::string& text) {
  report(key, holds ? Status::confirmed : Status::contradicted, text);
}

void KnownUnit::judge_limit(std::string_view key, Duration seen, const std::string& text) {
  const Value limit = key_named(key).get(believed.assumed);
  const bool holds = in_milliseconds(seen) <= limit.real;
  report(key, holds, fmt::format("{}; the limit is {} ms", text, limit.plain()));
  if (!holds) fit_time(key, seen * 3 / 2);
}

void KnownUnit::fit_time(std::string_view key, Duration time) {
  const AssumptionKey& row = key_named(key);
  const double wanted = std::clamp(in_milliseconds(time), row.field.least, row.field.most);
  const double step =
      std::max(0.5, std::pow(10, std::floor(std::log10(wanted)) - 1));  // Two digits are enough.
  row.set(model.assumed, Value::number(std::min(std::ceil(wanted / step) * step, row.field.most)));
  wire.assume(model.assumed);
}

}  // namespace firstpass::qualify
