// The reference pages and the editor definitions, made from the same tables that the station runs on.
#pragma once

#include <string>
#include <vector>

#include "sequences/definition/fields.hpp"

namespace firstpass {

/// Markdown.
std::string steps_reference();
std::string commands_reference();
std::string faults_reference();
std::string bench_reference();

/// For the Lua language server.
std::string luals_definitions();

/// "a whole number, 0 to 32; default 1"
std::string describe_field(const Field& field);
/// A value as a sequence would write it.
std::string lua_literal(const Value& value);

}  // namespace firstpass
