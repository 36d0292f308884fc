// A unit on a serial port.
#include "fixtures/link/serial_link.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {

Driver serial_driver() {
  return {.key = "link",
          .scheme = "serial",
          .target = Target::terminal,
          .example = "serial:/dev/ttyUSB0",
          .fields = {{.name = "ttl_levels",
                      .type = FieldType::boolean,
                      .help = "A VFD2041 is wired at TTL levels here, so its silence is a fault.",
                      .fallback = Value::boolean(false)}},
          .read_keys = [](SlotPlan& plan) { plan.ttl_levels = plan.keys["ttl_levels"].is_true(); },
          .make = [](const SlotPlan& plan,
                     SlotParts& parts) { parts.link = std::make_unique<SerialLink>(plan.link.target); },
          .link_kind = [](const SlotPlan&, const Model&) { return LinkKind::serial; },
          .ports = {"serial", "Serial ports", [] { return with_scheme(list_device_nodes("/"), "serial"); }}};
}

}  // namespace firstpass
