#include "station/running/station.hpp"

#include <algorithm>

#include "db/production/golden.hpp"
#include "db/quality/jigs/services.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/tools/tool_drivers.hpp"
#include "station/bench/tools/tool_fit.hpp"
#include "station/running/lots_in_use.hpp"
#include "station/running/usb_arrivals.hpp"

namespace firstpass {

Station::Station(Bench bench, db::Store& store, EventSink sink, Pace pace)
    : bench_(std::move(bench)),
      sink_(std::move(sink)),
      recorder_(store, bench_.kind()),
      line_(store, sink_),
      ledger_(recorder_, &line_),
      printer_(bench_, store, ledger_, sink_, [this] { line_.nudge(); }),
      jigs_(bench_, store, sink_),
      tools_(make_bench_tools(bench_.tools, takes_descriptions(bench_), &supplies_)),
      services_{bench_,
                recorder_,
                ledger_,
                prompts_,
                sink_,
                *tools_,
                [this](const std::shared_ptr<const db::RunRecord>& record) {
                  printer_.print_if_passed(record);
                  line_.nudge();
                  if (outbox_) outbox_->nudge();
                  jigs_.look();
                }} {
  tools_->is_real = bench_.kind() == db::Kind::real;
  for (const SlotPlan& plan : bench_.slots)
    slots_.push_back(std::make_unique<Slot>(slot_count() + 1, plan, pace, services_, supplies_));
  store.write([this](db::Connection& connection) {
    for (const auto& slot : slots_) slot->recall(connection);
    db::state_service_interval(connection, bench_.station, bench_.service_every);
    db::state_golden_interval(connection, bench_.station, bench_.golden_interval.value_or(db::Micros()));
  });
  for (const auto& slot : slots_) slot->switch_supply_off();
  open_outbox(store);
}

// Without [mes], it only sends what another bench file has left waiting.
void Station::open_outbox(db::Store& store) {
  const auto complain = [this](const Message& problem) { sink_({0, event::Notice{problem}}); };
  std::optional<MesPlan> plan = bench_.mes;
  if (plan && !plan->tell.empty()) {
    recorder_.fill_outbox();
  } else {
    try {
      plan = last_mes_of(store);
    } catch (const BadInput& problem) {
      return complain(message_of(problem));
    }
  }
  if (plan && !plan->tell.empty()) outbox_.emplace(store, *plan, complain);
}

Station::~Station() { stop_all(); }

void Station::set_job(Job job, const Badge& badge) {
  authorise(job, bench_, recorder_.store(), badge);
  if (!job.serial_pattern.empty()) line_.want_serials(job.serial_pattern);
  if (job.order) line_.catch_up();
  jigs_.look();
  const std::scoped_lock lock(job_mutex_);
  job_ = std::make_shared<const Job>(std::move(job));
  badge_ = badge;
}

Message Station::doubt_about_serials(const Job& job) {
  if (job.serial_pattern.empty()) return {};
  return recorder_.store().read([&](db::Connection& connection) {
    const std::optional<std::string> made = db::backup_mark(connection);
    if (!made || db::is_line_member(connection)) return Message();
    return phrase(
        "this database is a backup of {}, and repeats any serial issued since: confirm or move its counter "
        "with firstpass db next-serial '{}' {}",
        *made, job.serial_pattern, db::next_own_number(connection, job.serial_pattern));
  });
}

void Station::clear_job() {
  const std::scoped_lock lock(job_mutex_);
  job_.reset();
  badge_.reset();
}

bool Station::start(int number, UnitRequest request) {
  const std::scoped_lock lock(job_mutex_);
  if (!badge_ || request.order_shown.value_or(job_->circumstances.order) != job_->circumstances.order)
    return false;
  return slot(number).start(job_, *badge_, std::move(request));
}

bool Station::aim_camera(int number, std::shared_ptr<CameraAim> aim) {
  const std::scoped_lock lock(job_mutex_);
  return job_ && slot(number).aim_camera(*job_->model, std::move(aim));
}

void Station::stop_all() {
  for (const auto& slot : slots_) slot->stop();
}

bool Station::is_busy() const {
  return std::any_of(slots_.begin(), slots_.end(), [](const auto& slot) { return slot->is_busy(); });
}

void Station::release_hold(int number) {
  const std::scoped_lock lock(job_mutex_);
  if (badge_) slot(number).release_hold(*badge_);
}

void Station::wait_until_idle() {
  for (const auto& slot : slots_) slot->wait_until_idle();
  printer_.wait_until_idle();
  jigs_.wait_until_idle();
  if (outbox_) outbox_->flush();
}

void Station::reprint_label(int number, const std::string& serial) {
  const std::scoped_lock lock(job_mutex_);
  if (badge_) printer_.reprint(number, serial, *badge_);
}

bool Station::records_lots() {
  const std::scoped_lock lock(job_mutex_);
  return job_ && !job_->parts_with_lots.empty();
}

void Station::forget_lots() {
  std::unique_lock lock(job_mutex_);
  if (!job_ || !badge_) return;
  const Badge badge = *badge_;
  db::Params none;
  for (const std::string& part : job_->parts_with_lots) none[part] = "";
  lock.unlock();
  change_lots(recorder_.store(), badge, bench_.station, none);
}

void Station::listen_to_scanner() {
  if (!bench_.scans.port.empty()) scanner_.emplace(bench_.scans.port, sink_);
}

void Station::watch_for_arrivals() {
  arrivals_ = std::jthread([this](const std::stop_token& stop) {
    constexpr auto between_looks = std::chrono::milliseconds(100);
    Arrivals arrivals(bench_, usb_device_at);
    for (; arrivals.has_slots() && !stop.stop_requested(); std::this_thread::sleep_for(between_looks)) {
      for (const int number : arrivals.look([this](int slot_number) { return slot(slot_number).is_busy(); }))
        sink_({number, event::UnitArrived{}});
    }
  });
}

}  // namespace firstpass
