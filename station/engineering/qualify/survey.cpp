#include "station/engineering/qualify/survey.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "sequences/actions/factory_settings.hpp"
#include "sequences/engine/unrecorded_run.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/recovery/first_contact.hpp"
#include "sequences/steps/recovery/identification.hpp"

namespace firstpass::qualify {
namespace {

/// A limit of a standard step, and the figure that it judges.
struct LimitOnFigure {
  std::string_view figure;
  std::string_view unit;
  std::string_view step;
  std::string_view least_key;
  std::string_view most_key;
};

constexpr std::array<LimitOnFigure, 4> limits_on_figures{{
    {"current, lit", "mA", "supply_check", "min_ma", "max_ma"},
    {"evenness", "%", "display_check", "min_cell_pct", ""},
    {"brightness when dimmed", "%", "display_check", "", "max_dimmed_pct"},
    {"brightness", "%", "display_check", "min_brightness_pct", "max_brightness_pct"},
}};

void run_with_usual_settings(RecordsApi& run, std::string_view name) {
  const StepKind& kind = *find_named(standard_steps(), name);
  Value settings = Value::list();
  validate(settings, kind.fields, name, [](const std::string&, const std::string&) {});
  kind.run(run, settings);
}

Finding try_camera(RecordsApi& run) {
  try {
    run_with_usual_settings(run, "display_check");
    return {"camera", Status::confirmed, "its picture will do: every dot was seen"};
  } catch (const StationError& problem) {
    return {"camera", Status::contradicted, problem.what()};
  } catch (const UnitFault& fault) {
    return {"camera", Status::contradicted, fmt::format("this unit would fail: {}", fault.what())};
  }
}

std::string suggestion(const LimitOnFigure& limit, const std::vector<double>& values) {
  const auto count = static_cast<double>(values.size());
  const double mean = std::reduce(values.begin(), values.end()) / count;
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  const double reach = 4 * std::sqrt(squares / (count - 1));
  const auto [lowest, highest] = std::ranges::minmax(values);
  const Fields& fields = find_named(standard_steps(), limit.step)->fields;
  std::vector<std::string> keys;
  for (const auto& [key, value] :
       {std::pair(limit.least_key, std::floor(std::min(0.9 * lowest, mean - reach))),
        std::pair(limit.most_key, std::ceil(std::max(1.1 * highest, mean + reach)))}) {
    if (const Field* field = find_named(fields, key))
      keys.push_back(fmt::format("{} = {}", key, std::clamp(value, field->least, field->most)));
  }
  return fmt::format("#   {} {{ {} }}   -- {}: {} to {} {}\n", limit.step, join(keys), limit.figure, lowest,
                     highest, limit.unit);
}

}  // namespace

Sample measure_good_unit(const Model& model, SlotEquipment& equipment, const std::stop_token& stop) {
  Sample sample;
  const auto measure = [&sample](RecordsApi& run) {
    run.watch.allow(std::chrono::minutes(2));
    start_and_find(run);
    if (const std::optional<Byte> type = run.display.greeting().type)
      sample.identity = require_right_model(run, *type);
    run.display.accept_identity();
    if (run.model.has(Op::remember)) stop_remembering(run);
    if (run.meter() != nullptr) run_with_usual_settings(run, "supply_check");
    if (run.camera() != nullptr) sample.camera = try_camera(run);
  };
  const db::RunRecord record =
      run_unrecorded(model, {.kind = "step", .name = "Survey", .action = measure}, equipment, {stop});
  sample.was_stopped = record.outcome == db::Outcome::aborted;
  if (record.outcome != db::Outcome::pass && !sample.camera) sample.problem = record.message;
  if (!sample.camera && equipment.roles.camera != nullptr)
    sample.camera = {"camera", Status::contradicted, record.message};
  for (const db::Attempt& attempt : record.attempts) {
    for (const db::Measurement& measurement : attempt.measurements) {
      if (measurement.number) sample.figures[measurement.name] = measurement.number->real();
    }
  }
  return sample;
}

std::string suggested_limits(const Model& model, const std::vector<Sample>& samples) {
  std::string text =
      fmt::format("\n# Limits for a sequence, from {} units of the {}:\n", samples.size(), model.id());
  const std::size_t heading = text.size();
  const auto is_good = [](const Sample& one) {
    return one.problem.empty() && (!one.camera || one.camera->status == Status::confirmed);
  };
  for (const LimitOnFigure& limit : limits_on_figures) {
    std::vector<double> values;
    for (const Sample& sample : samples) {
      const auto figure = sample.figures.find(std::string(limit.figure));
      if (is_good(sample) && figure != sample.figures.end()) values.push_back(figure->second);
    }
    if (std::ssize(values) >= fewest_for_limits) text += suggestion(limit, values);
  }
  if (text.size() == heading)
    text += fmt::format("#   None: it takes {} units that were measured, by a meter or a camera.\n",
                        fewest_for_limits);
  for (std::size_t index = 0; index < samples.size(); ++index) {
    const Sample& one = samples[index];
    if (!is_good(one))
      text += fmt::format("#   Unit {} is left out: {}\n", index + 1,
                          db::printable(one.problem.empty() ? one.camera->text : one.problem));
  }
  return text;
}

}  // namespace firstpass::qualify
