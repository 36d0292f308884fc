#include "station/running/job.hpp"

#include <algorithm>

#include "db/production/releases.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/label_form.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/bench/supply_fit.hpp"
#include "station/bench/tools/tool_fit.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/names.hpp"
#include "station/quality/orders/order_fit.hpp"

namespace firstpass {
namespace {

Loaded load_requested(const JobRequest& request, db::Store* store, Job& job) {
  if (!request.sequence.starts_with(released_prefix)) {
    const std::filesystem::path file =
        request.text ? std::filesystem::path(request.sequence) : find_sequence_file(request.sequence);
    job.folder = file.parent_path();
    return request.text ? load_sequence_text(file, *request.text, job.circumstances)
                        : load_sequence_file(file, job.circumstances);
  }
  const std::string name = request.sequence.substr(released_prefix.size());
  const auto release = store != nullptr
                           ? store->read([&](db::Connection& c) { return db::current_release(c, name); })
                           : std::nullopt;
  if (!release)
    throw BadInput(fmt::format(
        "no sequence named '{}' has been released; 'firstpass release --list' shows those that have", name));
  job.folder = own_sequences_folder();
  job.release = release->number;
  return load_sequence(release->text, job.circumstances);
}

/// A parameter that the text never names is a slip, and would silently leave the default in force.
void require_used(const db::Params& overrides, const Sequence& sequence) {
  std::vector<std::string> others;
  for (const auto& param : sequence.params) {
    if (!overrides.contains(param.first)) others.push_back(param.first);
  }
  for (const auto& given : overrides) {
    const bool is_part =
        given.first == db::part_number_param && db::starts_like_model(given.second, sequence.model->id());
    if (!is_part && !names_parameter(sequence, given.first)) {
      throw BadInput("--set: " + unknown_name("parameter", given.first, others) +
                     " (the sequence never uses it)");
    }
  }
}

void add_doubts(Job& job, const Sequence& sequence, const Bench& bench) {
  std::vector<Message> doubts;
  if (job.order) doubts = doubts_about_columns(job.order->params, sequence);
  if (job.order || job.part.has_options) doubts.push_back(doubt_about_volts(job.part, bench));
  for (const Message& doubt : doubts) {
    if (!doubt.empty()) job.warnings.push_back(warning_for_all({job.text->files.at(0).path}, doubt));
  }
}

bool overrides_order(const Job& job) {
  return job.circumstances.params != (job.order ? job.order->params : db::Params());
}

/// A station that was offline runs its own release until the line's server has answered.
void require_not_refused(const Job& job, db::Store& store) {
  if (!job.release) return;
  const auto release =
      store.read([&](db::Connection& connection) { return db::find_release(connection, *job.release); });
  if (release && release->answer == db::LineAnswer::refused)
    throw Translatable<db::Refused>(phrase(
        "the line's server has refused this release of '{}': choose the product again", job.text->name));
}

}  // namespace

Job prepare_job(const JobRequest& request, const Bench& bench, db::Store* store) {
  Job job{.circumstances = {.params = request.overrides, .station = bench.station, .complete = true},
          .purpose = request.study.empty() ? request.purpose : db::Purpose::engineering};
  if (!request.study.empty()) {
    if (!request.order.empty()) throw BadInput(phrase("a gauge study is for no order"));
    job.study = checked_name(request.study);
  }
  if (!request.order.empty()) {
    job.order = order_named(store, request.order);
    job.circumstances.order = job.order->name;
    job.circumstances.params.insert(job.order->params.begin(), job.order->params.end());
  }
  Loaded loaded = load_requested(request, store, job);
  job.warnings = loaded.problems;
  const Sequence sequence = require_sound(std::move(loaded), job.folder);
  require_used(request.overrides, sequence);
  job.text = sequence.text;
  job.model = sequence.model;
  job.part = sequence.part;
  if (job.order) require_order_fits(*job.order, sequence, request.overrides);
  if (job.order && job.purpose == db::Purpose::production)
    require_ordered_release(*store, *job.order, sequence);
  require_label_can_be_filled(job, sequence, bench);

  for (const Step& step : sequence.steps) {
    if (step.kind == db::lot_step) job.parts_with_lots.push_back(step.settings["part"].string);
  }
  add_doubts(job, sequence, bench);
  for (const Step& step : sequence.steps) job.steps.push_back({step.kind, step.name, step.place});
  job.serial_pattern = sequence.serial_pattern;
  require_bench_fits(sequence, bench, job.folder);
  return job;
}

void require_bench_fits(const Sequence& sequence, const Bench& bench, const std::filesystem::path& folder) {
  for (const SlotPlan& slot : bench.slots) require_fit(slot, *sequence.model);
  require_supplies(sequence, bench, folder);
  require_tools(sequence, bench, folder);
}

/// So that no unit passes and then gets no label.
void require_label_can_be_filled(const Job& job, const Sequence& sequence, const Bench& bench) {
  require_sound_template(sequence);
  if (!bench.label || job.purpose != db::Purpose::production ||
      !db::is_last_stage(sequence.route, sequence.stage))
    return;
  const LabelPlan plan = label_plan_for(*bench.label, sequence);
  if (plan.layout.empty()) return;
  try {
    render_label(plan, {.model = sequence.model->id(), .params = sequence.params, .serial = "1"},
                 bench.kind());
  } catch (const BadInput& problem) {
    throw BadInput(phrase("the label cannot be made: {}", message_of(problem)));
  }
}

void authorise(const Job& job, const Bench& bench, db::Store& store, const Badge& badge) {
  if (job.purpose == db::Purpose::engineering && job.study.empty())
    return badge.require(store, Permission::engineer, "make engineering runs");
  badge.require(store, overrides_order(job) ? Permission::engineer : Permission::test_units,
                overrides_order(job) ? "override parameters" : "test units");
  require_not_refused(job, store);
  if (!bench.require_release) return;
  const auto release =
      store.read([&](db::Connection& connection) { return db::current_release(connection, job.text->name); });
  if (!release)
    throw Translatable<db::Refused>(
        phrase("this bench runs only released sequences, and '{}' has not been released: an engineer must "
               "release it",
               job.text->name));
  if (release->text.hash != job.text->hash) {
    throw Translatable<db::Refused>(
        phrase("this bench runs only released sequences, and this text is not the current release of '{}': "
               "choose the product again (released:{}), or release this text",
               job.text->name, job.text->name));
  }
}

}  // namespace firstpass
