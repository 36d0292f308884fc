// The description of a table's keys, which drives its validation, its help and its form.
#pragma once

#include <functional>
#include <limits>

#include "fixtures/base/text.hpp"
#include "sequences/definition/value.hpp"

namespace firstpass {

enum class FieldType {
  boolean,
  integer,
  number,
  text,
  pattern,  ///< text whose {fields} are filled in for each unit
  text_list,
  pattern_list,
  integer_list,
  bytes,      ///< a string, or a list of byte values
  condition,  ///< a boolean, or a function that gives one
  function,
  steps,      ///< a list of steps
  procedure,  ///< a function, or a list of steps
  table,
  plain,  ///< a boolean, a number or a string
};

struct Field {
  std::string_view name;
  FieldType type = FieldType::text;
  std::string help;
  bool required = false;
  Value fallback = {};
  double least = std::numeric_limits<double>::lowest();
  double most = std::numeric_limits<double>::max();
  std::vector<std::string> choices = {};
  /// It may stand in place of a number.
  std::string_view word = {};
};
using Fields = std::vector<Field>;

inline Field number_field(std::string_view name, std::string help, double least, double most,
                          Value fallback = {}) {
  return {name, FieldType::number, std::move(help), false, std::move(fallback), least, most};
}

/// "a whole number", "a list of strings".
std::string_view describe(FieldType type);

/// Gets the key at fault, or an empty one, and the message.
using Complaint = std::function<void(const std::string& key, const std::string& message)>;

/// Complains of unknown keys, missing ones, wrong types and values out of range, and fills in the
/// fallbacks. `owner` names the table in messages. False if there was a complaint.
bool validate(Value& table, const Fields& fields, std::string_view owner, const Complaint& complain);

/// Empty if the value is of the type; a whole number that was written 3.0 becomes 3.
std::string type_problem(Value& value, std::string_view name, FieldType type);

/// Whether `name` is `known` with a slip of the finger, or in another letter case.
inline bool is_near_miss(std::string_view name, std::string_view known) {
  return lower_case(name) == lower_case(known) || looks_like(name, known);
}

/// Reads a parameter's text as a value of this type; nil if it is none.
Value parse_as(FieldType type, const std::string& text);
Value parse_as(const Field& field, const std::string& text);

}  // namespace firstpass
