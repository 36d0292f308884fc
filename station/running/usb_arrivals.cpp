#include "station/running/usb_arrivals.hpp"

#include <utility>

namespace firstpass {

Arrivals::Arrivals(const Bench& bench, Look look) : bench_(bench), look_(std::move(look)) {
  int number = 0;
  for (const SlotPlan& plan : bench.slots) {
    ++number;
    // What is there at the start has not arrived: it may be a tested unit that was left.
    if (plan.link.scheme == "usb" && (plan.jig.scheme == "manual" || !plan.wiring.power_pin))
      occupied_[number] = true;
  }
}

std::vector<int> Arrivals::look(const std::function<bool(int)>& is_busy) {
  std::vector<int> arrived;
  for (auto& [number, occupied] : occupied_) {
    const SlotPlan& plan = bench_.slots.at(number - 1);
    const bool busy = is_busy(number);
    const std::optional<UsbDevice> device = busy ? std::nullopt : look_(plan.link.target);
    const bool has_module = device && (device->id.is_display_module() || device->id == plan.usb_id);
    if (!std::exchange(occupied, busy || has_module) && has_module) arrived.push_back(number);
  }
  return arrived;
}

}  // namespace firstpass
