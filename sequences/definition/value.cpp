#include "sequences/definition/value.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

namespace firstpass {

const Value& Value::operator[](std::string_view key) const {
  static const Value nil;
  const auto found = std::find(keys.begin(), keys.end(), key);
  return found == keys.end() ? nil : entries[found - keys.begin()];
}

void Value::set(const std::string& key, Value value) {
  type = Type::table;
  const auto found = std::find(keys.begin(), keys.end(), key);
  if (found != keys.end()) {
    entries[found - keys.begin()] = std::move(value);
  } else {
    keys.push_back(key);
    entries.push_back(std::move(value));
  }
}

std::size_t Value::footprint() const {
  std::size_t size = sizeof(Value) + string.size();
  for (const Value& item : items) size += item.footprint();
  for (std::size_t i = 0; i < keys.size(); ++i) size += keys[i].size() + entries[i].footprint();
  return size;
}

std::string Value::plain() const {
  switch (type) {
    case Type::boolean: return whole != 0 ? "true" : "false";
    case Type::integer: return std::to_string(whole);
    case Type::number: return fmt::format("{}", real);
    case Type::text: return string;
    default: return std::string(type_name());
  }
}

std::string_view Value::type_name() const {
  constexpr std::array<std::string_view, 8> names{"nil",      "a boolean", "a number",   "a number",
                                                  "a string", "a table",   "a function", "a step"};
  return names.at(static_cast<std::size_t>(type));
}

}  // namespace firstpass
