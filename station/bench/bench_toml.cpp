#include "station/bench/bench_toml.hpp"

#include <algorithm>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {

toml::table parse_toml(const std::string& text, const std::filesystem::path& path) {
  // The parser recurses on each part of a dotted key.
  for (const std::string& line : split(text, '\n')) {
    if (std::count(line.begin(), line.end(), '.') > 200)
      throw BadInput(path.string() + ":1: a line has more than 200 dots; this is no bench file");
  }
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    throw BadInput(fmt::format("{}:{}: {}; text needs straight double quotes, as in link = \"sim\"",
                               path.string(), error.source().begin.line, error.description()));
  }
}

std::pair<const toml::key*, const toml::node*> entry_of(const toml::table& table, std::string_view key) {
  for (const auto& [name, item] : table) {
    if (lower_case(name.str()) == key) return {&name, &item};
  }
  return {};
}

std::string toml_string(const std::string& text) {
  std::string escaped = "\"";
  for (const char c : db::printable(text))
    escaped += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
  return escaped + '"';
}

}  // namespace firstpass
