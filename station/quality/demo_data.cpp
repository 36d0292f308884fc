#include "station/quality/demo_data.hpp"

#include <random>
#include <utility>

#include "db/production/notes.hpp"
#include "db/production/orders.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "reports/analysis/dates.hpp"
#include "sequences/engine/engine.hpp"
#include "station/bench/virtual_slot.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"

namespace firstpass {
namespace {

using namespace std::chrono_literals;

struct Product {
  const char* model;
  const char* customer;
};
constexpr std::array<Product, 3> demo_products{
    {{"VK204-25", "Customer A"}, {"LK204-25", "Customer B"}, {"VK204-25", "Customer C"}}};

/// Faults, and how many units in a thousand have each.
constexpr std::array<std::pair<const char*, double>, 13> demo_faults{{{"row_open", 7},
                                                                      {"columns_bridged", 6},
                                                                      {"rows_bridged", 3},
                                                                      {"key_stuck", 2},
                                                                      {"output_stuck_high", 6},
                                                                      {"outputs_bridged", 3},
                                                                      {"dot_dead", 7},
                                                                      {"brightness_stuck", 2},
                                                                      {"one_wire_open", 4},
                                                                      {"probe_unpowered", 2},
                                                                      {"dead", 3},
                                                                      {"blank_version", 2},
                                                                      {"baud_not_saved", 1}}};

class DemoFactory {
 public:
  DemoFactory(db::Store& store, const DemoPlan& plan)
      : store_(store),
        plan_(plan),
        recorder_(store, db::Kind::simulated),
        ledger_(recorder_),
        random_(plan.seed) {}

  std::int64_t work() {
    constexpr int bad_batch_days_ago = 12;
    for (int days_ago = 7 * plan_.weeks; days_ago >= 1; --days_ago) {
      const db::Timestamp morning =
          reports::parse_moment(fmt::format("{}d", days_ago), reports::Edge::start) + 7h;
      if (db::local_text(morning, "%u") > "5") continue;
      if (days_ago <= bad_batch_days_ago && !std::exchange(had_bad_batch_, true)) bad_batch_ = true;
      wear_ = std::max(0.0, 0.3 - 0.012 * days_ago);
      for (int unit = 0; unit < plan_.units_a_day; ++unit)
        make_unit(morning + db::Micros(8h) * unit / plan_.units_a_day);
      bad_batch_ = false;
    }
    return runs_;
  }

 private:
  bool chance(double share) { return std::bernoulli_distribution(share)(random_); }
  int between(int least, int most) { return std::uniform_int_distribution(least, most)(random_); }

  void open_next_order() {
    const Product& product = demo_products.at(orders_ % demo_products.size());
    const auto taken = static_cast<std::int64_t>(store_.read(db::all_orders).size());
    order_ = {fmt::format("{:06}", 4701 + taken),
              product.model,
              std::int64_t{plan_.units_a_day} * between(3, 6),
              {{"customer", product.customer}}};
    store_.write([this](db::Connection& connection) { db::store_order(connection, order_); });
    const std::filesystem::path file = shipped_sequences_folder() / (lower_case(product.model) + ".lua");
    sequence_ = require_sound(load_sequence_file(file, {order_.params, "", order_.name}), file.parent_path());
    passed_ = 0;
    ++orders_;
  }

  sim::Build healthy_unit() {
    sim::Build build(*sequence_.model);
    build.boot_time = from_seconds(std::normal_distribution(0.250, 0.012)(random_));
    build.probes[0].celsius = std::normal_distribution(23.5, 1.6)(random_);
    return build;
  }

  void give_fault(sim::Build& build) {
    if (bad_batch_ && chance(0.14)) return sim::apply_fault(build, "columns_bridged:3");
    for (const auto& [name, in_a_thousand] : demo_faults) {
      const int places = find_named(sim::fault_catalogue(), name)->places;
      if (chance(in_a_thousand / 1000))
        return sim::apply_fault(build, places > 0 ? fmt::format("{}:{}", name, between(1, places)) : name);
    }
  }

  db::RunRecord test(sim::Build& build, const std::string& label, db::Timestamp at) {
    const int place = between(0, 7);
    sim::Build on_jig = build;
    if (place == 6 && chance(wear_)) on_jig.keypad.rows.open.set(3);
    VirtualSlot simulated(std::move(on_jig));
    std::stop_source stop;
    if (chance(0.004)) stop.request_stop();
    const bool is_early = db::local_text(at, "%H") < "11";
    db::RunRecord run = test_unit(sequence_, simulated.equipment, recorder_, ledger_,
                                  {.started_at = at,
                                   .station = place < 4 ? "bench-1" : "bench-2",
                                   .slot = place % 4 + 1,
                                   .operator_name = is_early ? "early shift" : "late shift",
                                   .order = order_.name,
                                   .label = label,
                                   .link = "sim",
                                   .jig = "sim",
                                   .software = software_version()},
                                  {stop.get_token()});
    build.saved = simulated.rig.use([](sim::Unit& unit) { return unit.saved(); });
    ++runs_;
    return run;
  }

  void make_unit(db::Timestamp at) {
    if (passed_ >= order_.quantity) open_next_order();
    const std::string label = fmt::format("PCB-{}-{:04}", order_.name, ++boards_ % 10'000);
    sim::Build build = healthy_unit();
    give_fault(build);
    db::RunRecord run = test(build, label, at);
    if (run.outcome != db::Outcome::pass) {
      const bool repaired = run.outcome != db::Outcome::fail || chance(0.85);
      const db::Note note{db::unit_name(run), repaired ? "rework" : "scrap", run.cause, "QA", at + 30s};
      if (run.outcome == db::Outcome::fail)
        store_.write([&](db::Connection& connection) { db::add_note(connection, note); });
      sim::Build again = healthy_unit();
      again.saved = build.saved;
      if (repaired) run = test(again, label, at + 1min);
    }
    passed_ += run.outcome == db::Outcome::pass ? 1 : 0;
  }

  db::Store& store_;
  DemoPlan plan_;
  db::Recorder recorder_;
  db::Ledger ledger_;
  std::mt19937 random_;
  db::Order order_;
  Sequence sequence_;
  std::size_t orders_ = 0;
  std::int64_t passed_ = 0;
  std::int64_t boards_ = 0;
  std::int64_t runs_ = 0;
  double wear_ = 0;
  bool bad_batch_ = false;
  bool had_bad_batch_ = false;
};

}  // namespace

std::int64_t fill_with_demo_data(db::Store& store, const Badge& badge, const DemoPlan& plan) {
  badge.require(store, Permission::plan_work, "add demonstration data");
  return DemoFactory(store, plan).work();
}

}  // namespace firstpass
