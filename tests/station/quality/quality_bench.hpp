// One simulated bench with QA beside it, for the suites on holds, repairs and jig wear.
#pragma once

#include "db/production/orders.hpp"
#include "db/units/wording.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/repair_work.hpp"
#include "station/quality/unit_decisions.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct QualityFolder {
  Folder folder;
};

struct QualityBench : QualityFolder, SimBench {
  QualityBench() : SimBench(folder / "db") {}

  /// Loads the board with this label, as its last run left it, and with these faults.
  db::RunRecord test_board(const std::string& label, const std::string& faults = {},
                           const RunOptions& options = {}) {
    sim::Build build(model_named("VK204-25"));
    for (const std::string& fault : split(faults, '+')) {
      if (!fault.empty()) sim::apply_fault(build, fault);
    }
    if (boards.contains(label)) build.saved = boards.at(label);
    load(build);
    db::RunRecord header = next;
    header.label = scans_labels ? label : "";
    db::RunRecord run = test(sequence_of(steps, "VK204-25", keys), header, options);
    boards.insert_or_assign(label, unit().saved());
    return run;
  }
  /// "pass", "fail", or the cause of any other end.
  std::string outcome(const std::string& label, const std::string& faults = {}) {
    const db::RunRecord run = test_board(label, faults);
    const bool is_judged = run.outcome == db::Outcome::pass || run.outcome == db::Outcome::fail;
    return is_judged ? std::string(name_of(run.outcome)) : run.cause;
  }
  void repair(const std::string& name, const std::string& action = "Resoldered",
              const std::string& part = "J2") {
    record_repair(store, qa, Scope::station, name, action, part);
  }
  ReportSource source() { return {store.path(), qa}; }
  std::string objection_to(const std::string& name) {
    return store.read(
        [&](db::Connection& c) { return db::objection_to(reports::load_history(c, name).standing); });
  }
  std::string last_audit() {
    const db::AuditEntry entry = store.read(db::audit_trail).back();
    return entry.who + " " + entry.action + ": " + entry.detail;
  }

  std::string steps = "recover {}, write_identity { serial = 'VK{n:3}' }, keypad_loop {}";
  std::string keys;
  db::RunRecord next{.station = "bench", .order = "A"};
  bool scans_labels = true;
  std::map<std::string, sim::Settings> boards;
  Badge qa = Badge::sign_in(store, "inspector");
};
