#include "sequences/api/limits.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

using MaybeNumber = std::optional<db::Number>;
using MaybeText = std::optional<std::string>;

/// A double has nearly 16. The last ones hold what arithmetic has rounded: 0.1 + 0.2 is not 0.3.
constexpr int compared_digits = 14;

void settle_number(MaybeNumber& number) {
  if (number) number = number->rounded(compared_digits);
}

bool reads_plainly(const std::string& text) {
  return !text.empty() && db::printable(text) == text && trimmed(text) == text &&
         text.find("  ") == std::string::npos;
}

void settle_text(MaybeText& text, MaybeText& bytes) {
  if (!text || bytes || reads_plainly(*text)) return;
  bytes = text;
  if (!db::is_clean_text(*bytes)) text = db::in_quotes(*bytes);
}

/// Letters of two alphabets can look alike, as can a number and its digits.
void show_difference(db::Measurement& measured) {
  const auto is_ascii = [](const std::string& text) {
    return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
  };
  db::Limits& limits = measured.limits;
  if (measured.text && !measured.bytes && !limits.equals_bytes && is_ascii(*measured.text + *limits.equals))
    return;
  if (!measured.bytes) measured.bytes = measured.text;
  if (!limits.equals_bytes) limits.equals_bytes = limits.equals;
}

bool equals_its_limit(const db::Measurement& measured) {
  const db::Limits& limits = measured.limits;
  return (measured.bytes ? measured.bytes : measured.text) ==
         (limits.equals_bytes ? limits.equals_bytes : limits.equals);
}

/// Not a number, and text, are within no bound.
bool is_within(const MaybeNumber& number, const MaybeNumber& least, const MaybeNumber& most) {
  if (!number) return !least && !most;
  return (!least || *number >= *least) && (!most || *number <= *most);
}

}  // namespace

db::Limits settled(db::Limits limits) {
  for (MaybeNumber* bound : {&limits.min, &limits.max, &limits.marginal_min, &limits.marginal_max})
    settle_number(*bound);
  settle_text(limits.equals, limits.equals_bytes);
  return limits;
}

std::string contradiction_in(const db::Limits& limits, std::string_view suffix) {
  const db::Limits bounds = settled(limits);
  const auto above = [suffix](const char* low_key, const MaybeNumber& low, const char* high_key,
                              const MaybeNumber& high, const char* cure) {
    if (!low || !high || *low <= *high) return std::string();
    return fmt::format("{}{} ({}) is above {}{} ({}); {}", low_key, suffix, low->text(), high_key, suffix,
                       high->text(), cure);
  };
  const char* const inside = "a marginal limit must lie within the limits that fail";
  const std::array problems{
      above("min", bounds.min, "max", bounds.max, "swap them"),
      above("marginal_min", bounds.marginal_min, "marginal_max", bounds.marginal_max, "swap them"),
      above("min", bounds.min, "marginal_min", bounds.marginal_min, inside),
      above("min", bounds.min, "marginal_max", bounds.marginal_max, inside),
      above("marginal_min", bounds.marginal_min, "max", bounds.max, inside),
      above("marginal_max", bounds.marginal_max, "max", bounds.max, inside)};
  for (const std::string& problem : problems) {
    if (!problem.empty()) return problem;
  }
  return {};
}

void judge(db::Measurement& measurement) {
  measurement.limits = settled(std::move(measurement.limits));
  const db::Limits& limits = measurement.limits;
  const bool finite = !measurement.number || std::isfinite(measurement.number->real());
  if (!finite) measurement.text = std::exchange(measurement.number, std::nullopt)->text();
  settle_number(measurement.number);
  settle_text(measurement.text, measurement.bytes);

  const bool equal = !limits.equals || (finite && equals_its_limit(measurement));
  if (!equal) show_difference(measurement);
  measurement.passed = finite && equal && is_within(measurement.number, limits.min, limits.max);
  measurement.marginal =
      measurement.passed && !is_within(measurement.number, limits.marginal_min, limits.marginal_max);
}

}  // namespace firstpass
