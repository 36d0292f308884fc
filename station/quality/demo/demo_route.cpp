#include "station/quality/demo/demo_route.hpp"

#include <random>

#include "db/production/orders.hpp"
#include "db/production/releases.hpp"
#include "db/units/recording.hpp"
#include "db/units/shipments.hpp"
#include "fixtures/sim/faults.hpp"
#include "sequences/engine/engine.hpp"
#include "station/bench/simulated/virtual_slot.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"

namespace firstpass {
namespace {

class DemoRoute {
 public:
  DemoRoute(db::Recorder& recorder, std::int64_t units, unsigned seed)
      : recorder_(recorder), ledger_(recorder), random_(seed) {
    db::Store& store = recorder.store();
    order_ = {fmt::format("{:06}", 9001 + store.read(db::all_orders).size()),
              "LK202-25",
              units,
              {{"customer", "Customer D"}}};
    for (const char* name : {"lk202-25-board", "lk202-25-burn-in", "lk202-25-final"})
      stages_.push_back(require_sound(
          load_sequence_file(find_sequence_file(name), {params_for(name), "", order_.name}), {}));
    store.write([this](db::Connection& local) {
      db::store_order(local, order_);
      for (const Sequence& stage : stages_) {
        if (!db::current_release(local, stage.text->name))
          db::add_release(local, {*stage.text, order_.model, "engineer", "For the demonstration", ""});
      }
    });
  }

  /// The boards of the last day wait for their second stage.
  void work_day(db::Timestamp morning, int units, const std::string& lot, bool is_bad_lot, bool is_last) {
    using namespace std::chrono_literals;
    ledger_.use_lot("bench-1", "glass", lot);
    std::vector<std::string> passed;
    for (int unit = 0; unit < units; ++unit) {
      const db::Timestamp at = morning + db::Micros(4h) * unit / units;
      const std::string label = fmt::format("PCB-{}-{:04}", order_.name, ++boards_);
      sim::Build build(*stages_[0].model);
      if (chance(is_bad_lot ? 0.3 : 0.01)) sim::apply_fault(build, "dot_dead");
      if (chance(0.03))
        build.ageing = {chance(0.5) ? sim::Ageing::Kind::dies : sim::Ageing::Kind::hangs,
                        from_seconds(std::exponential_distribution(1 / 3000.0)(random_) + 60)};
      if (test(0, build, label, at) && !is_last && test(1, build, label, at + 5min) &&
          test(2, build, label, at + 250min))
        passed.push_back(label);
    }
    const std::string shipment = db::new_shipment_number();
    for (const std::string& label : passed)
      add_fact(label, morning + 9h, [&](const db::Standing& unit) {
        return db::shipment_of(unit, shipment, "Customer D", "packer");
      });
    if (!is_bad_lot || passed.empty() || std::exchange(has_return_, true)) return;
    add_fact(passed[0], std::min(morning + 72h, db::wall_clock()), [&](const db::Standing& unit) {
      db::Fact back = db::next_fact(unit.history, db::FactKind::returned, "QA", "A dot went dark");
      back.name = shipment;
      return back;
    });
  }

  std::int64_t runs = 0;

 private:
  /// Few readings keep the demonstration quick.
  db::Params params_for(std::string_view sequence) const {
    db::Params params = order_.params;
    if (sequence.ends_with("burn-in")) params.insert({{"every_s", "1800"}, {"guard_s", "1800"}});
    return params;
  }

  bool chance(double share) { return std::bernoulli_distribution(share)(random_); }

  bool test(std::size_t stage, sim::Build& build, const std::string& label, db::Timestamp at) {
    VirtualSlot simulated(build);
    if (stage == 1) simulated.fit_meter();
    const db::RunRecord run = test_unit(stages_[stage], simulated.equipment, recorder_, ledger_,
                                        {.started_at = at,
                                         .station = std::array{"bench-1", "rack", "bench-2"}.at(stage),
                                         .slot = static_cast<int>(boards_ % 4) + 1,
                                         .operator_name = "early shift",
                                         .order = order_.name,
                                         .label = label,
                                         .link = "sim",
                                         .jig = "sim",
                                         .software = software_version()},
                                        {});
    build.saved = simulated.rig.use([](sim::Unit& unit) { return unit.saved(); });
    if (stage == 1) build.ageing.reset();
    ++runs;
    return run.outcome == db::Outcome::pass;
  }

  void add_fact(const std::string& label, db::Timestamp at,
                const std::function<db::Fact(const db::Standing&)>& make) {
    recorder_.store().write([&](db::Connection& local) {
      db::Fact fact = make(db::standing_of(db::history_of_board(local, "", label)));
      fact.at = at;
      db::record_facts(local, {fact});
    });
  }

  db::Recorder& recorder_;
  db::Ledger ledger_;
  std::mt19937 random_;
  db::Order order_;
  std::vector<Sequence> stages_;
  std::int64_t boards_ = 0;
  bool has_return_ = false;
};

}  // namespace

DemoDay demo_route(db::Recorder& recorder, std::size_t days, int units_a_day, unsigned seed) {
  const auto route =
      std::make_shared<DemoRoute>(recorder, static_cast<std::int64_t>(days) * units_a_day, seed);
  return [=](std::size_t day, db::Timestamp morning) {
    constexpr std::size_t lots = 4;
    constexpr std::size_t bad_lot = 2;
    const std::size_t lot = day * lots / days;
    route->work_day(morning, units_a_day, fmt::format("G-{}", 2449 + lot), lot == bad_lot, day + 1 == days);
    return std::exchange(route->runs, 0);
  };
}

}  // namespace firstpass
