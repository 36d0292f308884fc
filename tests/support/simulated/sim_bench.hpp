// One simulated slot on the virtual clock, with the engine and a database, and no threads.
#pragma once

#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/sim_operator.hpp"
#include "sequences/engine/engine.hpp"
#include "sequences/lua/loader.hpp"
#include "station/bench/slot_devices.hpp"

namespace firstpass::test {

/// The text of the model's shipped sequence.
std::string shipped_text(const std::string& model);
/// A whole sequence around these steps; `more` goes among its keys.
std::string sequence_of(const std::string& steps, const std::string& model = "VK204-25",
                        const std::string& more = {});
/// Throws, with the problems, unless it loads.
Sequence loaded(const std::string& text, const db::Params& params = {});

class SimBench {
 public:
  explicit SimBench(const std::string& database = ":memory:", const std::string& vfs = {});

  /// `faults` as a bench file has them. Without a link, the model's usual one.
  void load(const std::string& model, const std::string& faults = {},
            std::optional<LinkKind> kind = std::nullopt);
  void load(sim::Build build);

  /// Tests the unit that is loaded; at first that is a good VK204-25.
  db::RunRecord test(const std::string& text, db::RunRecord header = {}, const RunOptions& options = {});
  db::RunRecord test_steps(const std::string& steps, const std::string& more = {});
  db::RunRecord test_shipped() { return test(shipped_text(unit().build().model->id())); }

  void fit_meter();
  Roles roles() const;

  sim::Unit& unit() {
    return *rig.use([](sim::Unit& one) { return &one; });
  }
  bool is_safe() { return !unit().is_powered() && unit().contacts().none(); }

  VirtualClock clock;
  sim::Rig rig;
  std::unique_ptr<Link> link = rig.make_link();
  std::unique_ptr<Jig> jig = rig.make_jig();  ///< null for a manual jig
  std::unique_ptr<Device> meter;              ///< null until one is fitted
  std::unique_ptr<Operator> person = std::make_unique<sim::SimOperator>(rig);
  Duration off_time = usual_power_off;  ///< as a slot remembers it
  Assumptions assumed;
  db::Store store;
  db::Recorder recorder{store, db::Kind::simulated};
  db::Ledger ledger{recorder};
};

/// "pass", or "fail at keypad_loop: row 3 is open...", for comparing and for failure messages.
std::string verdict_of(const db::RunRecord& run);
/// The final attempt at the first step of this kind or name.
const db::Attempt& step_of(const db::RunRecord& run, const std::string& kind_or_name);
const db::Write& write_of(const db::RunRecord& run, const std::string& setting);
/// All that was sent to the unit, in hexadecimal.
std::string sent_in(const db::RunRecord& run);

}  // namespace firstpass::test
