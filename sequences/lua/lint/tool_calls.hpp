// Finds where a sequence's text uses the bench's instruments and programs.
#pragma once

#include <set>
#include <span>

#include "sequences/definition/tools.hpp"
#include "sequences/lua/sandbox/tokens.hpp"

namespace firstpass::lua {

struct ToolCall {
  ToolKind kind;
  /// Nothing if the script computes it.
  std::optional<std::string> name;
  int line;
};

std::vector<ToolCall> find_tool_calls(std::span<const Token> tokens);

/// The index of each ":" that follows an instrument: a call of `ctx:instrument`, or a variable that is only
/// ever given one.
std::set<std::size_t> colons_after_instruments(std::span<const Token> tokens);

}  // namespace firstpass::lua
