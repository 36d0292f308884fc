// Fails the Nth operation of a whole run, for every N, and checks the promises each time.
#include <set>
#include <utility>

#include "db/runs/run_reader.hpp"
#include "db/upkeep/integrity.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/meter/sim_meter.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/faulty_disk.hpp"
#include "tests/support/simulated/faulty_equipment.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(sweep_suite)

enum class Part { link, jig, meter, disk };

class Sweep {
 public:
  Sweep(std::string model, std::string fault, Part part)
      : model_(std::move(model)), fault_(std::move(fault)), part_(part) {
    disk_.fails = [this] { return part_ == Part::disk && breakdown_.strikes(); };
    if (part == Part::jig) bench_.jig = with_breakdown(std::move(bench_.jig), breakdown_);
    if (part == Part::meter) bench_.meter = meter_with_breakdown(sim::make_meter(bench_.rig), breakdown_);
  }

  /// Returns how many operations a run has.
  std::int64_t run(bool lasting) {
    std::int64_t at = 1;
    for (; try_at(at, lasting); ++at) {
    }
    BOOST_TEST(join(bench_.store.read(db::check_integrity).problems) == "");
    return at - 1;
  }

 private:
  db::RunRecord test_once() {
    SlotEquipment equipment{bench_.clock, *bench_.link, bench_.roles(), *bench_.person};
    return test_unit(sequence_, equipment, bench_.recorder, bench_.ledger, {});
  }

  /// False once the run has ended before the breakdown.
  bool try_at(std::int64_t at, bool lasting) {
    bench_.load(model_, fault_);
    if (part_ == Part::link) bench_.link = with_breakdown(std::move(bench_.link), breakdown_);
    breakdown_ = {at, lasting};
    const db::RunRecord broken = test_once();
    const bool struck = std::exchange(breakdown_, {}).operations >= at;
    const sim::Settings left = bench_.unit().saved();
    const bool left_safe = bench_.is_safe();
    const db::RunRecord next = test_once();

    // The station's trouble is never the unit's failure; a run that got over it must be whole.
    const db::Outcome due = fault_.empty() ? db::Outcome::pass : db::Outcome::fail;
    const bool got_over_it = broken.outcome == due && broken.failed_step == next.failed_step &&
                             left == bench_.unit().saved() && stored_outcome(broken) == name_of(due);
    const bool is_error = broken.outcome == db::Outcome::error;
    const bool kept =
        (is_error || got_over_it) && next.outcome == due && (fault_.empty() || left.lock == 0) &&
        (left_safe || (part_ == Part::jig && contains(broken.message, "switch it off by hand"))) &&
        serial_is_sound(broken, next, left);
    BOOST_TEST_REQUIRE(kept, "operation " << at << (lasting ? ", lastingly: " : ": ") << verdict_of(broken)
                                          << "; then " << verdict_of(next));
    return struck;
  }

  std::string stored_outcome(const db::RunRecord& run) {
    return bench_.store.read([&](db::Connection& c) {
      return c.text("SELECT outcome FROM runs WHERE uuid = ?1", {run.uuid}).value_or("nothing");
    });
  }

  bool serial_is_sound(const db::RunRecord& broken, const db::RunRecord& next, const sim::Settings& left) {
    const bool held_it = !left.identity.empty() && left.identity == bench_.unit().saved().identity;
    const bool is_fresh =
        serials_.insert(next.serial).second &&
        (broken.serial.empty() || broken.serial == next.serial || serials_.insert(broken.serial).second);
    return is_fresh && (!held_it || broken.serial == next.serial);
  }

  std::string model_;
  std::string fault_;
  Part part_;
  Sequence sequence_ = loaded(shipped_text(model_));
  Breakdown breakdown_;
  Folder folder_;
  FaultyDisk disk_;
  SimBench bench_{part_ == Part::disk ? folder_ / "db" : ":memory:", FaultyDisk::name};
  std::set<std::string> serials_;
};

void sweep(Part part, std::int64_t fewest_operations) {
  for (const char* model : {"VK204-25", "VK202-25-classic", "VFD2041", "AV204"}) {
    for (const char* fault : {"", "dot_dead"}) {
      for (const bool lasting : {false, true}) {
        BOOST_TEST_CONTEXT(model << " " << fault) {
          const std::int64_t operations = Sweep(model, fault, part).run(lasting);
          BOOST_TEST_MESSAGE(model << ": " << operations << " operations");
          BOOST_TEST(operations >= fewest_operations);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(any_operation_of_the_link_may_fail) { sweep(Part::link, 100); }
BOOST_AUTO_TEST_CASE(any_operation_of_the_jig_may_fail) { sweep(Part::jig, 8); }
BOOST_AUTO_TEST_CASE(any_operation_of_the_meter_may_fail) { sweep(Part::meter, 4); }
BOOST_AUTO_TEST_CASE(any_operation_of_the_disk_may_fail) { sweep(Part::disk, 30); }

/// What was on the disk, on the unit and before the operator's eyes when the power went.
struct Moment {
  Folder disk;
  sim::Settings unit;
  std::vector<std::string> verdicts_shown;
};

void check_after_power_cut(const Moment& moment) {
  SimBench bench(moment.disk / "db");
  const db::IntegrityReport integrity = bench.store.read(db::check_integrity);
  BOOST_TEST_REQUIRE((integrity.problems.empty() && integrity.open_runs == 0), join(integrity.problems));
  const Words stored = bench.store.read(
      [](db::Connection& c) { return c.texts("SELECT uuid FROM runs WHERE outcome = 'pass' ORDER BY id"); });
  BOOST_TEST_REQUIRE(
      (stored.size() >= moment.verdicts_shown.size() &&
       std::equal(moment.verdicts_shown.begin(), moment.verdicts_shown.end(), stored.begin())));
  sim::Build build(model_named("VK204-25"));
  build.saved = moment.unit;
  bench.load(build);
  const db::RunRecord retest = bench.test_shipped();
  BOOST_TEST_REQUIRE(verdict_of(retest) == "pass");
  if (moment.unit.identity[0] != 0xFF)
    BOOST_TEST_REQUIRE(retest.serial == trimmed(to_text(moment.unit.identity)));
  if (moment.unit.identity[0] == 0xFF)
    BOOST_TEST_REQUIRE(retest.serial > fmt::format("VK{:06}", moment.verdicts_shown.size()));
}

BOOST_AUTO_TEST_CASE(a_power_cut_at_any_disk_operation_loses_no_verdict_and_no_serial) {
  const Folder folder;
  FaultyDisk disk;
  SimBench bench(folder / "db", FaultyDisk::name);
  std::mt19937 random(3);
  Words shown;
  std::deque<Moment> moments;
  const auto cut = [&] {
    Moment& moment = moments.emplace_back();
    disk.copy_as_after_power_cut(moment.disk.path(), moments.size() % 2 == 0 ? &random : nullptr);
    moment.unit = bench.unit().saved();
    moment.verdicts_shown = shown;
    return false;
  };
  disk.fails = cut;
  for (int unit = 0; unit < 2; ++unit) {
    bench.load("VK204-25");
    shown.push_back(bench.test_shipped().uuid);
    cut();
    cut();
  }
  disk.fails = nullptr;
  BOOST_TEST(moments.size() > 100U);
  for (const Moment& moment : moments) check_after_power_cut(moment);
}

BOOST_AUTO_TEST_SUITE_END()
