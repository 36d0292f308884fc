#include "sequences/lua/assembly.hpp"

#include <filesystem>
#include <utility>

#include "fixtures/base/text.hpp"
#include "sequences/lua/good_unit.hpp"
#include "sequences/lua/lint/lint.hpp"
#include "sequences/lua/loader.hpp"
#include "sequences/lua/model_choice.hpp"
#include "sequences/lua/needs/needs.hpp"
#include "sequences/lua/needs/supply_need.hpp"
#include "sequences/lua/parameters.hpp"
#include "sequences/lua/part_choice.hpp"
#include "sequences/lua/route_keys.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_writes.hpp"

namespace firstpass::lua {
namespace {

using Type = Value::Type;

constexpr std::size_t longest_name = 200;

/// What a step inherits from the groups around it.
struct Surroundings {
  Phase phase = Phase::main;
  std::string prefix;
  std::vector<std::function<bool(StepApi&)>> conditions;
  bool is_switched_off = false;
};

class Assembly {
 public:
  Assembly(const Declared& declared, std::vector<Problem>& problems)
      : declared_(declared), problems_(problems), lint_(declared.files) {}

  std::optional<Sequence> build() {
    const Declaration& root = declared_.declarations.at(declared_.root);
    Value settings = root.settings;
    const bool misspelt = !problems_.empty();
    if (!validate(settings, sequence_fields(), "sequence", complaint_at(root.place))) return std::nullopt;
    const OwnModel chosen = choose_model(
        settings, declared_.read, [&](const std::string& key) { return lint_.place_of_key(root.place, key); },
        problems_);
    if (chosen.model == nullptr) return std::nullopt;
    sequence_.model = chosen.model;
    name_sequence(settings, root.place);
    if (settings["retests"].is_set()) sequence_.retests = settings["retests"].as_int();
    settle_route(sequence_, settings, complaint_at(root.place));
    params_ = settle_params(settings["params"], declared_.circumstances.params, sequence_.params,
                            complaint_at(root.place));
    choose_part(sequence_, lint_.place_of_key(root.place, "model"), problems_);
    declared_.script->set_params(params_);
    sequence_.good_unit = good_unit_from(settings["good_unit"], sequence_.params,
                                         complaint_at(lint_.place_of_key(root.place, "good_unit")));
    sequence_.good_unit.part = sequence_.part;

    add_procedure(settings["setup"], Phase::setup, root.place);
    const std::size_t before = sequence_.steps.size();
    add_steps(settings["steps"], {}, root.place);
    if (sequence_.steps.size() == before && problems_.empty())
      complaint_at(root.place)("steps", "the sequence has no steps, so it would pass anything");
    add_procedure(settings["teardown"], Phase::teardown, root.place);
    sequence_.declared_params = settings["params"].keys;
    check_names(sequence_.declared_params);
    settle_needs(sequence_, settings["needs"], lint_.place_of_key(root.place, "needs"),
                 declared_.script->sandbox(), problems_);
    sequence_.meter_need = find_meter_need(sequence_, declared_.script->sandbox());
    sequence_.supply_need = find_supply_need(sequence_, declared_.script->sandbox());
    review(!misspelt);
    for (const auto& [path, text] : chosen.files) add_to_text({path, text});
    if (settings["label_template"].is_set())
      take_label_template(settings["label_template"].string, root.place);
    return std::move(sequence_);
  }

 private:
  Complaint complaint_at(const Place& place) {
    return [this, place](const std::string& key, const std::string& message) {
      problems_.push_back({lint_.place_of_key(place, key), message});
    };
  }

  void name_sequence(const Value& settings, const Place& place) {
    const std::string name = settings["name"].string.empty()
                                 ? std::filesystem::path(declared_.files[0].path).stem().string()
                                 : settings["name"].string;
    if (name.size() + settings["version"].string.size() > longest_name)
      complaint_at(place)("name", "the name and version may have at most 200 bytes");
    sequence_.text = std::make_shared<db::SequenceText>(
        db::SequenceText{db::clean_text(name), db::clean_text(settings["version"].string), declared_.files,
                         db::hash_of(declared_.files)});
  }

  /// Last of all, since what reads the text before that takes every file for Lua.
  void add_to_text(const db::SourceFile& file) {
    db::SequenceText text = *sequence_.text;
    text.files.push_back(file);
    text.hash = db::hash_of(text.files);
    sequence_.text = std::make_shared<db::SequenceText>(std::move(text));
  }

  void take_label_template(const std::string& path, const Place& place) {
    try {
      const std::string tidy = std::filesystem::path(path).lexically_normal();
      if (tidy.starts_with("..") || tidy.starts_with('/') || lower_case(tidy).ends_with(".lua"))
        throw BadInput("name a template inside the sequence's folder tree, such as \"acme.zpl\"");
      const std::optional<std::string> layout = declared_.read ? declared_.read(tidy) : std::nullopt;
      if (!layout) throw BadInput(fmt::format("there is no file {} in the sequence's folder tree", tidy));
      add_to_text(sequence_.label_template.emplace(db::SourceFile{tidy, *layout}));
    } catch (const BadInput& problem) {
      complaint_at(place)("label_template", problem.what());
    }
  }

  void add_procedure(const Value& procedure, Phase phase, const Place& place) {
    if (!procedure.is(Type::function))
      return procedure.is_set() ? add_steps(procedure, {phase}, place) : void();
    Step step{.kind = phase == Phase::setup ? "setup" : "teardown",
              .name = phase == Phase::setup ? "Set-up" : "Teardown",
              .phase = phase,
              .is_housekeeping = true};
    step.place = lint_.place_of_key(place, step.kind);
    step.settings.set("run", procedure);
    make_scripted(step);
    sequence_.steps.push_back(std::move(step));
  }

  void add_steps(const Value& steps, const Surroundings& around, const Place& place, int depth = 0) {
    constexpr int deepest_group = 32;
    if (++visits_ > 3 * most_steps || sequence_.steps.size() > most_steps || depth > deepest_group) {
      if (!std::exchange(too_large_, true))
        complaint_at(place)("", fmt::format("a sequence may have at most {} steps, in groups {} deep",
                                            most_steps, deepest_group));
    } else if (steps.is(Type::declaration)) {
      add_declared(declared_.declarations.at(steps.whole), around, depth);
    } else if (steps.is(Type::table) && steps.keys.empty()) {
      for (const Value& item : steps.items) add_steps(item, around, place, depth + 1);
    } else if (steps.is(Type::table)) {
      complaint_at(place)(
          steps.keys[0],
          fmt::format("'{}' stands among the steps; put it inside a step's braces", steps.keys[0]));
    } else if (problems_.empty()) {
      const Place at = sequence_.steps.empty() ? place : sequence_.steps.back().place;
      complaint_at(lint_.place_of_bare_step(at))(
          "", fmt::format("{} stands among the steps; a step needs braces, as in keypad_loop {{}}",
                          steps.type_name()));
    }
  }

  void add_declared(const Declaration& declaration, Surroundings around, int depth) {
    const Complaint complain = complaint_at(declaration.place);
    if (declaration.kind == "sequence")
      return complain("", "a sequence cannot be a step; have its file return a list of steps");
    const bool is_group = declaration.kind == "group";
    const StepKind* kind = find_named(standard_steps(), declaration.kind);
    const Fields& fields = fields_of(declaration.kind);
    Value settings = declaration.settings;
    if (!substitute_params(settings, fields, sequence_.params, complain) ||
        !validate(settings, fields, declaration.kind, complain)) {
      return static_cast<void>(incomplete_ = true);
    }
    const Value& when = settings["when"];
    if (when.is(Type::function) || (when.is_set() && !when.is_true()))
      around.conditions.push_back(condition_from(when));
    if (when.is_set() && !when.is_true()) around.is_switched_off = true;
    std::string name = settings["name"].string;
    if (name.size() > longest_name) return complain("name", "a name may have at most 200 bytes");
    if (is_group) {
      around.prefix += name.empty() ? "" : name + " / ";
      return add_steps(settings["steps"], around, declaration.place, depth + 1);
    }
    if (name.empty())
      name = kind != nullptr ? kind->title : fmt::format("Step {}", sequence_.steps.size() + 1);
    Step step{.kind = declaration.kind,
              .name = db::clean_text(around.prefix + name),
              .phase = around.phase,
              .place = declaration.place,
              .settings = settings,
              .as_written = kind != nullptr ? declaration.settings : Value(),
              .retries = settings["retries"].as_int(),
              .continue_on_fail = settings["on_fail"].string == "continue",
              .conditions = around.conditions,
              .is_switched_off = around.is_switched_off};
    if (settings["timeout_s"].is_set()) step.timeout = from_seconds(settings["timeout_s"].real);
    if (kind != nullptr) {
      step.effect = kind->effect;
      step.reach = kind->reach;
      step.leaves_glass_in_view = kind->leaves_glass_in_view;
      step.tests = kind->tests;
      if (!kind->serial_key.empty()) sequence_.serial_pattern = step.settings[kind->serial_key].string;
      take_in_dates(*kind, settings);
      step.action = [kind, settings](RecordsApi& run) { kind->run(run, settings); };
    } else {
      make_scripted(step);
      declare_measurements(step, complain);
      if (const std::string problem = problem_with_declared_write(settings); !problem.empty())
        complain(settings["writes"].is_set() ? "writes" : "prove", problem);
    }
    sequence_.steps.push_back(std::move(step));
  }

  void take_in_dates(const StepKind& kind, const Value& settings) {
    for (const Field& field : kind.fields) {
      if (field.type != FieldType::pattern && field.type != FieldType::pattern_list) continue;
      const Value& setting = settings[field.name];
      try {
        sequence_.dates.take_in(Pattern(setting.string));
        for (const Value& row : setting.items) sequence_.dates.take_in(Pattern(row.string));
      } catch (const BadInput&) {
        // The step's own review names a bad pattern.
      }
    }
  }

  std::function<bool(StepApi&)> condition_from(const Value& when) const {
    if (!when.is(Type::function)) return [flag = when.is_true()](StepApi&) { return flag; };
    return [script = declared_.script, when](StepApi& run) { return script->holds(run, when); };
  }

  void make_scripted(Step& step) const {
    step.is_script = true;
    if (step.settings["prove"].is_set()) step.effect = Effect::writes;
    step.action = [script = declared_.script, function = step.settings["run"],
                   prove = step.settings["prove"]](StepApi& run) {
      if (!prove.is_set()) return script->run_step(run, function);
      write_by_script(
          run, [&] { script->run_step(run, function); },
          [script, prove](StepApi& later) { script->run_step(later, prove); });
    };
  }

  void declare_measurements(Step& step, const Complaint& complain) const {
    const Value& list = step.settings["measurements"];
    const auto declare = [&](Value limits, const std::string& name) {
      if (limits.is(Type::text)) limits = Value::list();
      substitute_typed_param(limits, "equals", params_);
      if (!substitute_params(limits, measurement_fields(), sequence_.params, complain) ||
          !validate(limits, measurement_fields(), "measurement " + name, complain))
        return;
      try {
        db::Measurement measurement = measurement_from(limits);
        if (!name.empty()) measurement.name = name;
        if (measurement.name.empty() || find_named(step.declared, measurement.name) != nullptr)
          throw BadInput("it needs a name of its own");
        step.declared.push_back(std::move(measurement));
      } catch (const BadInput& problem) {
        complain("measurements", fmt::format("measurement {}: {}", name, problem.what()));
      }
    };
    for (const Value& item : list.items) declare(item, item.string);
    for (std::size_t i = 0; i < list.keys.size(); ++i) declare(list.entries[i], list.keys[i]);
  }

  void check_names(const std::vector<std::string>& declared_params) {
    KnownNames& known = declared_.script->known_names();
    known.add_params(declared_params, params_.keys);
    known.add_globals(declared_.script->sandbox().global_names());
    lint_.check_names_and_limits(known, problems_);
  }

  void review(bool spelt_right) {
    const Review::Report report = [this](const Step& step, const std::string& key, const std::string& message,
                                         bool is_warning) {
      problems_.push_back({lint_.place_of_key(step.place, key), message, is_warning});
    };
    // With a step missing, complaints about the order would only mislead.
    const bool whole = spelt_right && !incomplete_;
    if (whole) review_order(sequence_, report);
    bool identified = !whole;
    for (const Step& step : sequence_.steps) {
      identified = identified || step.effect == Effect::recovers;
      const StepKind* kind = find_named(standard_steps(), step.kind);
      Review review(sequence_, step, declared_.circumstances, report);
      if (kind != nullptr && kind->check != nullptr) kind->check(review);
      if (!step.is_script) continue;
      const Span function = declared_.script->sandbox().span_of(step.settings["run"]);
      lint_.check_calls(function, *sequence_.model, identified, problems_);
      lint_.check_measured_names(function, step, problems_);
      if (step.settings["prove"].is_set())
        lint_.check_calls(declared_.script->sandbox().span_of(step.settings["prove"]), *sequence_.model,
                          identified, problems_);
    }
  }

  const Declared& declared_;
  std::vector<Problem>& problems_;
  Lint lint_;
  Sequence sequence_;
  Value params_;
  std::size_t visits_ = 0;
  bool too_large_ = false;
  bool incomplete_ = false;
};

}  // namespace

std::optional<Sequence> assemble(const Declared& declared, std::vector<Problem>& problems) {
  return Assembly(declared, problems).build();
}

}  // namespace firstpass::lua
