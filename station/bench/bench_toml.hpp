// The bench file's TOML, for its reader and for what changes it.
#pragma once

#include <filesystem>
#include <string>
#include <utility>

#include <toml++/toml.h>

namespace firstpass {

/// Throws BadInput, as FILE:LINE: message.
toml::table parse_toml(const std::string& text, const std::filesystem::path& path);
/// `key` is in lower case, and is found in any. Both are null if it is not there.
std::pair<const toml::key*, const toml::node*> entry_of(const toml::table& table, std::string_view key);
/// With its quotes.
std::string toml_string(const std::string& text);

}  // namespace firstpass
