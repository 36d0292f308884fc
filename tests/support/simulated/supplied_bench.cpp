#include "tests/support/simulated/supplied_bench.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass::test {
namespace {

class WatchedChannel final : public Channel {
 public:
  WatchedChannel(std::unique_ptr<Channel> channel, SupplyWire& wire)
      : channel_(std::move(channel)), wire_(wire) {}

  void open(DeadlineWatch& watch) override { channel_->open(watch); }
  void write(std::string_view bytes, DeadlineWatch& watch) override {
    wire_.sent.emplace_back(watch.now(), trimmed(bytes));
    if (wire_.breakdown.strikes()) {
      if (wire_.trouble == WireTrouble::broken) throw StationError("the wire broke");
      if (wire_.trouble == WireTrouble::lost) return;
      held_until_ = watch.now() + supply_reply_time * 5 / 4;
    }
    channel_->write(bytes, watch);
  }
  std::string read(Duration patience, DeadlineWatch& watch) override {
    const Instant deadline = watch.now() + patience;
    watch.sleep_until(std::min(held_until_, deadline));
    return watch.now() < held_until_ ? "" : channel_->read(deadline - watch.now(), watch);
  }

 private:
  std::unique_ptr<Channel> channel_;
  SupplyWire& wire_;
  Instant held_until_;
};

std::shared_ptr<SupplyProtocol> watched_protocol(const sim::Supply& device, SupplyWire& wire) {
  auto channel = std::make_unique<WatchedChannel>(sim::channel_to(device.instrument), wire);
  if (device.is_korad) return make_korad_supply("the supply", std::move(channel));
  return make_scpi_supply("the supply", std::move(channel));
}

}  // namespace

std::string SupplyWire::text() const {
  std::vector<std::string> commands;
  commands.reserve(sent.size());
  for (const auto& [at, command] : sent) commands.push_back(command);
  return join(commands, " | ");
}

SuppliedBench::SuppliedBench(const std::string& make, bool has_relay, const SupplySettings& settings)
    : device(make),
      protocol(watched_protocol(device, wire)),
      supply("the supply", protocol, settings, clock),
      roles(roles_of(has_relay ? jig.get() : nullptr)),
      channel_(settings.channel) {
  roles.add(supply);
  if (channel_ <= std::ssize(*device.outputs)) output().wire_to(rig, has_relay);
}

db::RunRecord SuppliedBench::run(const Sequence& sequence, const RunOptions& options) {
  wire.sent.clear();
  SlotEquipment equipment{clock, *link, roles, *person};
  return test_unit(sequence, equipment, recorder, ledger, {}, options);
}

}  // namespace firstpass::test
