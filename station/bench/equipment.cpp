#include "station/bench/equipment.hpp"

#include <random>

#include "db/production/ties.hpp"
#include "db/runs/run_reader.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/i2c_link.hpp"
#include "fixtures/link/serial_link.hpp"
#include "fixtures/link/usb_link.hpp"
#include "fixtures/sim/faults.hpp"

namespace firstpass {

namespace {

sim::Build build_good_unit(const Model& model, LinkKind link, const GoodUnit& good) {
  sim::Build build(model, link);
  build.version = good.version.value_or(build.version);
  build.boot_time = good.boot_time.value_or(build.boot_time);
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
    for (const db::RunRecord& run : db::runs_of_unit(connection, label, db::Detail::steps)) {
      for (const db::Write& write : run.writes) data = write.setting == "customer_data" ? write.value : data;
    }
    return data;
  }));
}

}  // namespace

LinkKind link_kind(const SlotPlan& plan, const Model& model) {
  const std::string& name = plan.is_simulated() ? plan.link.target : plan.link.scheme;
  if (name.empty()) return sim::usual_link(model);
  if (name == "usb") return LinkKind::usb;
  return name == "i2c" ? LinkKind::i2c : LinkKind::serial;
}

void require_fit(const SlotPlan& plan, const Model& model) {
  const LinkKind kind = link_kind(plan, model);
  // With usb_id the bridge may be a separate adapter, in front of any model.
  if (!model.has_link(kind) && !(kind == LinkKind::usb && plan.usb_id)) {
    throw BadInput(
        phrase("the {} cannot be tested over {}: choose another product, or correct the bench file",
               model.id(), plan.link.text()));
  }
  for (const std::string& unit : plan.units)
    build_unit(plan.unit_model.empty() ? model : model_named(plan.unit_model), kind, unit);
}

sim::Build build_unit(const Model& model, LinkKind link, const std::string& unit, const GoodUnit& good) {
  sim::Build build = build_good_unit(model, link, good);
  for (const std::string& entry : split(unit, '+')) {
    const std::string fault = trimmed(entry);
    if (fault.empty() || lower_case(fault) == "good") continue;
    const sim::Fault* optional =
        fault.starts_with('?') ? find_named(sim::fault_catalogue(), split(fault.substr(1), ':')[0]) : nullptr;
    if (optional == nullptr || optional->applies_to(model, link))
      sim::apply_fault(build, optional != nullptr ? fault.substr(1) : fault);
  }
  return build;
}

Equipment::Equipment(SlotPlan plan, Pace pace) : plan_(std::move(plan)) {
  if (pace == Pace::virtual_time && plan_.is_simulated()) {
    clock_ = std::make_unique<VirtualClock>();
  } else {
    clock_ = std::make_unique<RealClock>();
  }
  const Address& link = plan_.link;
  if (link.scheme == "serial") link_ = std::make_unique<SerialLink>(link.target);
  if (link.scheme == "usb") link_ = std::make_unique<UsbLink>(link.target, plan_.usb_id);
  if (link.scheme == "i2c") link_ = std::make_unique<I2cLink>(make_i2c_dev_bus(link.target), *clock_);
  if (plan_.is_simulated()) {
    rig_ = std::make_unique<sim::Rig>(*clock_, sim::Build(model_named("VK204-25")));
    link_ = rig_->make_link();
  }
  if (plan_.jig.scheme == "sim") jig_ = rig_->make_jig();
  if (plan_.jig.scheme == "firmata") {
    jig_ = std::make_unique<FirmataJig>(std::make_unique<SerialLink>(plan_.jig.target, firmata_baud),
                                        plan_.jig.target, plan_.wiring, *clock_);
  }
}

void Equipment::load_for(const Sequence& sequence, db::Ledger& ledger, const std::string& label,
                         const std::optional<std::string>& unit) {
  if (!rig_) return;
  sim::Build build = build_next(*sequence.model, unit, sequence.good_unit);
  if (build.lies.last_board_left_in && units_loaded_ > 1) return;
  const Bytes identity = stored_under_label(ledger, label);
  const bool is_blank = build.saved.identity == Bytes(identity.size(), 0xFF);
  if (is_blank && !build.lies.is_blank_board) build.saved.identity = identity;
  load(std::move(build));
}

void Equipment::load_next(const Model& model, const std::optional<std::string>& unit, const GoodUnit& good) {
  if (rig_) load(build_next(model, unit, good));
}

sim::Build Equipment::build_next(const Model& model, const std::optional<std::string>& unit,
                                 const GoodUnit& good) {
  const std::string planned = plan_.units.empty() ? "good" : plan_.units[units_loaded_ % plan_.units.size()];
  sim::Build build = build_unit(plan_.unit_model.empty() ? model : model_named(plan_.unit_model),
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

void Equipment::load(sim::Build build) {
  rig_->load(std::move(build));
  link_ = rig_->make_link();
}

}  // namespace firstpass
