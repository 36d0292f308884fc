#include "sequences/steps/custom/script_tools.hpp"

#include <algorithm>

#include "fixtures/base/bytes.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/api/tool_access.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_instrument_line = 4096;
constexpr std::size_t most_argument_bytes = 32 << 10;

std::string tool_named(const Value& name) {
  if (!is_tool_name(name.string))
    throw ToolMisuse(
        fmt::format("{} is no name: {}", db::in_quotes(name.string.substr(0, 80)), tool_name_rule));
  return lower_case(name.string);
}

/// A question mark inside a quoted parameter asks nothing.
bool asks_something(const std::string& line) {
  char quote = 0;
  for (const char c : line) {
    if (quote == 0 && c == '?') return true;
    if (quote == 0 && (c == '"' || c == '\'')) {
      quote = c;
    } else if (c == quote) {
      quote = 0;
    }
  }
  return false;
}

/// A second line would bring a second reply, which would then answer the next question.
std::string instrument_line(const Value& text) {
  std::string line = trimmed(text.string);
  if (line.empty() || line.size() > longest_instrument_line || !is_printable_ascii(line)) {
    throw ToolMisuse(
        fmt::format("an instrument takes one line at a time, of 1 to {} printable ASCII characters",
                    longest_instrument_line));
  }
  return line;
}

Value program_for_script(StepApi& run, const std::vector<Value>& args) {
  std::vector<std::string> arguments;
  std::size_t size = 0;
  for (const Value& argument : std::span(args).subspan(1)) {
    const bool is_text = argument.is(Value::Type::text) && argument.string.find('\0') == std::string::npos;
    if (!is_text && !argument.is_numeric()) {
      throw ToolMisuse(
          fmt::format("program: argument {} must be a number, or a string without a zero byte; it is {}",
                      arguments.size() + 1, argument.type_name()));
    }
    size += arguments.emplace_back(argument.plain()).size() + 1;
  }
  if (size > most_argument_bytes)
    throw ToolMisuse(fmt::format("program: the arguments may have at most {} bytes", most_argument_bytes));
  ProgramResult ended = run.tools().run_program(tool_named(args[0]), arguments);
  Value result = Value::list();
  result.set("status", Value::integer(ended.status));
  result.set("output", Value::text(std::move(ended.output)));
  result.set("truncated", Value::boolean(ended.truncated));
  return result;
}

}  // namespace

ApiFunction instrument_function() {
  return {"ctx",
          "instrument",
          {{"name", FieldType::text}},
          std::string(instrument_type),
          "The bench's instrument of this name. No other slot uses it until this attempt ends.",
          [](StepApi& run, const std::vector<Value>& args) {
            const std::string name = tool_named(args[0]);
            run.tools().take(name);
            return Value::text(name);
          }};
}

ApiFunction program_function() {
  return {"ctx",
          "program",
          {{"name", FieldType::text}, {std::string(further_arguments), FieldType::plain, true}},
          "ProgramResult",
          "Runs the bench's program of this name, with these arguments after the bench's own, and waits for "
          "its end. No shell sees them.",
          program_for_script};
}

std::vector<ApiFunction> instrument_methods(const std::string& name) {
  using Arguments = std::vector<Value>;
  const std::vector<ApiParameter> text{{"text", FieldType::text}};
  return {{"instrument", "write", text, "", "Sends a command that has no reply.",
           [name](StepApi& run, const Arguments& args) {
             const std::string line = instrument_line(args[0]);
             if (asks_something(line))
               throw ToolMisuse(fmt::format("write: {} is a question; use query or number", line));
             run.tools().write(name, line);
             return Value();
           }},
          {"instrument", "query", text, "string", "Asks a question, and returns the line that answers it.",
           [name](StepApi& run, const Arguments& args) {
             return Value::text(run.tools().query(name, instrument_line(args[0])));
           }},
          {"instrument", "number", text, "number",
           "Like `query`, for a reply that is one number. An overload fails the step.",
           [name](StepApi& run, const Arguments& args) {
             return Value::number(run.tools().number(name, instrument_line(args[0])));
           }}};
}

const std::vector<ApiProperty>& program_result_fields() {
  static const std::vector<ApiProperty> fields{
      {"status", "integer", "Its exit status. The script must judge it."},
      {"output", "string", "Its output and its errors together. Past 65536 bytes, the middle is left out."},
      {"truncated", "boolean", "Whether some of the output was left out."},
  };
  return fields;
}

}  // namespace firstpass
