// A value from a sequence's text, free of the language that it was written in.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "db/values/number.hpp"

namespace firstpass {

struct Value {
  enum class Type { nil, boolean, integer, number, text, table, function, declaration };

  Type type = Type::nil;
  /// A boolean as 0 or 1, an integer, or the handle of a function or a declaration.
  std::int64_t whole = 0;
  double real = 0;
  std::string string;
  /// A table's items, and its named entries: `entries[i]` is under `keys[i]`.
  std::vector<Value> items;
  std::vector<std::string> keys;
  std::vector<Value> entries;

  static Value boolean(bool flag) { return {Type::boolean, flag ? 1 : 0}; }
  static Value integer(std::int64_t number) { return {Type::integer, number, static_cast<double>(number)}; }
  static Value number(double number) { return {Type::number, 0, number}; }
  static Value text(std::string text) { return {Type::text, 0, 0, std::move(text)}; }
  static Value list(std::vector<Value> items = {}) { return {Type::table, 0, 0, {}, std::move(items)}; }

  bool is(Type other) const { return type == other; }
  bool is_set() const { return type != Type::nil; }
  bool is_numeric() const { return type == Type::integer || type == Type::number; }
  bool is_true() const { return is_set() && !(is(Type::boolean) && whole == 0); }
  int as_int() const { return static_cast<int>(whole); }
  std::optional<db::Number> maybe_number() const {
    if (!is_numeric()) return std::nullopt;
    return is(Type::integer) ? db::Number(whole) : db::Number(real);
  }

  /// Nil if there is no such entry.
  const Value& operator[](std::string_view key) const;
  void set(const std::string& key, Value value);

  /// About how many bytes it takes.
  std::size_t footprint() const;
  /// A plain value as a parameter or a message has it.
  std::string plain() const;
  /// "a string", "a table".
  std::string_view type_name() const;
};

}  // namespace firstpass
