#include "db/runs/known_limits.hpp"

#include <array>
#include <sstream>

#include <fmt/format.h>

#include "db/storage/store.hpp"

namespace firstpass::db {
namespace {

std::array<std::pair<const char*, bool>, 3> kinds_of_limit(const Limits& limits) {
  return {{{"min", limits.min.has_value()},
           {"max", limits.max.has_value()},
           {"equals", limits.equals.has_value()}}};
}

std::string limit_name(const Attempt& step, const Measurement& measured, const char* kind) {
  return printable(fmt::format("{} {}: {}: {}", step.step, step.name, measured.name, kind));
}

std::string limits_setting(const std::string& sequence_hash, const std::string& part) {
  return fmt::format("limits of {} for {}", sequence_hash, part);
}

}  // namespace

LimitNames limits_set_in(const RunRecord& run) {
  LimitNames names;
  for (const Attempt& step : run.attempts) {
    for (const Measurement& measured : step.measurements) {
      for (const auto& [kind, is_set] : kinds_of_limit(measured.limits)) {
        if (is_set) names.insert(limit_name(step, measured, kind));
      }
    }
  }
  return names;
}

std::vector<std::pair<std::string, std::string>> limits_unset_in(const Attempt& step,
                                                                 const Measurement& measured) {
  std::vector<std::pair<std::string, std::string>> names;
  for (const auto& [kind, is_set] : kinds_of_limit(measured.limits)) {
    if (!is_set) names.emplace_back(limit_name(step, measured, kind), kind);
  }
  return names;
}

LimitNames known_limits(Connection& local, const std::string& sequence_hash, const std::string& part) {
  LimitNames names;
  std::istringstream lines(setting(local, limits_setting(sequence_hash, part)).value_or(""));
  for (std::string line; std::getline(lines, line);) names.insert(names.end(), line);
  return names;
}

void add_known_limits(Connection& local, const std::string& sequence_hash, const std::string& part,
                      LimitNames limits) {
  // A script may make up new names for each unit.
  constexpr std::size_t most_kept = 2000;
  LimitNames names = known_limits(local, sequence_hash, part);
  const std::size_t before = names.size();
  if (before < most_kept) names.merge(limits);
  if (names.size() > before)
    set_setting(local, limits_setting(sequence_hash, part), fmt::format("{}", fmt::join(names, "\n")));
}

}  // namespace firstpass::db
