#include "station/bench/simulated/simulated_units.hpp"

#include <random>

#include "db/units/history_reader.hpp"
#include "db/units/ties.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/setting_faults.hpp"
#include "station/bench/slot_devices.hpp"
#include "station/files/model_files.hpp"

namespace firstpass {

namespace {

sim::Build build_good_unit(const Model& model, LinkKind link, const GoodUnit& good) {
  sim::Build build(model, link);
  build.version = good.version.value_or(build.version);
  build.boot_time = good.boot_time.value_or(build.boot_time);
  build.lit_ma = good.lit_ma;
  build.has_white_backlight = good.part.model != nullptr && good.part.has_white_backlight();
  if (good.part.has_wide_supply()) {
    constexpr double regulator_reserve = 1.5;
    build.rated = good.part.safe_range();
    build.usual_volts = good.part.usual_volts();
    build.has_switching_supply = good.part.has_switching_supply();
    build.supply.works_from = {build.rated.low.value - regulator_reserve};
  }
  if (!good.probes) return build;
  build.probes.clear();
  Byte number = 0;
  for (const GoodUnit::Probe& probe : *good.probes)
    build.probes.push_back({.family = probe.family, .number = ++number, .celsius = probe.celsius});
  return build;
}

/// What the board with this label was last seen to store; nothing if it never was.
Bytes stored_under_label(db::Ledger& ledger, const std::string& label) {
  if (label.empty()) return {};
  const std::optional<db::Issued> printed = ledger.catch_up_on(label);
  return to_bytes(ledger.read([&](db::Connection& connection) {
    const std::vector<db::Tie> ties = db::ties_of_label(connection, label);
    if (ties.empty()) return printed ? printed->data : std::string();
    if (!ties[0].proved_at) return std::string();
    std::string data = ties[0].data;
    // Data that does not name the unit is not in the ledger.
    if (!data.empty()) return data;
    const db::History unit = db::history_of_board(connection, "", label);
    for (const db::Fact& fact : unit.facts()) {
      if (fact.run.settings.contains("customer_data")) data = fact.run.settings.at("customer_data");
    }
    return data;
  }));
}

}  // namespace

sim::Build build_unit(const Model& model, LinkKind link, const std::string& unit, const GoodUnit& good) {
  sim::Build build = build_good_unit(model, link, good);
  for (const std::string& entry : split(unit, '+')) {
    const std::string fault = trimmed(entry);
    if (fault.empty() || lower_case(fault) == "good") continue;
    const sim::Fault* optional = nullptr;
    for (const auto* list : {&sim::fault_catalogue(), &sim::setting_faults()}) {
      if (fault.starts_with('?') && optional == nullptr)
        optional = find_named(*list, split(fault.substr(1), ':')[0]);
    }
    if (optional == nullptr || optional->applies_to(model, link))
      sim::apply_fault(build, optional != nullptr ? fault.substr(1) : fault);
  }
  return build;
}

bool SimulatedUnits::load_for(const Sequence& sequence, db::Ledger& ledger, const std::string& label,
                              const std::optional<std::string>& unit) {
  sim::Build build = build_next(*sequence.model, unit, sequence.good_unit);
  if (build.lies.last_board_left_in && units_loaded_ > 1) return false;
  const Bytes identity = stored_under_label(ledger, label);
  const bool is_blank = build.saved.identity == Bytes(identity.size(), 0xFF);
  if (is_blank && !build.lies.is_blank_board) build.saved.identity = identity;
  rig_.load(std::move(build));
  return true;
}

sim::Build SimulatedUnits::build_next(const Model& model, const std::optional<std::string>& unit,
                                      const GoodUnit& good) {
  const std::string planned = plan_.units.empty() ? "good" : plan_.units[units_loaded_ % plan_.units.size()];
  sim::Build build = build_unit(plan_.unit_model.empty() ? model : model_at_hand(plan_.unit_model),
                                link_kind(plan_, model), unit.value_or(planned), good);
  // Probes differ a little from unit to unit, so that charts of simulated runs have a spread. The first
  // unit, and any that was asked for or described, is exactly the one that coverage tests.
  if (units_loaded_ > 0 && !unit && !good.probes) {
    std::mt19937 random(static_cast<unsigned>(units_loaded_));
    for (sim::Probe& probe : build.probes) probe.celsius += std::normal_distribution(0.0, 0.6)(random);
  }
  ++units_loaded_;
  return build;
}

}  // namespace firstpass
