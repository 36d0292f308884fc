// A unit on an I²C bus of this computer.
#include "fixtures/link/i2c_link.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {

Driver i2c_driver() {
  return {.key = "link",
          .scheme = "i2c",
          .target = Target::device,
          .example = "i2c:/dev/i2c-1",
          .make =
              [](const SlotPlan& plan, SlotParts& parts) {
                parts.link = std::make_unique<I2cLink>(make_i2c_dev_bus(plan.link.target), parts.clock);
              },
          .link_kind = [](const SlotPlan&, const Model&) { return LinkKind::i2c; },
          .ports = {"i2c", "I²C buses", [] { return with_scheme(list_device_nodes("/"), "i2c"); }}};
}

}  // namespace firstpass
