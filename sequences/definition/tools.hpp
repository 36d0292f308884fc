// What a sequence says of its tools, which are the bench's instruments and programs.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "fixtures/base/text.hpp"

namespace firstpass {

enum class ToolKind { instrument, program };

/// As the bench file's table and the function of `ctx` are named.
inline std::string_view name_of(ToolKind kind) {
  return kind == ToolKind::instrument ? "instrument" : "program";
}

/// Stands for the name of a tool that the script computes, and the sequence does not declare.
constexpr std::string_view any_tool = "*";

/// The name of a tool is in lower case, and may hold "{slot}". This gives it for one slot.
inline std::string tool_for_slot(std::string name, int slot) {
  constexpr std::string_view field = "{slot}";
  for (std::size_t at = name.find(field); at != std::string::npos; at = name.find(field))
    name.replace(at, field.size(), std::to_string(slot));
  return name;
}

struct ProgramResult {
  int status = 0;
  std::string output = {};
  bool truncated = false;
};

/// What the tools say of a good unit. Each list is used in turn, and its last entry from then on.
struct DescribedTools {
  /// By the question, in lower case. One that ends in "*" stands for all that begin so.
  using Replies = std::map<std::string, std::vector<std::string>>;

  std::map<std::string, Replies> instruments;
  std::map<std::string, std::vector<ProgramResult>> programs;

  bool has(ToolKind kind, const std::string& name) const {
    return kind == ToolKind::instrument ? instruments.contains(name) : programs.contains(name);
  }
};

/// Whether a bench file could give a tool this name.
inline bool is_tool_name(std::string_view name) {
  constexpr std::size_t longest = 64;
  return !name.empty() && name.size() <= longest &&
         lower_case(name).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_-") == std::string::npos;
}
constexpr std::string_view tool_name_rule = "a name has up to 64 letters, digits, '_' and '-'";

}  // namespace firstpass
