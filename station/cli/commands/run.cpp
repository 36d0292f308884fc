// `firstpass run`: keeps each slot supplied with units, and passes events and answers along.
#include <algorithm>
#include <map>
#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/meter/supply_faults.hpp"
#include "station/base/signals.hpp"
#include "station/bench/bench_file.hpp"
#include "station/cli/order_notices.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/cli/views/run_view.hpp"
#include "station/files/sequence_file.hpp"
#include "station/running/lots_in_use.hpp"

namespace firstpass::cli {
namespace {

/// Carries events to the main thread, and wakes it.
class Mailbox {
 public:
  void post(Event event) {
    if (std::holds_alternative<event::GuideShown>(event.what)) return;
    const std::scoped_lock lock(mutex_);
    if (events_.empty()) bell_.ring();
    events_.push_back(std::move(event));
  }

  std::vector<Event> collect() {
    const std::scoped_lock lock(mutex_);
    bell_.silence();
    return std::exchange(events_, {});
  }

  const Bell& bell() const { return bell_; }

 private:
  std::mutex mutex_;
  std::vector<Event> events_;
  Bell bell_;
};

Bench bench_for_run(const Options& options) {
  if (options.sim == !options.bench.empty()) throw BadInput("give either --bench FILE or --sim");
  if (!options.sim && (!options.faults.empty() || options.slots != 1 || options.demo || options.camera ||
                       !options.link.empty())) {
    throw BadInput("--fault, --slots, --link, --camera and --demo go with --sim");
  }
  Bench bench =
      options.sim ? simulated_bench(options.slots, {join(options.faults, "+")}) : open_bench(options.bench);
  if (options.demo) bench = demonstration_bench(4, join(options.faults, "+"));
  const bool has_camera =
      options.camera || std::ranges::any_of(split(join(options.faults, "+"), '+'), sim::concerns_camera);
  if (options.meter && !options.sim)
    throw BadInput("--meter goes with --sim; a bench file has the key meter");
  const bool has_meter =
      options.meter || std::ranges::any_of(split(join(options.faults, "+"), '+'), sim::concerns_meter);
  for (SlotPlan& slot : bench.slots) {
    if (has_meter) slot.meter = {"sim"};
    if (options.sim) slot.link = simulated_link(options);
    if (has_camera) slot.camera = {"sim"};
  }
  if (options.fast && !bench.slots[0].is_simulated()) throw BadInput("--fast is for simulated slots");
  if (!options.label.empty() && (options.count > 1 || bench.slots.size() > 1 || options.scan))
    throw BadInput("--label names one unit; use --scan for several");
  return bench;
}

Exit status_of(const event::RunEnded& ended) {
  if (ended.golden) return ended.golden->is_confirmed_by(*ended.record) ? Exit::success : Exit::station_error;
  constexpr std::array statuses{Exit::success, Exit::unit_failed, Exit::station_error, Exit::station_error,
                                Exit::aborted};
  return statuses.at(static_cast<std::size_t>(ended.record->outcome));
}

class Shift {
 public:
  Shift(Station& station, Mailbox& mailbox, RunView& view, OrderNotices& order, const Options& options)
      : station_(station),
        mailbox_(mailbox),
        view_(view),
        order_(order),
        options_(options),
        started_(station.slot_count() + 1) {}

  /// From any thread.
  void stop() {
    stopping_ = true;
    station_.stop_all();
  }

  Exit work() {
    for (int slot = 1; slot <= station_.slot_count(); ++slot) start_next(slot);
    while (busy_slots_ > 0) {
      // Input is read only while a prompt is open, so a run that asks nothing leaves it alone.
      if (!view_.awaits_input() || open_prompts_.empty() || only_scanner_can_answer()) {
        mailbox_.bell().wait_until(Instant::max());
      } else {
        take_input();
      }
      pass_events_on();
      if (!output_works()) stop();  // Nobody can see the verdicts any more.
    }
    station_.wait_until_idle();
    pass_events_on();
    view_.finish();
    return status_;
  }

 private:
  void start_next(int slot) {
    if (started_[slot] == options_.count) return;
    if (stopping_) return raise_status(Exit::aborted);
    const bool is_loaded = started_[slot]++ == 0 && station_.slot(slot).roles().has_jig();
    tell(slot, order_.before_unit(options_.label));
    station_.start(
        slot, {.label = options_.label,
               .loading = options_.scan ? Loading::ask_for_label
                                        : (is_loaded ? Loading::already_loaded : Loading::ask_to_confirm),
               .despite_hold = true});
    ++busy_slots_;
    if (stopping_) station_.stop_all();
  }

  void tell(int slot, const Message& text) {
    if (!text.empty()) view_.show({slot, event::Notice{text}});
  }

  void raise_status(Exit status) { status_ = std::max(status_, status); }

  struct OpenPrompt {
    int slot;
    Prompt prompt;
  };

  bool only_scanner_can_answer() const {
    return options_.scan && !station_.bench().scans.port.empty() && input_.is_exhausted() &&
           std::all_of(open_prompts_.begin(), open_prompts_.end(),
                       [](const auto& open) { return open.second.prompt.kind == PromptKind::text; });
  }

  /// It answers the oldest prompt for a label or a text.
  void take_scan(const event::Scanned& scan) {
    if (scan.is_broken) return view_.show({0, event::Notice{broken_scan_refusal()}});
    const std::string text = station_.bench().scans.cleaned(scan.text);
    for (const auto& [id, open] : open_prompts_) {
      if (!takes_a_scan(open.prompt)) continue;
      const std::string problem = station_.slot(open.slot).problem_with_scan(open.prompt, text);
      if (!problem.empty()) return view_.show({0, event::Notice{problem}});
      if (station_.answer(id, text)) return;
    }
    view_.show({0, event::Notice{fmt::format("the scan {} was ignored, since no slot asks for one", text)}});
  }

  void take_input() {
    if (view_.has_new_question() && input_is_terminal()) input_.drop_typed_ahead();
    if (!input_.is_exhausted()) input_.wait(-1, &mailbox_.bell());
    const std::optional<std::string> line = input_.take();
    if (line) view_.take(*line);
    if (input_.is_exhausted() && !line && !only_scanner_can_answer()) station_.end_input();
    // The next line may be meant for the next prompt, so let this one close first.
    if (line || input_.is_exhausted())
      mailbox_.bell().wait_until(std::chrono::steady_clock::now() + std::chrono::milliseconds(50));
  }

  void pass_events_on() {
    for (const Event& event : mailbox_.collect()) {
      view_.show(event);
      std::visit(Overloaded{[&](const event::PromptOpened& opened) {
                              open_prompts_[opened.id] = {event.slot, opened.prompt};
                            },
                            [&](const event::Scanned& scan) { take_scan(scan); },
                            [&](const event::PromptClosed& prompt) { open_prompts_.erase(prompt.id); },
                            [&](const event::RunEnded& ended) {
                              tell(event.slot, order_.after_run(*ended.record));
                              slot_is_free(event.slot, status_of(ended));
                            },
                            [&](const event::JigWear& jig) { tell(event.slot, jig.warning); },
                            [&](const event::NotStarted& refusal) {
                              slot_is_free(event.slot, refusal.outcome == db::Outcome::aborted
                                                           ? Exit::aborted
                                                           : Exit::station_error);
                            },
                            [](const auto&) {}},
                 event.what);
      tell_of_station_error(event);
    }
  }

  /// Also on standard error, where whoever started a controller's station will look.
  void tell_of_station_error(const Event& event) const {
    const auto* ended = std::get_if<event::RunEnded>(&event.what);
    if (ended != nullptr && ended->record->outcome == db::Outcome::error &&
        (options_.json || !output_is_terminal())) {
      complain(fmt::format("slot {}: {}", event.slot, ended->record->message));
    }
  }

  /// After a station error or an abort, further units in that slot would only meet the same.
  void slot_is_free(int slot, Exit status) {
    --busy_slots_;
    raise_status(status);
    if (status <= Exit::unit_failed) start_next(slot);
  }

  Station& station_;
  Mailbox& mailbox_;
  RunView& view_;
  OrderNotices& order_;
  const Options& options_;
  InputLines input_;
  std::vector<int> started_;
  std::map<std::int64_t, OpenPrompt> open_prompts_;
  int busy_slots_ = 0;
  std::atomic<bool> stopping_ = false;
  Exit status_ = Exit::success;
};

}  // namespace

Exit run_units(const Options& options) {
  const Bench bench = bench_for_run(options);
  db::Params overrides = parse_settings(options);
  const std::string sequence = take_part_number(options.subject, overrides);
  const JobRequest request{
      .sequence = sequence,
      .order = options.order,
      .overrides = overrides,
      .purpose = options.engineering ? db::Purpose::engineering : db::Purpose::production,
      .study = options.study};
  // Bad input must touch nothing, so the database is created only once the job is known to be sound.
  const std::filesystem::path path = database_path(options, db::IfMissing::create, bench.kind());
  std::optional<db::Store> store;
  if (std::error_code ignored; std::filesystem::exists(path, ignored))
    store.emplace(path, db::IfMissing::refuse);
  const Job job = prepare_job(request, bench, store ? &*store : nullptr);
  const db::Params lots = lots_for(job, options.lots);
  require_label_shape(bench.scans, store ? &*store : nullptr, bench.scans.cleaned(options.label));
  if (!job.warnings.empty()) complain(describe_problems(job.warnings, job.folder));
  if (!store) store.emplace(path, db::IfMissing::create);
  const Badge badge = sign_in(*store, options);
  authorise(job, bench, *store, badge);
  store->require_kind(bench.kind());
  change_lots(*store, badge, bench.station, lots);

  hold_stop_signals();
  Mailbox mailbox;
  Station station(
      bench, *store, [&mailbox](Event event) { mailbox.post(std::move(event)); },
      options.fast ? Pace::virtual_time : Pace::real_time);
  station.set_job(job, badge);
  if (options.scan) station.listen_to_scanner();
  if (const std::string doubt = station.doubt_about_serials(job); !doubt.empty())
    complain("warning: " + doubt);
  const std::unique_ptr<RunView> view =
      options.json ? make_json_view(station) : make_terminal_view(station, job);
  OrderNotices order(*store, job);
  Shift shift(station, mailbox, *view, order, options);
  const StopSignals signals([&shift] { shift.stop(); });
  return shift.work();
}

}  // namespace firstpass::cli
