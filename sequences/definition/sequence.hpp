// A loaded sequence: the definitions of its steps, ready to be run.
#pragma once

#include <algorithm>

#include "db/runs/record.hpp"
#include "fixtures/base/clock.hpp"
#include "fixtures/display/part_number.hpp"
#include "sequences/definition/date_fields.hpp"
#include "sequences/definition/fields.hpp"
#include "sequences/definition/tools.hpp"

namespace firstpass {

class StepApi;
class RecordsApi;
class Review;

/// What a step does to the unit, which decides when earlier writes are proved.
enum class Effect {
  recovers,  ///< starts the unit afresh, and writes
  writes,    ///< shares one power cycle with its neighbours, for all their proofs
  reads,     ///< only asks, so it can go between writes and their proof
  tests,     ///< needs every earlier write proved
  locks,
};

/// How much of a step a slot's equipment can do.
enum class Reach { none, without_numbers, whole };

/// What a step tests, by which other steps can prepare for it.
enum class Tested { none, keypad, probes, glass, current, voltage };

inline bool in_any_slot(const StepApi& /*run*/) { return true; }

/// One of the standard steps.
struct StepKind {
  std::string_view name;
  std::string_view title;
  std::string_view summary;
  std::string_view example;
  Effect effect;
  Fields fields;
  /// Finds what the model, or the rest of the sequence, makes impossible. May be null.
  void (*check)(Review&);
  /// Most take only the `StepApi`.
  std::function<void(RecordsApi&, const Value& settings)> run;
  /// The key that holds the pattern of the serials, if it issues them.
  std::string_view serial_key = {};
  /// Null if every slot can do all of it.
  Reach (*reach)(const StepApi&) = nullptr;
  /// Whether a camera's look can go on during it: no hand comes near the unit, and the glass is left alone or
  /// is taken only after `finish_look_ahead`. Null if it never can.
  bool (*leaves_glass_in_view)(const StepApi&) = nullptr;
  Tested tests = Tested::none;
};
enum class Phase { setup, main, teardown };

struct Place {
  std::string file;  ///< relative to the sequence's folder
  int line = 1;
};

struct Step {
  std::string kind;
  std::string name;
  Phase phase = Phase::main;
  Effect effect = Effect::tests;
  Place place;
  Value settings;
  /// The settings before parameters and defaults were filled in.
  Value as_written;
  bool is_script = false;
  /// A function for set-up or teardown. It tests nothing, so no run passes by it alone.
  bool is_housekeeping = false;

  std::optional<Duration> timeout;
  int retries = 0;
  bool continue_on_fail = false;
  std::vector<std::function<bool(StepApi&)>> conditions;
  /// One of its conditions is false for every unit.
  bool is_switched_off = false;
  /// The step cannot pass without a value for each.
  std::vector<db::Measurement> declared;
  /// The instruments that its function may use.
  std::vector<std::string> instruments;
  std::function<void(RecordsApi&)> action;
  // As in its `StepKind`.
  Reach (*reach)(const StepApi&) = nullptr;
  bool (*leaves_glass_in_view)(const StepApi&) = nullptr;
  Tested tests = Tested::none;
};

/// An instrument or a program that the bench must have.
struct Need {
  ToolKind kind;
  std::string name;
  Place place;
};

/// The sequence sets the unit's voltage.
struct SupplyNeed {
  double highest_volts = 0;  ///< of those that its text shows
  Place place;
};

/// How the sequence says that a good unit differs from the simulator's usual one.
struct GoodUnit {
  struct Probe {
    Byte family = 0;
    double celsius = 0;
  };
  std::optional<Byte> version;
  std::optional<Duration> boot_time;
  std::optional<double> lit_ma;
  std::optional<std::vector<Probe>> probes;
  DescribedTools tools;
  PartNumber part;  ///< the sequence's
};

struct Sequence {
  std::shared_ptr<const db::SequenceText> text;
  const Model* model = nullptr;
  /// The model with the options that the parameter `part_number` gives it.
  PartNumber part;
  /// The defaults, under those of the order and the command line.
  db::Params params;
  /// The names of those that have a default.
  std::vector<std::string> declared_params;
  /// Set-up, then the steps proper, then teardown.
  std::vector<Step> steps;
  GoodUnit good_unit;
  std::vector<Need> needs;
  std::optional<SupplyNeed> supply_need;
  /// So many more runs after a failure, until a repair is on record; nothing for no limit.
  std::optional<int> retests;
  /// Where a custom step reads the slot's meter.
  std::optional<Place> meter_need;
  /// Empty if no step issues serials.
  std::string serial_pattern;
  DateStyle dates;
  /// As in `db::RunRecord`.
  std::string route;
  std::string stage;
  /// It is the last of the text's files too.
  std::optional<db::SourceFile> label_template;

  /// The first step that tests a part, or null.
  const Step* test_of(Tested tested) const {
    const auto found = std::ranges::find(steps, tested, &Step::tests);
    return found == steps.end() ? nullptr : &*found;
  }
  bool recovers() const {
    return std::ranges::any_of(
        steps, [](const Step& step) { return step.effect == Effect::recovers && !step.is_switched_off; });
  }
  /// The first step of a kind, or null.
  const Step* find(std::string_view kind) const {
    for (const Step& step : steps) {
      if (step.kind == kind) return &step;
    }
    return nullptr;
  }
};

}  // namespace firstpass
