// A route as it is stored: the names of its stages, in order, as in "board, final".
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace firstpass::db {

std::string route_text(const std::vector<std::string>& stages);
std::vector<std::string> stages_of(std::string_view route);
/// True also for a sequence without a route.
bool is_last_stage(std::string_view route, std::string_view stage);
/// Whether one is the other with stages added between its first and its last. A unit may go on along either.
bool are_versions_of_one_route(std::string_view one, std::string_view other);

}  // namespace firstpass::db
