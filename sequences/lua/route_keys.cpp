#include "sequences/lua/route_keys.hpp"

#include <algorithm>

#include "db/values/routes.hpp"
#include "db/values/text.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass::lua {

void settle_route(Sequence& sequence, const Value& settings, const Complaint& complain) {
  constexpr std::size_t most_stages = 16;
  constexpr std::size_t longest_stage = 40;
  const std::string& stage = settings["stage"].string;
  if (!settings["route"].is_set()) {
    if (settings["stage"].is_set())
      complain("stage", "a stage needs its route, as in route = { \"board\", \"final\" }");
    return;
  }
  if (settings["route"].items.empty() || settings["route"].items.size() > most_stages)
    return complain("route", fmt::format("a route has 1 to {} stages", most_stages));
  std::vector<std::string> stages;
  for (const Value& item : settings["route"].items) {
    const std::string& name = item.string;
    if (name.empty() || name.size() > longest_stage || trimmed(db::printable(name)) != name ||
        name.find(',') != std::string::npos)
      return complain(
          "route",
          fmt::format("a stage's name has 1 to {} bytes, no comma, and no space at its ends", longest_stage));
    if (std::ranges::find(stages, db::folded(name), db::folded) != stages.end())
      return complain("route",
                      fmt::format("the stage '{}' is in the route twice; give each its own name", name));
    stages.push_back(name);
  }
  if (stage.empty())
    return complain("route", "say which stage this sequence is, as in stage = \"" + stages[0] + "\"");
  if (std::ranges::find(stages, stage) == stages.end())
    return complain("stage", unknown_name("stage", stage, stages));
  sequence.route = db::route_text(stages);
  sequence.stage = stage;
}

}  // namespace firstpass::lua
