#include "db/line/serial_patterns.hpp"

#include <algorithm>
#include <cmath>
#include <regex>

#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

const std::regex& number_field() {
  static const std::regex field(R"(\{ *(n|yy|ww) *(?::(\d+))?\})", std::regex::icase);
  return field;
}

/// The pattern with "#" for each digit of a field, and "*" for a number of any length.
std::string shape_of(const std::string& pattern) {
  std::string shape;
  std::string rest = pattern;
  for (std::smatch field; std::regex_search(rest, field, number_field()); rest = field.suffix()) {
    const bool is_counter = field.length(1) == 1;
    shape += field.prefix().str() + (field[2].matched ? std::string(std::stoul(field.str(2)), '#')
                                                      : std::string(is_counter ? "*" : "##"));
  }
  return folded(shape + rest);
}

}  // namespace

bool patterns_can_collide(const std::string& first, const std::string& second) {
  const std::string a = shape_of(first);
  const std::string b = shape_of(second);
  if ((a + b).find('*') != std::string::npos) {
    static const std::regex digits("[0-9#*]+");
    return std::regex_replace(a, digits, "#") == std::regex_replace(b, digits, "#");
  }
  const auto is_digit = [](char c) { return c == '#' || (c >= '0' && c <= '9'); };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](char x, char y) {
    return x == y || ((x == '#' || y == '#') && is_digit(x) && is_digit(y));
  });
}

std::int64_t last_number_of(const std::string& pattern) {
  std::smatch field;
  static const std::regex padded(R"(\{ *n *:(\d+)\})", std::regex::icase);
  const int digits = std::regex_search(pattern, field, padded) ? std::min(std::stoi(field.str(1)), 15) : 15;
  return std::llround(std::pow(10, digits)) - 1;
}

}  // namespace firstpass::db
