// Checks a bench's [[assume]] tables, and works out what they say of one model.
#include <algorithm>

#include "fixtures/base/text.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/bench/drivers/drivers.hpp"
#include "station/files/model_files.hpp"

namespace firstpass {
namespace {

void take_assumptions(Assumptions& assumed, const Value& table) {
  for (const AssumptionKey& key : assumption_keys()) {
    try {
      if (table[key.name].is_set()) key.set(assumed, table[key.name]);
    } catch (const BadInput& problem) {
      throw BadKey(std::string(key.name), fmt::format("{}: {}", key.name, problem.what()));
    }
  }
}

/// Null if the table names none.
const Model* model_of_table(const Value& table) {
  try {
    return table["model"].is_set() ? &model_at_hand(table["model"].string) : nullptr;
  } catch (const BadInput& problem) {
    throw BadKey("model", problem.what());
  }
}

void require_right_scope(const Value& table) {
  for (const AssumptionKey& key : assumption_keys()) {
    if (!table[key.name].is_set()) continue;
    const std::string name(key.name);
    if (key.scope == AssumptionKey::Scope::one_model && !table["model"].is_set())
      throw BadKey(name, name + " differs from model to model: add a line such as model = \"VK204-25\"");
    if (key.scope == AssumptionKey::Scope::equipment && table["model"].is_set())
      throw BadKey(name,
                   name + " is about the station's equipment: put it under an [[assume]] with no model");
  }
}

void require_own_type(const std::vector<Value>& tables, const Model& model, Byte type) {
  for (const Model& other : all_models()) {
    const bool has_it = other.type == type || assumptions_for(tables, &other).type == type;
    if (!has_it || may_share_type(model, other)) continue;
    throw BadKey("type_byte", fmt::format("0x{} is the type of the {}, which would then pass as a {}",
                                          hex(type), other.id(), model.id()));
  }
}

void require_known_rates(const Model& model, const Assumptions& assumed) {
  for (const auto& [rate, code] : assumed.baud_codes) {
    if (!model.has(Op::set_baud)) throw BadKey("baud_codes", "jumpers set the rate of the " + model.id());
    if (!model.rate({rate})) {
      throw BadKey("baud_codes",
                   fmt::format("the {} has no {} baud; it has {}", model.id(), rate, model.rate_list()));
    }
  }
}

void require_times_in_order(const Assumptions& assumed) {
  if (assumed.power_off_time > assumed.longest_power_off)
    throw BadKey("power_off_ms", "power_off_ms is above longest_power_off_ms; raise that too");
  if (assumed.shortest_boot > assumed.boot_limit)
    throw BadKey("shortest_boot_ms", "shortest_boot_ms is above boot_limit_ms; raise that too");
}

std::string toml_literal(const Value& value) {
  if (value.is(Value::Type::text)) return '"' + value.string + '"';  // Only hexadecimal digits and spaces.
  if (!value.is(Value::Type::table)) return value.is_set() ? value.plain() : "";
  std::vector<std::string> parts;
  for (const Value& item : value.items) parts.push_back(toml_literal(item));
  for (const std::string& key : value.keys) parts.push_back(key + " = " + toml_literal(value[key]));
  return value.keys.empty() ? "[" + join(parts) + "]" : "{ " + join(parts) + " }";
}

}  // namespace

Fields assumption_fields() {
  Fields fields{{.name = "model",
                 .help = "The model that this table is for. Without it: every model. A model's tables win "
                         "over the others, and a later table over an earlier one."}};
  for (const AssumptionKey& key : assumption_keys()) {
    fields.push_back(key.field);
    if (key.scope == AssumptionKey::Scope::one_model) fields.back().help += " Only with `model`.";
    if (key.scope == AssumptionKey::Scope::equipment) fields.back().help += " Only without `model`.";
  }
  return fields;
}

Fields assumption_fields_with_defaults() {
  Fields fields = assumption_fields();
  for (Field& field : fields) {
    const AssumptionKey* key = find_named(assumption_keys(), field.name);
    const Value usual = key != nullptr ? key->get(usual_assumptions()) : Value();
    if (!usual.is(Value::Type::table)) field.fallback = usual;
  }
  return fields;
}

// The two VK202-25 are told apart by what they store.
bool may_share_type(const Model& one, const Model& other) {
  return one.name == other.name || (one.commands == other.commands && one.glass == other.glass &&
                                    one.rows == other.rows && one.columns == other.columns);
}

void require_sound_assumptions(const std::vector<Value>& tables) {
  constexpr std::size_t most_tables = 100;
  if (tables.size() > most_tables) throw BadKey("", "a bench may have at most 100 [[assume]] tables");
  require_right_scope(tables.back());
  const Model* model = model_of_table(tables.back());
  const Assumptions assumed = assumptions_for(tables, model);
  if (model != nullptr) require_known_rates(*model, assumed);
  if (model != nullptr && assumed.type) require_own_type(tables, *model, *assumed.type);
  for (const Model& any : all_models()) require_times_in_order(assumptions_for(tables, &any));
}

Assumptions assumptions_for(const std::vector<Value>& tables, const Model* model) {
  Assumptions assumed;
  for (const Value& table : tables) {
    if (!table["model"].is_set()) take_assumptions(assumed, table);
  }
  for (const Value& table : tables) {
    if (model != nullptr && find_model(table["model"].string, {model}) != nullptr)
      take_assumptions(assumed, table);
  }
  return assumed;
}

Model as_assumed(const Model& model, const SlotPlan& slot) {
  return model.assuming(assumptions_for(slot.assume, &model));
}

db::Params changed_assumptions(const Assumptions& assumed, const Assumptions& base) {
  db::Params changed;
  if (assumed == base) return changed;
  for (const AssumptionKey& key : assumption_keys()) {
    const std::string value = toml_literal(key.get(assumed));
    if (value != toml_literal(key.get(base))) changed[std::string(key.name)] = value;
  }
  return changed;
}

}  // namespace firstpass
