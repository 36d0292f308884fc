#include "station/quality/demo/demo_data.hpp"

#include <random>
#include <utility>

#include "db/production/golden.hpp"
#include "db/production/orders.hpp"
#include "db/quality/jigs/services.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/recording.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "reports/runs/dates.hpp"
#include "sequences/engine/engine.hpp"
#include "station/bench/simulated/virtual_slot.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/demo/demo_audit.hpp"
#include "station/quality/demo/demo_route.hpp"

namespace firstpass {
namespace {

using namespace std::chrono_literals;

struct Product {
  const char* model;
  const char* customer;
};
constexpr std::array<Product, 3> demo_products{
    {{"VK204-25", "Customer A"}, {"LK204-25", "Customer B"}, {"VK204-25", "Customer C"}}};

struct DemoRepair {
  const char* action;
  const char* part;
};
struct DemoFault {
  const char* name;
  double in_a_thousand;
  DemoRepair cure;
};
constexpr DemoRepair header_resoldered{"Resoldered", "keypad header"};
constexpr DemoRepair controller_reflowed{"Reflowed", "controller"};
constexpr std::array<DemoFault, 13> demo_faults{
    {{"row_open", 7, header_resoldered},
     {"columns_bridged", 6, {"Removed a solder bridge", "keypad header"}},
     {"rows_bridged", 3, {"Removed a solder bridge", "keypad header"}},
     {"key_stuck", 2, header_resoldered},
     {"output_stuck_high", 6, {"Replaced", "output resistor"}},
     {"outputs_bridged", 3, {"Removed a solder bridge", "output header"}},
     {"dot_dead", 7, {"Replaced", "glass"}},
     {"brightness_stuck", 2, {"Replaced", "dimming transistor"}},
     {"one_wire_open", 4, {"Resoldered", "1-Wire header"}},
     {"probe_unpowered", 2, {"Resoldered", "1-Wire header"}},
     {"dead", 3, {"Replaced", "regulator"}},
     {"blank_version", 2, controller_reflowed},
     {"baud_not_saved", 1, controller_reflowed}}};
constexpr int bad_lot = 4471;
constexpr DemoRepair bad_lot_cure{"Replaced", "keypad header, lot 4471"};
constexpr DemoRepair first_guess{"Cleaned the board", ""};

// Places count from 0, through the four slots of each bench.
constexpr int demo_places = 8;
constexpr int worn_place = 6;
constexpr int demo_service_every = 2000;

db::SlotPlace demo_slot(int place) { return {place < 4 ? "bench-1" : "bench-2", place % 4 + 1}; }

class DemoFactory {
 public:
  DemoFactory(db::Store& store, const DemoPlan& plan)
      : store_(store),
        plan_(plan),
        recorder_(store, db::Kind::simulated),
        ledger_(recorder_),
        random_(plan.seed) {}

  std::int64_t work() {
    constexpr std::size_t days_between_checks = 5;
    const std::vector<int> days = working_days();
    set_up_benches();
    add_demo_calibrations(store_, morning_of(days.front() + 1));
    const DemoDay work_route =
        demo_route(recorder_, days.size(), std::max(1, plan_.units_a_day / 10), plan_.seed);
    for (std::size_t day = 0; day < days.size(); ++day) {
      const db::Timestamp morning = morning_of(days[day]);
      if (day == days.size() / 2) service_jigs(morning - 40min);
      if (day % days_between_checks == 0) check_slots(morning - 20min);
      // A lot lasts a week, and the bad one comes on the last whole day.
      const auto days_left = static_cast<int>(days.size() - 1 - day);
      take_headers_from(bad_lot - (days_left + 4) / 5);
      runs_ += work_route(day, morning);
      work_shift(days[day], morning, 8h);
    }
    runs_ += add_demo_study(recorder_, morning_of(days.back()) + 9h, plan_.seed);
    add_demo_finding(store_, morning_of(days.back()) + 10h);
    const db::Timestamp now = db::wall_clock();
    needs_bad_glass_ = is_last_day_ = true;
    work_shift(0, now - 4h - 5min, 4h);
    check_slot(worn_place, true, now - 1min);
    return runs_;
  }

 private:
  static db::Timestamp morning_of(int days_ago) {
    return reports::parse_moment(fmt::format("{}d", days_ago), reports::Edge::start) + 7h;
  }

  void work_shift(int days_ago, db::Timestamp start, std::chrono::hours length) {
    wear_ = std::max(0.0, 0.3 - 0.012 * days_ago);
    const auto units = std::max<std::int64_t>(1, plan_.units_a_day * length / 8h);
    for (int unit = 0; unit < units; ++unit) make_unit(start + db::Micros(length) * unit / units);
  }

  void take_headers_from(int lot) {
    lot_ = lot;
    for (const int place : {0, demo_places - 1})
      ledger_.use_lot(demo_slot(place).station, "header", fmt::format("H-{}", lot));
  }

  /// As days ago, oldest first.
  std::vector<int> working_days() const {
    std::vector<int> days;
    for (int days_ago = 7 * plan_.weeks; days_ago >= 1; --days_ago) {
      if (db::local_text(morning_of(days_ago), "%u") <= "5") days.push_back(days_ago);
    }
    return days;
  }

  void set_up_benches() {
    const std::filesystem::path file = shipped_sequences_folder() / (lower_case(golden_.model) + ".lua");
    golden_sequence_ = require_sound(load_sequence_file(file), file.parent_path());
    store_.write([this](db::Connection& connection) {
      db::register_golden(connection, golden_, "QA");
      for (int place = 0; place < demo_places; ++place)
        db::state_service_interval(connection, demo_slot(place).station, demo_service_every);
    });
  }

  /// The second bench is forgotten.
  void service_jigs(db::Timestamp at) {
    store_.write([at](db::Connection& connection) {
      for (int place = 0; place < demo_places / 2; ++place)
        db::add_service(connection, {demo_slot(place), "Contacts cleaned", "maintenance", at});
    });
  }

  void check_slots(db::Timestamp at) {
    for (int place = 0; place < demo_places; ++place) check_slot(place, false, at + 1min * place);
  }

  void check_slot(int place, bool has_open_contact, db::Timestamp at) {
    sim::Build build(*golden_sequence_.model);
    const db::RunRecord run =
        test_in_slot(golden_sequence_, build, place, has_open_contact,
                     {.started_at = at, .purpose = db::Purpose::golden, .label = golden_.name}, {});
    store_.write([&](db::Connection& connection) { db::record_golden_check(connection, golden_, run); });
  }

  bool chance(double share) { return std::bernoulli_distribution(share)(random_); }
  int between(int least, int most) { return std::uniform_int_distribution(least, most)(random_); }

  void open_next_order() {
    const Product& product = demo_products.at(orders_ % demo_products.size());
    const auto taken = std::ssize(store_.read(db::all_orders)) - 1;  // One is the route's.
    order_ = {fmt::format("{:06}", 4701 + taken),
              product.model,
              std::int64_t{plan_.units_a_day} * between(3, 6),
              {{"customer", product.customer}}};
    store_.write([this](db::Connection& connection) { db::store_order(connection, order_); });
    const std::filesystem::path file = shipped_sequences_folder() / (lower_case(product.model) + ".lua");
    std::string text = load_sequence_file(file).sequence.value().text->files.at(0).text;
    text.insert(text.find("check_module_type"), "record_lot { part = \"header\" },\n    ");
    sequence_ =
        require_sound(load_sequence_text(file, text, {order_.params, "", order_.name}), file.parent_path());
    passed_ = 0;
    ++orders_;
  }

  sim::Build healthy_unit() {
    sim::Build build(*sequence_.model);
    build.boot_time = from_seconds(std::normal_distribution(0.250, 0.012)(random_));
    build.probes[0].celsius = std::normal_distribution(23.5, 1.6)(random_);
    return build;
  }

  /// Returns what would cure it; null if the unit stays good.
  const DemoRepair* give_fault(sim::Build& build) {
    if (lot_ == bad_lot && chance(0.2)) {
      sim::apply_fault(build, "columns_bridged:3");
      return &bad_lot_cure;
    }
    for (const DemoFault& fault : demo_faults) {
      if (!chance(fault.in_a_thousand / 1000)) continue;
      const int places = find_named(sim::fault_catalogue(), fault.name)->places;
      sim::apply_fault(build, places > 0 ? fmt::format("{}:{}", fault.name, between(1, places)) : fault.name);
      return &fault.cure;
    }
    return nullptr;
  }

  db::RunRecord test_in_slot(const Sequence& sequence, sim::Build& build, int place, bool has_open_contact,
                             db::RunRecord header, const std::stop_token& stop) {
    sim::Build on_jig = build;
    if (has_open_contact) on_jig.keypad.rows.open.set(3);
    VirtualSlot simulated(std::move(on_jig));
    // A look takes time, so the camera sees only the units whose pictures tell something.
    if (shows_on_camera_) simulated.fit_camera(sim::small_view());
    header.station = demo_slot(place).station;
    header.slot = demo_slot(place).slot;
    header.operator_name = db::local_text(header.started_at, "%H") < "11" ? "early shift" : "late shift";
    header.link = header.jig = "sim";
    header.software = software_version();
    db::RunRecord run =
        test_unit(sequence, simulated.equipment, recorder_, ledger_, std::move(header), {stop});
    build.saved = simulated.rig.use([](sim::Unit& unit) { return unit.saved(); });
    ++runs_;
    return run;
  }

  db::RunRecord test(sim::Build& build, const std::string& label, db::Timestamp at) {
    const int place = between(0, demo_places - 1);
    std::stop_source stop;
    if (chance(0.004)) stop.request_stop();
    return test_in_slot(sequence_, build, place, place == worn_place && chance(wear_),
                        {.started_at = at, .order = order_.name, .label = label}, stop.get_token());
  }

  /// `make` gives a fact that follows the unit's history.
  template <typename Make>
  void add_fact(const db::RunRecord& run, db::Timestamp at, Make make) {
    store_.write([&](db::Connection& connection) {
      db::Fact fact = make(db::history_of_board(connection, run.serial, run.label));
      fact.at = at;
      db::record_facts(connection, {fact});
    });
  }

  void repair(const db::RunRecord& run, const DemoRepair& what, db::Timestamp at) {
    add_fact(run, at, [&](const db::History& unit) {
      return db::repair_after(unit, *unit.find(run.uuid), "repair bench", what.action, what.part);
    });
  }

  /// False if the unit is not tested again. `cure` becomes null once it has been applied.
  bool deal_with_failure(const db::RunRecord& run, sim::Build& build, const DemoRepair*& cure) {
    const db::Timestamp at = run.started_at + 30s;
    if (cure == nullptr) return true;  // The repair bench finds nothing wrong.
    if (is_last_day_) return false;
    if (chance(0.1)) {
      add_fact(run, at, [&](const db::History& unit) {
        return db::next_fact(unit, db::FactKind::scrap, "QA", run.cause);
      });
      return false;
    }
    const bool is_right = chance(0.85);
    repair(run, is_right ? *cure : first_guess, at);
    if (!is_right) return true;
    const sim::Settings saved = build.saved;
    build = healthy_unit();
    build.saved = saved;
    cure = nullptr;
    return true;
  }

  void make_unit(db::Timestamp at) {
    constexpr int most_runs = 4;
    if (passed_ >= order_.quantity) open_next_order();
    const std::string label = fmt::format("PCB-{}-{:04}", order_.name, ++boards_ % 10'000);
    sim::Build build = healthy_unit();
    const DemoRepair* cure = give_fault(build);
    if (std::exchange(needs_bad_glass_, false) && cure == nullptr) {
      sim::apply_fault(build, "dot_dead");
      cure = &find_named(demo_faults, "dot_dead")->cure;
    }
    shows_on_camera_ = cure != nullptr && std::string_view(cure->part) == "glass";
    db::RunRecord run = test(build, label, at);
    for (int runs = 1; runs < most_runs && run.outcome != db::Outcome::pass; ++runs) {
      if (run.outcome == db::Outcome::fail && !deal_with_failure(run, build, cure)) break;
      run = test(build, label, at + 1min * runs);
    }
    passed_ += run.outcome == db::Outcome::pass ? 1 : 0;
    shows_on_camera_ = false;
  }

  db::Store& store_;
  DemoPlan plan_;
  db::Recorder recorder_;
  db::Ledger ledger_;
  std::mt19937 random_;
  db::Order order_;
  Sequence sequence_;
  db::GoldenUnit golden_{"GOLDEN-1", "VK204-25", ""};
  Sequence golden_sequence_;
  std::size_t orders_ = 0;
  std::int64_t passed_ = 0;
  std::int64_t boards_ = 0;
  std::int64_t runs_ = 0;
  double wear_ = 0;
  int lot_ = 0;
  bool is_last_day_ = false;
  bool needs_bad_glass_ = false;  ///< so that even a little data has a picture
  bool shows_on_camera_ = false;
};

}  // namespace

std::int64_t fill_with_demo_data(db::Store& store, const Badge& badge, const DemoPlan& plan) {
  badge.require(store, Permission::plan_work, "add demonstration data");
  return DemoFactory(store, plan).work();
}

}  // namespace firstpass
