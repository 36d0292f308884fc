#include "tests/support/simulated/faulty_equipment.hpp"

#include "fixtures/base/problems.hpp"

namespace firstpass::test {
namespace {

template <typename Interface>
class Breaking : public Interface {
 public:
  Breaking(std::unique_ptr<Interface> inner, Breakdown& breakdown)
      : inner_(std::move(inner)), breakdown_(breakdown) {}

 protected:
  const Interface& always() const { return *inner_; }
  Interface& unless_broken() {
    if (breakdown_.strikes()) throw StationError("the equipment broke down");
    return *inner_;
  }

 private:
  std::unique_ptr<Interface> inner_;
  Breakdown& breakdown_;
};

class BreakingLink final : public Breaking<Link> {
 public:
  using Breaking::Breaking;
  LinkKind kind() const override { return always().kind(); }
  void open(PortOwner owner) override { unless_broken().open(owner); }
  bool reach() override { return unless_broken().reach(); }
  bool write(ByteView bytes) override { return unless_broken().write(bytes); }
  Bytes read(std::size_t most, Instant deadline) override { return unless_broken().read(most, deadline); }
  void set_baud(Baud baud) override { unless_broken().set_baud(baud); }
  void set_address(I2cAddress address) override { unless_broken().set_address(address); }
};

class BreakingJig final : public Breaking<Jig> {
 public:
  using Breaking::Breaking;
  int sensed_outputs() const override { return always().sensed_outputs(); }
  void connect(const std::stop_token& stop) override { unless_broken().connect(stop); }
  void set_power(bool on) override { unless_broken().set_power(on); }
  void set_contact(Key key, bool closed) override { unless_broken().set_contact(key, closed); }
  OutputSet sense() override { return unless_broken().sense(); }
  void make_safe() override { unless_broken().make_safe(); }
};

class BreakingMeter final : public Breaking<Device>, public Meter {
 public:
  using Breaking::Breaking;
  void take_roles(Roles& roles) override { roles.meter = this; }
  void connect(const std::stop_token& stop) override { unless_broken().connect(stop); }
  void make_safe() override {}
  MeterReading read_meter() override { return roles_of(&unless_broken()).meter->read_meter(); }
  bool sees_unit_while_off() const override { return true; }
};

}  // namespace

std::unique_ptr<Device> meter_with_breakdown(std::unique_ptr<Device> meter, Breakdown& breakdown) {
  return std::make_unique<BreakingMeter>(std::move(meter), breakdown);
}
std::unique_ptr<Link> with_breakdown(std::unique_ptr<Link> link, Breakdown& breakdown) {
  return std::make_unique<BreakingLink>(std::move(link), breakdown);
}
std::unique_ptr<Jig> with_breakdown(std::unique_ptr<Jig> jig, Breakdown& breakdown) {
  return std::make_unique<BreakingJig>(std::move(jig), breakdown);
}

}  // namespace firstpass::test
