// The one table of the keys under [[assume]], which the bench file, the records, the reference and `qualify`
// all read.
#pragma once

#include <functional>

#include "db/values/text.hpp"
#include "fixtures/display/models.hpp"
#include "sequences/definition/fields.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

struct AssumptionKey {
  enum class Scope {
    any,        ///< for one model, or for all
    one_model,  ///< it differs from model to model
    equipment,  ///< of the station, whatever the model
  };

  std::string_view name;
  Field field;
  /// Nil where the table of models has the value.
  std::function<Value(const Assumptions&)> get;
  /// Throws BadInput for what the field's type and range cannot rule out.
  std::function<void(Assumptions&, const Value&)> set;
  Scope scope = Scope::any;
};

const std::vector<AssumptionKey>& assumption_keys();

/// With `model`. None has a fallback, since a table leaves alone what it does not name.
Fields assumption_fields();
Fields assumption_fields_with_defaults();

/// Whether one may be given the type byte of the other: they differ in their connector at most.
bool may_share_type(const Model& one, const Model& other);

/// For [[assume]] tables that have passed `assumption_fields`. Throws BadKey for a mistake in the last.
void require_sound_assumptions(const std::vector<Value>& tables);

/// The tables that name no model, and then those that name this one, each in their order. `model` may be
/// null.
Assumptions assumptions_for(const std::vector<Value>& tables, const Model* model);
Model as_assumed(const Model& model, const SlotPlan& slot);

/// The keys whose values differ from `base`, with those values as the bench file has them.
db::Params changed_assumptions(const Assumptions& assumed, const Assumptions& base = usual_assumptions());

}  // namespace firstpass
