// A USB module, on the physical port that it is plugged into.
#include "fixtures/link/usb_link.hpp"
#include "station/bench/drivers/drivers.hpp"

namespace firstpass {
namespace {

void read_usb_id(SlotPlan& plan) {
  plan.usb_id = UsbId::parse(plan.keys["usb_id"].string);
  if (plan.keys["usb_id"].is_set() && !plan.usb_id)
    throw BadKey("usb_id", "write usb_id as VID:PID in hexadecimal, such as \"0403:6001\"");
}

std::string usb_port_problem(const std::string& port) {
  if (is_usb_port_name(port)) return {};
  return "a USB link names a physical port, as in usb:1-1.2; 'firstpass ports' lists them";
}

}  // namespace

Driver usb_driver() {
  return {
      .key = "link",
      .scheme = "usb",
      .target = Target::device,
      .example = "usb:1-1.2",
      .remark = "the physical port",
      .fields = {{.name = "usb_id",
                  .type = FieldType::text,
                  .help = "Another VID:PID to take for a module, such as \"0403:6001\"."}},
      .read_keys = read_usb_id,
      .target_problem = usb_port_problem,
      .make = [](const SlotPlan& plan,
                 SlotParts& parts) { parts.link = std::make_unique<UsbLink>(plan.link.target, plan.usb_id); },
      .link_kind = [](const SlotPlan&, const Model&) { return LinkKind::usb; },
      .ports = {"usb", "USB modules", list_usb_modules}};
}

}  // namespace firstpass
