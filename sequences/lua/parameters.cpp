#include "sequences/lua/parameters.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/definition/parameter_names.hpp"

namespace firstpass::lua {
namespace {

FieldType type_like(const Value& value) {
  if (value.is(Value::Type::boolean)) return FieldType::boolean;
  return value.is_numeric() ? FieldType::number : FieldType::text;
}

/// The name in "{name}"; empty for any other value.
std::string parameter_named_by(const Value& value) {
  const std::string& text = value.string;
  const bool is_reference = text.size() > 2 && text.front() == '{' &&
                            text.find_first_of("{}", 1) == text.size() - 1 && text.back() == '}';
  return is_reference ? lower_case(text.substr(1, text.size() - 2)) : std::string();
}

/// A column such as "baud rate" also gives the parameter that it means, unless that is given by its own name.
db::Params with_meant_params(const db::Params& given, const std::vector<std::string>& declared) {
  db::Params all = given;
  for (const auto& [heading, text] : given) {
    if (std::find(declared.begin(), declared.end(), heading) != declared.end()) continue;
    if (const std::string meant = parameter_meant_by(heading, declared); !meant.empty())
      all.try_emplace(meant, text);
  }
  return all;
}

}  // namespace

Value settle_params(const Value& defaults, const db::Params& given, db::Params& as_text,
                    const Complaint& complain) {
  Value typed = Value::list();
  if (!defaults.items.empty()) complain("params", "params: write each as name = default");
  for (std::size_t i = 0; i < defaults.keys.size(); ++i) {
    const std::string& name = defaults.keys[i];
    Value value = defaults.entries[i];
    if (name != lower_case(name))
      complain(name, fmt::format("params: names are in lower case; write {}", lower_case(name)));
    if (const std::string problem = type_problem(value, name, FieldType::plain); !problem.empty())
      complain(name, "params: " + problem);
    as_text[name] = value.plain();
    typed.set(name, std::move(value));
  }
  for (const auto& [name, text] : with_meant_params(given, defaults.keys)) {
    const FieldType type = type_like(defaults[name]);
    Value value = parse_as(type, text);
    if (!value.is_set()) {
      complain(
          name,
          fmt::format(
              "the parameter {} must be {}, like its default, not \"{:.40}\"; correct the order or --set",
              name, describe(type), text));
      continue;
    }
    as_text[name] = text;
    typed.set(name, std::move(value));
  }
  return typed;
}

bool substitute_params(Value& settings, const Fields& fields, const db::Params& params,
                       const Complaint& complain) {
  bool good = true;
  for (std::size_t i = 0; i < settings.keys.size(); ++i) {
    const Field* field = find_named(fields, settings.keys[i]);
    const std::string name = parameter_named_by(settings.entries[i]);
    if (name.empty() || field == nullptr || field->type == FieldType::pattern ||
        field->type == FieldType::pattern_list)
      continue;
    const auto param = params.find(name);
    if (param != params.end()) settings.entries[i] = parse_as(*field, param->second);
    if (param != params.end() && settings.entries[i].is_set()) continue;
    good = false;
    std::vector<std::string> known;
    for (const auto& other : params) known.push_back(other.first);
    complain(settings.keys[i],
             param == params.end()
                 ? unknown_name("parameter", name, known) + " (give it a default in params)"
                 : fmt::format("{} must be {}, but the parameter {} is \"{:.40}\"", field->name,
                               std::string(describe(field->type)) +
                                   (field->word.empty() ? "" : fmt::format(" or \"{}\"", field->word)),
                               name, param->second));
  }
  return good;
}

void substitute_typed_param(Value& settings, const std::string& key, const Value& typed) {
  const Value& param = typed[parameter_named_by(settings[key])];
  if (param.is_set()) settings.set(key, param);
}

}  // namespace firstpass::lua
