#include "sequences/engine/run.hpp"

#include <algorithm>
#include <utility>

#include "db/values/text.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/engine/calibration.hpp"

namespace firstpass {
namespace {

/// "log.txt", or "log-2.txt" if the attempt has used that name.
std::string unused_attachment_name(const db::RunRecord& run, const db::Attempt& attempt,
                                   const std::string& wanted) {
  const auto is_used = [&](const std::string& name) {
    return std::any_of(run.attachments.begin(), run.attachments.end(), [&](const db::Attachment& one) {
      return one.step == attempt.step && one.attempt == attempt.number && one.name == name;
    });
  };
  const std::size_t ending = std::min(wanted.rfind('.'), wanted.size());
  std::string name = wanted;
  for (int number = 2; is_used(name); ++number)
    name = fmt::format("{}-{}{}", wanted.substr(0, ending), number, wanted.substr(ending));
  return name;
}

}  // namespace

void Run::begin_attempt(db::Attempt attempt) {
  current_attempt = result.attempts.size();
  result.attempts.push_back(std::move(attempt));
  endings.emplace_back();
}

void Run::set_attempts_message(const Message& message) {
  constexpr std::size_t longest_message = 4000;
  attempt().message = db::clean_text(message.english().substr(0, longest_message));
  ending().message = message;
}

Message Run::message_of_attempt(std::size_t index) const {
  return endings.at(index).message.unless_changed_to(result.attempts.at(index).message);
}

void Run::add_to_verdict(const Message& message) {
  verdict += verdict.empty() ? message : "; " + message;
  result.message = verdict.english();
  progress_.verdict_worded(verdict);
}

void Run::trace(db::Channel channel, std::string_view bytes) {
  const db::Micros at = elapsed();
  if (trace_aside_) return trace_aside_->push_back({at, channel, std::string(bytes)});
  result.trace.add(at, channel, bytes);
  progress_.traced(at, channel, bytes);
}

void Run::take_up_trace() {
  for (const db::Trace::Entry& entry :
       std::exchange(trace_aside_, std::nullopt).value_or(std::vector<db::Trace::Entry>()))
    result.trace.add(entry.at, entry.channel, entry.bytes);
}

void Run::record_reading(db::Reading reading, Duration left) {
  reading.step = attempt().step;
  result.readings.push_back(reading);
  if (!ledger.keep_readings(result)) return;
  for (; readings_shown_ < result.readings.size(); ++readings_shown_)
    progress_.reading_taken(result.readings[readings_shown_], left);
}

void Run::use_instrument(const std::string& name) {
  if (const Message objection = note_instrument(*this, name); !objection.empty())
    throw StationError(objection);
}

void Run::record_judged(db::Measurement measurement) {
  constexpr std::size_t most_an_attempt = 10'000;
  if (attempt().measurements.size() >= most_an_attempt)
    throw StationError(fmt::format("a step may take at most {} measurements", most_an_attempt));
  attempt().measurements.push_back(std::move(measurement));
}

void Run::remark(const std::string& text) {
  std::string& remarks = attempt().message;
  remarks += (remarks.empty() ? "" : "; ") + text;
}

void Run::attach(std::string name, std::string media_type, std::string bytes) {
  name = unused_attachment_name(result, attempt(), name);
  result.attachments.push_back(
      {attempt().step, attempt().number, std::move(name), std::move(media_type), std::move(bytes)});
}

void Run::will_write(const std::string& setting, const std::string& value, Prover prove, ProofTurn turn) {
  std::erase_if(pending, [&](const PendingWrite& earlier) { return earlier.write.setting == setting; });
  pending.push_back({current_attempt, {attempt().step, setting, value}, std::move(prove), turn});
}

void Run::wrote(const std::string& setting, const std::string& value, const Proof& proof) {
  result.writes.push_back({attempt().step, setting, value, proof.status, proof.how});
}

void Run::record_restart(db::RestartStatus status, const std::string& witness, Duration off_time) {
  constexpr std::size_t most_restarts = 10'000;
  if (result.restarts.size() >= most_restarts)
    throw StationError(fmt::format("a run may restart its unit at most {} times", most_restarts));
  const int step = result.attempts.empty() ? 0 : attempt().step;
  result.restarts.push_back({step, status, witness, std::chrono::duration_cast<db::Micros>(off_time)});
  wire.note(fmt::format("restart {}: {}", name_of(status), witness));
}

void Run::set_serial(const db::Serial& serial) {
  unit.serial = serial;
  result.serial = serial.text;
  if (result.purpose == db::Purpose::production && is_golden(serial.text))
    result.purpose = db::Purpose::golden;
  progress_.serial_known(serial.text);
}

}  // namespace firstpass
