// The functions of `ctx.unit`: every command of the manuals, and a few conveniences.
#include "fixtures/base/text.hpp"
#include "fixtures/display/protocol/command_text.hpp"
#include "fixtures/display/protocol/one_wire.hpp"
#include "sequences/actions/power.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_writes.hpp"

namespace firstpass {
namespace {

Bytes bytes_in(const Value& value) {
  Bytes bytes = to_bytes(value.string);
  for (const Value& item : value.items) {
    if (item.whole < 0 || item.whole > 255)
      throw BadInput(fmt::format("{} is not a byte, 0 to 255", item.whole));
    bytes.push_back(low_byte(item.whole));
  }
  return bytes;
}

/// Keeps the promises about saves and locks for a command that a script sends.
void account_for(StepApi& run, const Decoded& piece) {
  constexpr int most_writes = 1000;
  if (piece.command == nullptr || !run.display.is_identified()) return;
  const Command& command = *piece.command;
  const bool saves = command.saving == Saving::always ||
                     (command.saving == Saving::with_remember && run.display.remembers());
  if (!saves) return;
  if (++run.unit.saves_by_scripts > most_writes)
    throw StationError("a run may save to its unit at most 1000 times; its memory wears out");
  if (command.op == Op::write_customer_data || command.op == Op::write_serial_number)
    run.unit.identity.clear();
  if (command.op == Op::save_startup_output && run.unit.startup_outputs) {
    const auto number = [&piece](std::size_t at) { return std::get<std::int64_t>(piece.arguments.at(at)); };
    run.unit.startup_outputs->set(static_cast<std::size_t>(number(0) - 1), number(1) != 0);
  }
  if (command.op == Op::reply_protocol) run.unit.has_own_settings = true;
  if (command.op == Op::save_lock || command.op == Op::set_lock) {
    const Locks locks{low_byte(std::get<std::int64_t>(piece.arguments.at(0)))};
    if (locks.bits != 0 && run.has_failed())
      throw Skipped(phrase("not locked, because an earlier step did not pass"));
    run.unit.saved_locks = locks;
  }
  note_scripts_save(run, piece);
}

Value reply_value(const Command& command, const Arguments& arguments, const Bytes& reply) {
  switch (command.reply) {
    case ReplyForm::none: return {};
    case ReplyForm::one_byte: return Value::integer(reply.at(0));
    case ReplyForm::two_bytes: return Value::integer(reply.at(0) << 8 | reply.at(1));
    case ReplyForm::sixteen_bytes: return Value::text(to_text(reply));
    case ReplyForm::packets: break;
  }
  return Value::text(to_text(transaction_data(reply, (std::get<std::int64_t>(arguments.at(2)) + 7) / 8)));
}

Value search_for_script(StepApi& run, const std::vector<Value>& /*values*/) {
  require_unit(run);
  Value roms = Value::list();
  for (const Rom& rom : search_one_wire(run.display).roms)
    roms.items.push_back(Value::text(to_text(rom.bytes)));
  return roms;
}

ApiFunction function_for(const Command& command) {
  constexpr std::array<const char*, 5> result_types{"", "integer", "integer", "string", "string"};
  ApiFunction function{"ctx.unit",
                       std::string(command.name),
                       {},
                       result_types.at(static_cast<std::size_t>(command.reply)),
                       std::string(command.summary)};
  function.command = &command;
  for (const Parameter& parameter : command.parameters) {
    function.parameters.push_back({std::string(parameter.name),
                                   parameter.takes_bytes() ? FieldType::bytes : FieldType::integer,
                                   parameter.form == ParameterForm::sent_bits});
  }
  function.call = [&command](StepApi& run, const std::vector<Value>& values) {
    Arguments arguments;
    for (const Value& value : values)
      arguments.push_back(value.is(Value::Type::integer) ? Argument(value.whole) : Argument(bytes_in(value)));
    return reply_value(command, arguments, send_for_script(run, encode(command, run.model, arguments)));
  };
  if (command.op == Op::one_wire_search) {
    function.returns = "string[]";
    function.call = search_for_script;
  }
  return function;
}

Value read_key_for_script(StepApi& run, const std::vector<Value>& values) {
  constexpr auto between_polls = std::chrono::milliseconds(5);
  if (!run.model.has_keypad()) throw BadInput(fmt::format("the {} has no keypad", run.model.id()));
  require_unit(run);
  const Instant deadline = run.watch.now() + from_seconds(std::clamp(values[0].real, 0.0, 86400.0));
  for (;; run.watch.sleep(between_polls)) {
    if (const auto code = run.display.next_key()) return Value::text({static_cast<char>(*code)});
    if (run.watch.now() >= deadline) return {};
  }
}

Value print_for_script(StepApi& run, const std::vector<Value>& values) {
  require_unit(run);
  run.display.print(bytes_in(values[0]));
  return {};
}

}  // namespace

Bytes send_for_script(StepApi& run, ByteView bytes) {
  require_unit(run);
  return run.display.send_raw(bytes, [&run](const Decoded& piece) { account_for(run, piece); });
}

std::vector<ApiFunction> unit_functions() {
  std::vector<ApiFunction> functions{
      {"ctx.unit",
       "text",
       {{"text", FieldType::bytes}},
       "",
       "Writes characters at the cursor.",
       print_for_script},
      {"ctx.unit",
       "read_key",
       {{"seconds", FieldType::number, true}},
       "string?",
       "The next key's code, waiting so long for one.",
       read_key_for_script},
      {"ctx.unit",
       "send",
       {{"line", FieldType::text}},
       "string",
       "Sends a line as `firstpass send` takes it, and returns the reply's bytes.",
       [](StepApi& run, const std::vector<Value>& values) {
         return Value::text(to_text(send_for_script(run, parse_command_line(values[0].string, run.model))));
       }},
  };
  for (const Command& command : all_commands()) functions.push_back(function_for(command));
  return functions;
}

}  // namespace firstpass
