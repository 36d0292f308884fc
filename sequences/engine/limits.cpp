#include "sequences/engine/limits.hpp"

#include <cmath>
#include <utility>

#include <fmt/format.h>

namespace firstpass {
namespace {

/// Not a number, and text, are within no bound.
bool is_within(const db::Measurement& measurement, std::optional<double> least, std::optional<double> most) {
  if (!measurement.number) return !least && !most;
  return (!least || *measurement.number >= *least) && (!most || *measurement.number <= *most);
}

}  // namespace

void judge(db::Measurement& measurement) {
  const db::Limits& limits = measurement.limits;
  const bool finite = !measurement.number || std::isfinite(*measurement.number);
  if (!finite) measurement.text = fmt::format("{}", *std::exchange(measurement.number, std::nullopt));
  const bool equal = !limits.equals || measurement.text == limits.equals;
  measurement.passed = finite && equal && is_within(measurement, limits.min, limits.max);
  measurement.marginal =
      measurement.passed && !is_within(measurement, limits.marginal_min, limits.marginal_max);
}

}  // namespace firstpass
