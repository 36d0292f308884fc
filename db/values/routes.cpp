#include "db/values/routes.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

constexpr std::string_view between_stages = ", ";

}  // namespace

std::string route_text(const std::vector<std::string>& stages) {
  return fmt::format("{}", fmt::join(stages, between_stages));
}

std::vector<std::string> stages_of(std::string_view route) { return pieces_of(route, between_stages); }

bool is_last_stage(std::string_view route, std::string_view stage) {
  const std::size_t last = route.rfind(between_stages);
  return route.substr(last == std::string_view::npos ? 0 : last + between_stages.size()) == stage;
}

bool are_versions_of_one_route(std::string_view one, std::string_view other) {
  if (one == other || one.empty() || other.empty()) return one == other;
  const std::vector<std::string> shorter = stages_of(one.size() < other.size() ? one : other);
  const std::vector<std::string> longer = stages_of(one.size() < other.size() ? other : one);
  auto place = longer.begin();
  return shorter.front() == longer.front() && shorter.back() == longer.back() &&
         std::ranges::all_of(shorter, [&](const std::string& stage) {
           place = std::find(place, longer.end(), stage);
           return place != longer.end();
         });
}

}  // namespace firstpass::db
