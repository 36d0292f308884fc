// A measured value or a limit, which stays exact if it is a whole number.
#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>

namespace firstpass::db {

class Number {
 public:
  // NOLINTBEGIN(google-explicit-constructor): limits are written bare.
  Number(double real) : real_(real) {}
  template <std::integral Whole>
  Number(Whole whole) : real_(static_cast<double>(whole)), whole_(static_cast<std::int64_t>(whole)) {}
  // NOLINTEND(google-explicit-constructor)

  /// The nearest double, which differs from a whole number above 2^53.
  double real() const { return real_; }
  std::optional<std::int64_t> whole() const { return whole_; }

  /// Whether it is a whole number of more than the 15 digits that a double always keeps.
  bool is_wide() const { return whole_ && (real_ >= 1e15 || real_ <= -1e15); }

  /// To so many significant digits. A whole number keeps all of its own.
  Number rounded(int digits) const;
  /// With every digit that it has.
  std::string text() const;

  friend std::partial_ordering operator<=>(const Number& left, const Number& right);
  friend bool operator==(const Number& left, const Number& right) { return std::is_eq(left <=> right); }
  friend std::ostream& operator<<(std::ostream& out, const Number& number);

 private:
  double real_;
  std::optional<std::int64_t> whole_;
};

std::optional<double> real_of(const std::optional<Number>& number);
std::optional<std::int64_t> whole_of(const std::optional<Number>& number);

}  // namespace firstpass::db
