#include "station/bench/tools/tool_keys.hpp"

#include <algorithm>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/bench_supplies.hpp"

namespace firstpass {
namespace {

InstrumentAddress instrument_address_from(const std::string& text) {
  return parse_instrument_address(Address::parse(text).text());
}

/// Empty unless the slot has a real supply.
std::string place_of_supply(const SlotPlan& slot) {
  return slot.has_supply() && !slot.is_simulated() ? place_of(supply_address(slot.supply)) : "";
}

void require_own_address(const InstrumentAddress& address, const Bench& bench) {
  const std::string place = place_of(address);
  for (std::size_t i = 0; i < bench.slots.size(); ++i) {
    if (place_of_supply(bench.slots[i]) != place) continue;
    throw BadInput(
        fmt::format("{} is the supply of slot {}; it cannot also be an instrument, since a script could then "
                    "exceed max_volts",
                    address.place, i + 1));
  }
  for (const auto& [name, other] : bench.tools.instruments) {
    if (place_of(other.address) == place)
      throw BadInput(fmt::format("{} is also the instrument '{}'; give it one name", address.place, name));
  }
}

}  // namespace

const Fields& instrument_fields() {
  static const Fields fields{
      {.name = "at",
       .type = FieldType::text,
       .help = "`tcp:HOST:PORT`, `serial:PATH` or `usbtmc:PATH`.",
       .required = true},
      {.name = "baud",
       .type = FieldType::integer,
       .help = "The rate of a serial port. Without it: 9600.",
       .least = 300,
       .most = 1'000'000},
      {.name = "reply_ms",
       .type = FieldType::number,
       .help = "How long a reply may take.",
       .fallback = Value::integer(3000),
       .least = 10,
       .most = 600'000},
      {.name = "pause_ms",
       .type = FieldType::number,
       .help = "A wait after each line that is sent, for an instrument that loses lines otherwise.",
       .fallback = Value::integer(0),
       .least = 0,
       .most = 10'000},
      {.name = "error_queue",
       .type = FieldType::boolean,
       .help = "False for an instrument that does not know `SYST:ERR?`. Its errors then go unseen.",
       .fallback = Value::boolean(true)},
      {.name = "overload",
       .type = FieldType::number,
       .help = "The reading with which it reports an overload, if that is not 9.9E37. A script gets 9.9E37 "
               "for any that is as large.",
       .least = 1,
       .most = 1e38},
      line_ending_field("line_ending", "`lf`. A DP800 on RS-232 needs `crlf`"),
  };
  return fields;
}

const Fields& program_fields() {
  static const Fields fields{
      {.name = "command",
       .type = FieldType::text_list,
       .help =
           "The program and its first arguments, such as [\"avrdude\", \"-p\", \"m328p\"]. It runs in the "
           "bench file's folder.",
       .required = true},
  };
  return fields;
}

InstrumentPlan instrument_from(const Value& keys, const Bench& bench) {
  InstrumentPlan plan{.address = instrument_address_from(keys["at"].string),
                      .reply_time = from_seconds(keys["reply_ms"].real / 1000),
                      .pause = from_seconds(keys["pause_ms"].real / 1000),
                      .has_error_queue = keys["error_queue"].is_true(),
                      .ending = line_ending_in(keys["line_ending"], "\n")};
  if (keys["overload"].is_set()) plan.overload = keys["overload"].real;
  if (keys["baud"].is_set()) {
    if (plan.address.kind != InstrumentAddress::Kind::serial)
      throw BadInput("baud goes only with at = \"serial:PATH\"");
    plan.baud = Baud{keys["baud"].as_int()};
  }
  require_own_address(plan.address, bench);
  return plan;
}

ProgramCall program_from(std::vector<std::string> command, const std::filesystem::path& bench_file) {
  if (command.empty() || command[0].empty())
    throw BadInput("write command as a list, with the program first: [\"avrdude\", \"-p\", \"m328p\"]");
  const auto has_zero = [](const std::string& word) { return word.find('\0') != std::string::npos; };
  if (std::any_of(command.begin(), command.end(), has_zero))
    throw BadInput("a command cannot hold a zero byte");
  return {std::move(command), std::filesystem::absolute(bench_file).parent_path()};
}

}  // namespace firstpass
