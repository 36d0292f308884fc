#include "db/values/number.hpp"

#include <charconv>
#include <cmath>
#include <ostream>

#include <fmt/core.h>

namespace firstpass::db {
namespace {

/// Nothing if it has a fraction, or does not fit in 64 bits.
std::optional<std::int64_t> as_whole(const Number& number) {
  if (number.whole()) return number.whole();
  const double real = number.real();
  if (real < -0x1p63 || real >= 0x1p63 || real != std::floor(real)) return std::nullopt;
  return static_cast<std::int64_t>(real);
}

}  // namespace

Number Number::rounded(int digits) const {
  if (whole_ || !std::isfinite(real_)) return *this;
  if (std::abs(real_) >= std::pow(10.0, digits) && std::abs(real_) < 0x1p63) return std::llround(real_);
  const std::string text = fmt::format("{:.{}g}", real_, digits);
  double shorter = real_;
  std::from_chars(text.data(), text.data() + text.size(), shorter);
  return shorter;
}

std::string Number::text() const { return whole_ ? std::to_string(*whole_) : fmt::format("{}", real_); }

std::partial_ordering operator<=>(const Number& left, const Number& right) {
  if (left.real_ != right.real_ || (!left.whole_ && !right.whole_)) return left.real_ <=> right.real_;
  // Several whole numbers share a double. The largest share 2^63, which is above them all.
  const std::optional<std::int64_t> first = as_whole(left);
  const std::optional<std::int64_t> second = as_whole(right);
  if (first && second) return *first <=> *second;
  return first ? std::partial_ordering::less : std::partial_ordering::greater;
}

std::ostream& operator<<(std::ostream& out, const Number& number) { return out << number.text(); }

std::optional<double> real_of(const std::optional<Number>& number) {
  return number ? std::optional(number->real()) : std::nullopt;
}

std::optional<std::int64_t> whole_of(const std::optional<Number>& number) {
  return number ? number->whole() : std::nullopt;
}

}  // namespace firstpass::db
