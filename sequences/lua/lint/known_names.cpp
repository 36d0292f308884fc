#include "sequences/lua/lint/known_names.hpp"

#include "fixtures/base/text.hpp"
#include "sequences/lua/sandbox/safe_library.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_tools.hpp"

namespace firstpass::lua {
namespace {

constexpr const char* params_owner = "ctx.params";

}  // namespace

KnownNames::KnownNames() {
  readable_["ctx"] = {"unit", "jig"};
  for (const ApiProperty& property : api_properties()) readable_["ctx"].emplace(property.name);
  for (const ApiFunction& function : api_functions()) readable_[function.owner].insert(function.name);
  for (const ApiProperty& field : part_option_fields()) readable_["ctx.options"].emplace(field.name);
  likely_ = readable_;
  readable_[std::string(globals_owner)] = {"_ENV"};
  readable_[std::string(own_table)] = {"huge", "pi", "maxinteger", "mininteger", "charpattern", "n"};
  for (const ApiProperty& field : program_result_fields())
    readable_[std::string(own_table)].emplace(field.name);
}

void KnownNames::add_params(const std::vector<std::string>& declared,
                            const std::vector<std::string>& supplied) {
  likely_[params_owner].insert(declared.begin(), declared.end());
  readable_[params_owner].insert(supplied.begin(), supplied.end());
}

void KnownNames::add_globals(const std::vector<std::string>& names) {
  for (Names* list : {&readable_, &likely_})
    (*list)[std::string(globals_owner)].insert(names.begin(), names.end());
}

void KnownNames::add_file(const NameScan& scan) {
  for (const auto& [owner, name] : scan.assigned) {
    for (Names* list : {&readable_, &likely_}) (*list)[owner].insert(name);
  }
  likely_[std::string(globals_owner)].insert(scan.locals.begin(), scan.locals.end());
}

std::string KnownNames::meant_by(const NameUse& use) const {
  std::vector<std::string> near;
  if (const auto names = likely_.find(use.owner); names != likely_.end()) {
    for (const std::string& name : names->second) {
      if (is_near_miss(use.name, name)) near.push_back(name);
    }
  }
  return nearest(use.name, near);
}

KnownNames::Finding KnownNames::unknown_global(const NameUse& use) const {
  const std::string meant = meant_by(use);
  if (meant == use.name)
    return {fmt::format("the local '{}' cannot be seen from here; declare it above, in the same file", meant),
            true};
  if (!meant.empty()) return {unknown_name("name", use.name, {meant}), true};
  return {fmt::format("'{:.64}' is never given a value, so it is nil", use.name), use.decides};
}

std::optional<KnownNames::Finding> KnownNames::check(const NameUse& use) const {
  const auto readable = readable_.find(use.owner);
  if (readable != readable_.end() && readable->second.contains(use.name)) return std::nullopt;
  if (use.owner == globals_owner)
    return is_withheld_name(use.name) ? std::nullopt : std::optional(unknown_global(use));
  if (use.owner == own_table && (!use.decides || use.is_call)) return std::nullopt;

  const bool is_param = use.owner == params_owner;
  if (const std::string meant = meant_by(use); !meant.empty())
    return Finding{unknown_name(is_param ? "parameter" : use.owner + " field", use.name, {meant}), true};
  if (use.owner == own_table) return std::nullopt;
  if (!is_param)
    return Finding{fmt::format("{} has no field '{:.64}', so it is nil", use.owner, use.name), use.decides};
  if (use.name != lower_case(use.name))
    return Finding{fmt::format("parameters are in lower case, so '{:.64}' is always nil", use.name),
                   readable != readable_.end() && readable->second.contains(lower_case(use.name))};
  return Finding{
      fmt::format("the parameter '{:.64}' has no default, so it is nil unless the order or --set "
                  "gives it",
                  use.name)};
}

}  // namespace firstpass::lua
