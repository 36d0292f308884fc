#include "station/quality/demo/demo_audit.hpp"

#include <random>

#include "db/production/calibrations.hpp"
#include "sequences/engine/engine.hpp"
#include "station/bench/simulated/virtual_slot.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/audit/studies.hpp"

namespace firstpass {
namespace {

std::string days_from_now(int days) { return db::day_text(db::wall_clock() + std::chrono::days(days)); }

}  // namespace

void add_demo_calibrations(db::Store& store, db::Timestamp at) {
  store.write([&](db::Connection& local) {
    for (int meter = 0; meter < 8; ++meter)
      db::add_calibration(
          local,
          {fmt::format("{} slot {} meter", meter < 4 ? "rack" : "bench-1", meter % 4 + 1),
           fmt::format("CAL-{}", 1101 + meter), days_from_now(meter == 7 ? 20 : 300), false, at, "QA"});
  });
}

void add_demo_finding(db::Store& store, db::Timestamp at) {
  store.write([&](db::Connection& local) {
    db::add_calibration(local, {"rack slot 2 meter", "CAL-1187", days_from_now(365), true, at, "QA"});
  });
}

std::int64_t add_demo_study(db::Recorder& recorder, db::Timestamp at, unsigned seed) {
  constexpr int poor_slot = 3;
  db::StudyPlan plan{"current", shipped_sequences_folder() / "vk204-25.lua", true, {}, {"1", "2", "3", "4"},
                     3};
  const Sequence sequence = require_sound(load_sequence_file(plan.sequence), {});
  std::mt19937 random(seed);
  std::map<std::string, sim::Build> units;
  for (int unit = 1; unit <= 10; ++unit)
    units.try_emplace(plan.units.emplace_back(fmt::format("STUDY-{}", unit)), *sequence.model)
        .first->second.lit_ma = std::normal_distribution(180.0, 12.0)(random);
  db::Store& store = recorder.store();
  if (store.read([&](db::Connection& local) { return db::plan_of_study(local, plan.name); })) return 0;
  store.write([&](db::Connection& local) { db::add_study(local, plan, "QA"); });
  db::Ledger ledger(recorder);
  std::int64_t runs = 0;
  for (int round = 0; round < plan.trials; ++round) {
    for (auto& [label, build] : units) {
      for (int slot = 1; slot <= 4; ++slot) {
        sim::Build on_jig = build;
        if (slot == poor_slot) on_jig.supply.leak_ohm = std::uniform_real_distribution(180.0, 300.0)(random);
        VirtualSlot simulated(on_jig);
        simulated.fit_meter();
        test_unit(sequence, simulated.equipment, recorder, ledger,
                  {.started_at = at + std::chrono::seconds(20) * runs++,
                   .purpose = db::Purpose::engineering,
                   .station = "bench-1",
                   .slot = slot,
                   .operator_name = "QA",
                   .label = label,
                   .link = "sim",
                   .jig = "sim",
                   .software = software_version(),
                   .study = plan.name});
        build.saved = simulated.rig.use([](sim::Unit& unit) { return unit.saved(); });
      }
    }
  }
  return runs;
}

}  // namespace firstpass
