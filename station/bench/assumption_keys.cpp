#include "station/bench/assumption_keys.hpp"

#include <cmath>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

using KeyScope = AssumptionKey::Scope;

AssumptionKey time_key(std::string_view name, Duration Assumptions::*member, double least, double most,
                       const char* help, KeyScope scope = KeyScope::any) {
  return {name,
          {.name = name, .type = FieldType::number, .help = help, .least = least, .most = most},
          [member](const Assumptions& assumed) {
            const double time = in_milliseconds(assumed.*member);
            return time == std::floor(time) ? Value::integer(std::llround(time)) : Value::number(time);
          },
          [member](Assumptions& assumed, const Value& value) {
            assumed.*member = from_seconds(value.real / 1000);
          },
          scope};
}

AssumptionKey number_key(std::string_view name, int Assumptions::*member, double least, double most,
                         const char* help, KeyScope scope = KeyScope::any) {
  return {name,
          {.name = name, .type = FieldType::integer, .help = help, .least = least, .most = most},
          [member](const Assumptions& assumed) { return Value::integer(assumed.*member); },
          [member](Assumptions& assumed, const Value& value) { assumed.*member = value.as_int(); },
          scope};
}

AssumptionKey flag_key(std::string_view name, bool Assumptions::*member, const char* help) {
  return {name,
          {.name = name, .type = FieldType::boolean, .help = help},
          [member](const Assumptions& assumed) { return Value::boolean(assumed.*member); },
          [member](Assumptions& assumed, const Value& value) { assumed.*member = value.is_true(); }};
}

Bytes bytes_in_hexadecimal(const std::string& text) {
  Bytes bytes;
  for (const std::string& word : split(text, ' ')) {
    if (word.empty()) continue;
    const std::int64_t byte = word.size() == 2 ? parse_integer("0x" + word).value_or(-1) : -1;
    if (byte < 0 || word[0] == '-')
      throw BadInput(fmt::format("write bytes as in \"23 2A\", and not \"{:.60}\"", text));
    bytes.push_back(low_byte(byte));
  }
  return bytes;
}

AssumptionKey type_byte_key() {
  return {"type_byte",
          {.name = "type_byte",
           .type = FieldType::integer,
           .help = "The model's answer to `FE 37`. Without it: as in [the table of models](commands.md).",
           .least = 1,
           .most = 255},
          [](const Assumptions& assumed) { return assumed.type ? Value::integer(*assumed.type) : Value(); },
          [](Assumptions& assumed, const Value& value) { assumed.type = low_byte(value.whole); },
          KeyScope::one_model};
}

Value get_baud_codes(const Assumptions& assumed) {
  if (assumed.baud_codes.empty()) return {};
  Value table = Value::list();
  for (const auto& [rate, code] : assumed.baud_codes) table.set(std::to_string(rate), Value::integer(code));
  return table;
}

void set_baud_codes(Assumptions& assumed, const Value& table) {
  const char* const form = "write each rate with its code from 0 to 255, as in { 38400 = 51 }";
  if (table.keys.empty()) throw BadInput(form);
  for (const std::string& key : table.keys) {
    const std::int64_t rate = parse_integer(key).value_or(0);
    const Value& code = table[key];
    if (rate < 1 || rate > 1'000'000 || !code.is(Value::Type::integer) || code.whole < 0 || code.whole > 255)
      throw BadInput(form);
    assumed.baud_codes[static_cast<int>(rate)] = low_byte(code.whole);
  }
}

AssumptionKey baud_codes_key() {
  return {
      "baud_codes",
      {.name = "baud_codes",
       .type = FieldType::table,
       .help = "The argument of `FE 39` for each rate that differs from the manual, as in `{ 38400 = 51 }`."},
      get_baud_codes,
      set_baud_codes,
      KeyScope::one_model};
}

Value get_blank_data(const Assumptions& assumed) {
  Value list = Value::list();
  for (const Bytes& blank : assumed.blank_data) list.items.push_back(Value::text(hex(blank)));
  return list;
}

void set_blank_data(Assumptions& assumed, const Value& list) {
  constexpr std::size_t most_patterns = 8;
  if (list.items.size() > most_patterns) throw BadInput("give at most 8 patterns");
  assumed.blank_data.clear();
  for (const Value& item : list.items) {
    const Bytes blank = bytes_in_hexadecimal(item.string);
    if (blank.size() != 1 && blank.size() != customer_data_size)
      throw BadInput(fmt::format("a pattern has 1 byte or 16, not {}", blank.size()));
    assumed.blank_data.push_back(blank);
  }
}

AssumptionKey blank_data_key() {
  return {
      "blank_data",
      {.name = "blank_data",
       .type = FieldType::text_list,
       .help =
           "Customer data that is blank, beside all FF, all 00 and all spaces: 16 bytes in hexadecimal, or "
           "one that fills all 16, as in `[\"AA\"]`. What could be a serial is never blank."},
      get_blank_data,
      set_blank_data};
}

void set_preamble(Assumptions& assumed, const Value& text) {
  assumed.one_wire_preamble = bytes_in_hexadecimal(text.string);
  // Over I²C, 00 is what a read gives while the reply is not ready.
  if (assumed.one_wire_preamble.empty() || assumed.one_wire_preamble.size() > 3 ||
      assumed.one_wire_preamble[0] == 0)
    throw BadInput("give 1 to 3 bytes, of which the first is not 00");
}

AssumptionKey preamble_key() {
  return {"one_wire_preamble",
          {.name = "one_wire_preamble", .help = "The 1 to 3 bytes before the size of a 1-Wire packet."},
          [](const Assumptions& assumed) { return Value::text(hex(assumed.one_wire_preamble)); },
          set_preamble};
}

}  // namespace

// Where silence is evidence, as it is that no key is stuck, a wait can only grow.
const std::vector<AssumptionKey>& assumption_keys() {
  using A = Assumptions;
  // clang-format off
  static const std::vector<AssumptionKey> keys{
    time_key("power_off_ms", &A::power_off_time, 20, 30'000,
             "The power stays off this long for a restart, or longer if the slot has seen that it must."),
    time_key("longest_power_off_ms", &A::longest_power_off, 1000, 60'000, "Any unit resets within this time."),
    time_key("shortest_boot_ms", &A::shortest_boot, 20, 50'000,
             "A unit that answers sooner after power-on may have been running already."),
    time_key("boot_limit_ms", &A::boot_limit, 100, 50'000,
             "A unit answers within this time of power-on. A sequence's `boot_limit_s` wins over it."),
    time_key("unobserved_boot_ms", &A::unobserved_boot, 100, 50'000,
             "A unit that cannot answer, or that a person switches on, starts within this time."),
    time_key("reply_limit_ms", &A::reply_limit, 500, 5000, "Each byte of a reply comes within this time."),
    time_key("save_per_byte_ms", &A::save_per_byte, 1, 250, "Saving one byte takes no longer."),
    time_key("key_limit_ms", &A::key_limit, 200, 2000, "A key is seen within this time, after its debounce."),
    time_key("output_settle_ms", &A::output_settle, 10, 2000, "An output reaches its level within this time."),
    time_key("inrush_ms", &A::inrush_time, 0, 2000, "After power-on, a unit may draw any current for this long."),
    number_key("short_ma", &A::short_ma, 100, 10'000, "A unit that then draws this much has a short circuit."),
    time_key("conversion_ms", &A::conversion, 94, 10'000, "A probe measures the temperature within this time."),
    time_key("i2c_between_bytes_ms", &A::i2c_between_bytes, 0, 20, "The pause between bytes on I²C."),
    time_key("i2c_between_transactions_ms", &A::i2c_between_transactions, 0.05, 20,
             "The pause between transactions. Each byte is one, so the longer of the two pauses counts."),
    time_key("i2c_between_reads_ms", &A::i2c_between_reads, 0.1, 100, "The pause before a read on I²C."),
    time_key("i2c_busy_limit_ms", &A::i2c_busy_limit, 100, 20'000, "A busy unit acknowledges again within this time."),
    number_key("i2c_reply_buffer", &A::i2c_reply_buffer, 16, 128, "So many bytes of replies can wait for a read on I²C."),
    type_byte_key(),
    baud_codes_key(),
    number_key("custom_baud_base", &A::custom_baud_base, 250'000, 8'000'000,
               "`FE A4` with the number n gives this rate, divided by n + 1."),
    flag_key("custom_baud_low_first", &A::custom_baud_low_first, "`FE A4` takes its low byte first."),
    blank_data_key(),
    flag_key("serial_zero_is_blank", &A::serial_zero_is_blank, "On a classic unit, 00 00 is blank, as FF FF is."),
    flag_key("version_zero_is_blank", &A::version_zero_is_blank, "A version byte of 00 is blank memory, as FF is."),
    number_key("startup_screen_bytes", &A::startup_screen_bytes, 40, 160,
               "The start-up screen takes so many bytes, or one for each cell if that is more."),
    flag_key("lone_output_takes_number", &A::lone_output_takes_number,
             "The VFD2041's output commands take the output's number."),
    flag_key("restart_ends_lock", &A::restart_ends_lock,
             "A restart ends a temporary lock. With false, the outputs must show each restart."),
    flag_key("setting_lock_covers_outputs", &A::setting_lock_covers_outputs,
             "The setting lock covers the start-up outputs. With false, that lock is recorded as unverified."),
    preamble_key(),
    number_key("one_wire_type", &A::one_wire_type, 0, 255, "The byte after the size of a 1-Wire packet."),
    number_key("one_wire_size_extra", &A::one_wire_size_extra, -2, 8,
               "By how much that size exceeds the number of bytes after the type."),
    flag_key("one_wire_error_code", &A::one_wire_error_code,
             "The reply to a transaction has an error code before the bytes that were read."),
    flag_key("one_wire_family_first", &A::one_wire_family_first, "A search gives a ROM code with its family code first."),
    flag_key("one_wire_counts_bits", &A::one_wire_counts_bits, "A transaction's counts are bits, and not bytes."),
    time_key("jig_start_limit_ms", &A::jig_start_limit, 1000, 60'000,
             "Firmata starts within this time.", KeyScope::equipment),
    time_key("jig_reply_limit_ms", &A::jig_reply_limit, 100, 10'000,
             "Firmata answers within this time.", KeyScope::equipment),
    time_key("jig_bootloader_ms", &A::jig_bootloader, 0, 20'000,
             "A jig's bootloader stops listening within this time.", KeyScope::equipment),
    time_key("i2c_slowest_refusal_ms", &A::i2c_slowest_refusal, 1, 1000,
             "An I²C time-out within this time is a refused byte.", KeyScope::equipment),
    time_key("i2c_stuck_bus_ms", &A::i2c_stuck_bus, 100, 10'000,
             "Slower time-outs that add up to this time are a stuck bus.", KeyScope::equipment),
    time_key("adapter_delay_ms", &A::adapter_delay, 1, 500,
             "A USB serial adapter starts to send within this time.", KeyScope::equipment),
    number_key("baud_tolerance_percent", &A::baud_tolerance_percent, 1, 5,
               "A port works if its real rate is this close to the wanted rate.", KeyScope::equipment),
  };
  // clang-format on
  return keys;
}

}  // namespace firstpass
