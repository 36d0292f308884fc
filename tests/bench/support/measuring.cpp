#include "tests/bench/support/measuring.hpp"

#include <algorithm>
#include <fstream>

#include <sys/resource.h>

#include "fixtures/base/clock.hpp"

namespace firstpass::bench {
namespace {

double processor_milliseconds() {
  Duration total{};
  for (const auto who : {RUSAGE_SELF, RUSAGE_CHILDREN}) {
    rusage usage{};
    ::getrusage(who, &usage);
    for (const timeval& time : {usage.ru_utime, usage.ru_stime})
      total += std::chrono::seconds(time.tv_sec) + std::chrono::microseconds(time.tv_usec);
  }
  return in_milliseconds(total);
}

}  // namespace

void require(bool holds, const std::string& what) {
  if (!holds) throw std::runtime_error("expected that " + what);
}

std::string against(double figure, double most, std::string_view unit) {
  return fmt::format("target {} {}: {}", most, unit, figure <= most ? "met" : "MISSED");
}

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values.at((values.size() - 1) / 2) + values.at(values.size() / 2)) / 2;
}

std::string spread_of(const std::vector<double>& times) {
  const auto [least, most] = std::minmax_element(times.begin(), times.end());
  return fmt::format("{:.1f} ms (median of {}; {:.1f} to {:.1f})", median(times), times.size(), *least,
                     *most);
}

Cost cost_of(const std::function<void()>& work) {
  const double used = processor_milliseconds();
  const Instant began = std::chrono::steady_clock::now();
  work();
  return {in_milliseconds(std::chrono::steady_clock::now() - began), processor_milliseconds() - used};
}

Cost median(const std::vector<Cost>& costs) {
  std::vector<double> elapsed;
  std::vector<double> processor;
  for (const Cost& cost : costs) {
    elapsed.push_back(cost.elapsed);
    processor.push_back(cost.processor);
  }
  return {median(elapsed), median(processor)};
}

Cost median_cost(int repeats, const std::function<void()>& work) {
  std::vector<Cost> costs(repeats);
  for (Cost& cost : costs) cost = cost_of(work);
  return median(costs);
}

std::optional<double> peak_megabytes(const test::Process& process) {
  constexpr std::string_view key = "VmHWM:";
  std::ifstream status(fmt::format("/proc/{}/status", process.id()));
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(key)) return std::stod(line.substr(key.size())) * 1024 / 1e6;
  }
  return std::nullopt;
}

std::string output_of(const test::Words& arguments) {
  const test::Ended ended = test::run_firstpass(arguments);
  require(ended.status == 0, "firstpass " + arguments.at(0) + " works: " + ended.errors);
  return ended.output;
}

}  // namespace firstpass::bench
