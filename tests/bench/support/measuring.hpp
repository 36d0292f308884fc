// Stopwatches, memory readings and printing for the benchmarks.
#pragma once

#include <cstdio>

#include <fmt/core.h>

#include "tests/support/programs/process.hpp"

namespace firstpass::bench {

template <typename... Arguments>
void say(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
  fmt::print("  {}\n", fmt::format(format, std::forward<Arguments>(arguments)...));
  std::fflush(stdout);
}

void require(bool holds, const std::string& what);
/// "target 50 ms: met", or "MISSED".
std::string against(double figure, double most, std::string_view unit);
double median(std::vector<double> values);
/// "2.0 ms (median of 7; 1.9 to 2.4)".
std::string spread_of(const std::vector<double>& times);

/// In milliseconds. Processor time includes the programs that have been waited for.
struct Cost {
  double elapsed = 0;
  double processor = 0;
};
Cost cost_of(const std::function<void()>& work);
Cost median(const std::vector<Cost>& costs);
Cost median_cost(int repeats, const std::function<void()>& work);

/// The most memory that the program has had resident so far; nothing once it has ended.
std::optional<double> peak_megabytes(const test::Process& process);
/// Runs `firstpass`, which must succeed, and returns its output.
std::string output_of(const test::Words& arguments);

}  // namespace firstpass::bench
