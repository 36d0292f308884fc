#include "sequences/api/tool_access.hpp"

#include <algorithm>
#include <cmath>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

constexpr std::string_view simulators_identity = "Firstpass,Simulated";

/// Whether `value` is the reading times a power of ten, of either sign.
bool is_in_other_units(double value, double reading) {
  if (value == 0 || reading == 0) return value == reading;
  const double decades = std::log10(std::abs(value / reading));
  return std::abs(decades - std::round(decades)) < 1e-9;
}

std::string command_line_of(const std::vector<std::string>& words) {
  std::vector<std::string> shown;
  for (const std::string& word : words) {
    const bool is_plain =
        !word.empty() && word.find_first_of(" \"\\") == std::string::npos && db::printable(word) == word;
    shown.push_back(is_plain ? word : db::in_quotes(word));
  }
  return join(shown, " ");
}

}  // namespace

// The firmware's version is left out, since an update does not make it another instrument.
std::string instrument_name(const std::string& identity, const std::string& place) {
  const bool has_fields = identity.find(',') != std::string::npos;
  std::vector<std::string> words = split(db::printable(identity), has_fields ? ',' : ' ');
  for (std::string& word : words) word = trimmed(word);
  if (has_fields) {
    words.resize(3);
    return words[2].find_first_not_of('0') == std::string::npos ? place : join(words, " ");
  }
  // As in "KORAD KA3005P V5.8 SN:03379314".
  std::erase_if(words, [](const std::string& word) {
    return word.starts_with('V') && word.find('.') != std::string::npos;
  });
  return identity.find("SN:") == std::string::npos ? place : join(words, " ");
}

std::vector<std::string> ToolAccess::names_of_needed() {
  std::vector<std::string> names;
  holding_slot_ = run_.record().slot;
  for (const Need& need : run_.sequence().needs) {
    const std::string name = tool_for_slot(need.name, holding_slot_);
    if (need.kind != ToolKind::instrument || bench_ == nullptr || !bench_->instruments.contains(name))
      continue;
    held_ = {name};
    bench_->reservations.take(holding_slot_, held_, run_.watch);
    names.push_back(instrument_name(bench_->instruments.at(name)->identify(caller(name)),
                                    run_.record().station + " " + name));
    end_attempt();
  }
  return names;
}

ToolMisuse ToolAccess::missing(ToolKind kind, const std::string& name) const {
  std::vector<std::string> on_bench;
  if (bench_ != nullptr)
    on_bench =
        kind == ToolKind::program ? tool_names_in(bench_->programs) : tool_names_in(bench_->instruments);
  return ToolMisuse(how_to_supply(kind, name, on_bench, takes_descriptions()));
}

Instrument& ToolAccess::find_instrument(const std::string& name) {
  if (bench_ != nullptr && bench_->instruments.contains(name)) {
    if (!held_.contains(name)) wait_for_turn(name);
    return *bench_->instruments.at(name);
  }
  const DescribedTools& described = run_.sequence().good_unit.tools;
  if (!takes_descriptions() || !described.instruments.contains(name))
    throw missing(ToolKind::instrument, name);
  return described_.try_emplace(name, name, described.instruments.at(name)).first->second;
}

void ToolAccess::wait_for_turn(const std::string& name) {
  const int slot = run_.record().slot;
  Reservations::Names wanted{name};
  for (const std::string& possible : run_.step().instruments) {
    for (const auto& instrument : bench_->instruments) {
      if (possible == any_tool || tool_for_slot(possible, slot) == instrument.first)
        wanted.insert(instrument.first);
    }
  }
  if (!bench_->reservations.take(slot, wanted, run_.watch)) {
    throw ToolMisuse(fmt::format(
        "two slots would wait for each other's instruments: list '{}' in the sequence's needs", name));
  }
  holding_slot_ = slot;
  held_.merge(wanted);
}

Instrument::Caller ToolAccess::caller(const std::string& name) {
  return {run_.watch, [this, name](std::string_view way, std::string_view line) {
            run_.wire.note(fmt::format("{} {}: {}", way, name, db::printable(line)));
          }};
}

Instrument& ToolAccess::take(const std::string& name) {
  Instrument& instrument = find_instrument(name);
  if (identified_.contains(name)) return instrument;
  const std::string identity = instrument.identify(caller(name));
  const std::string remark = fmt::format("{} is {}", name, db::printable(identity));
  run_.log("instrument " + remark);
  if (bench_ != nullptr && bench_->is_real && identity.starts_with(simulators_identity))
    throw StationError(phrase("the instrument '{}' is simulated, and cannot judge a real unit", name));
  run_.use_instrument(instrument_name(identity, run_.record().station + " " + name));
  run_.remark(remark);
  identified_.insert(name);
  return instrument;
}

void ToolAccess::write(const std::string& name, const std::string& command) {
  take(name).write(command, caller(name));
}

std::string ToolAccess::query(const std::string& name, const std::string& question) {
  std::string reply = take(name).query(question, caller(name));
  overloaded_.erase(name);
  std::vector<ReplyNumber> numbers = numbers_in_reply(reply);
  const bool is_out_of_range = std::ranges::any_of(
      numbers, [](const ReplyNumber& one) { return one.is_overload() && !one.is_not_a_number(); });
  if (std::erase_if(numbers, std::mem_fn(&ReplyNumber::is_overload)) == 0) return reply;
  has_read_overload_ = true;
  if (is_out_of_range || numbers.empty()) overloaded_[name] = std::move(numbers);
  return reply;
}

double ToolAccess::number(const std::string& name, const std::string& question) {
  const std::string reply = query(name, question);
  if (const std::optional<double> value = parse_scpi_number(reply)) return *value;
  if (!is_scpi_overload(reply)) {
    throw StationError(phrase("the instrument '{}' replied {} to {}, which is not one number", name,
                              db::in_quotes(reply.substr(0, 100)), question));
  }
  overload_.emplace(name + " overload",
                    phrase("the instrument '{}' is overloaded: {} gave {}", name, question, trimmed(reply)));
  return trimmed(reply).starts_with('-') ? -HUGE_VAL : HUGE_VAL;
}

bool ToolAccess::stems_from_overload(double value) const {
  for (const auto& [name, readings] : overloaded_) {
    if (std::ranges::none_of(readings,
                             [&](const ReplyNumber& one) { return is_in_other_units(value, one.value); }))
      return true;
  }
  // Far from any reading, and from what a change of units makes of an overload or of its reciprocal.
  constexpr double largest_reading = 1e20;
  const double size = std::abs(value);
  return has_read_overload_ && size != 0 && (size > largest_reading || size < 1 / largest_reading);
}

void ToolAccess::require_no_overload() const {
  if (overload_) throw UnitFault(*overload_);
}

void ToolAccess::end_attempt() {
  overload_.reset();
  overloaded_.clear();
  if (!held_.empty()) bench_->reservations.give_back(holding_slot_);
  held_.clear();
}

void ToolAccess::record_output(const std::string& name, const std::string& output) {
  std::string lines = output;
  std::replace(lines.begin(), lines.end(), '\r', '\n');
  for (const std::string& line : split(lines, '\n')) {
    if (!line.empty()) run_.log(fmt::format("from {}: {}", name, db::printable(line)));
  }
}

ProgramResult ToolAccess::run_bench_program(const std::string& name, const ProgramCall& call) {
  run_.log(fmt::format("program {} runs {}", name, command_line_of(call.command)));
  CappedOutput output;
  const auto check = [&] {
    try {
      run_.watch.check();
    } catch (const TimedOut& late) {
      throw StationError(
          phrase("the program '{}' was still running when its step {}", name, message_of(late)));
    }
  };
  try {
    const int status = run_to_end(
        call, [&output](std::string_view bytes) { output.add(bytes); }, check);
    return {status, output.text(), output.is_truncated()};
  } catch (const std::exception&) {
    record_output(name, output.text());
    throw;
  }
}

ProgramResult ToolAccess::run_program(const std::string& name, const std::vector<std::string>& arguments) {
  const DescribedTools& described = run_.sequence().good_unit.tools;
  ProgramResult result;
  if (bench_ != nullptr && bench_->programs.contains(name)) {
    ProgramCall call = bench_->programs.at(name);
    call.command.insert(call.command.end(), arguments.begin(), arguments.end());
    // The program may talk to the unit, which must first have all that the script has sent.
    run_.watch.sleep_until(run_.wire.sent_by());
    result = run_bench_program(name, call);
  } else if (takes_descriptions() && described.programs.contains(name)) {
    run_.log(fmt::format("program {} is simulated, as good_unit describes it; its arguments: {}", name,
                         arguments.empty() ? "none" : command_line_of(arguments)));
    result = next_in_turn(described.programs.at(name), described_calls_[name]);
  } else {
    throw missing(ToolKind::program, name);
  }
  record_output(name, result.output);
  run_.log(fmt::format("program {} ended with status {}", name, result.status));
  return result;
}

}  // namespace firstpass
