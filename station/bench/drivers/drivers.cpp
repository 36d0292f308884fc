#include "station/bench/drivers/drivers.hpp"

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

BadKey no_such_driver(std::string_view key, const Address& address) {
  std::vector<std::string> examples;
  for (const Driver& driver : all_drivers()) {
    if (driver.key == key) examples.emplace_back(driver.example);
  }
  const std::string last = examples.back();
  examples.pop_back();
  return {std::string(key),
          fmt::format("the {} \"{}\" is none of {} and {}", key, address.text(), join(examples), last)};
}

}  // namespace

std::vector<Driver>& all_drivers() {
  static std::vector<Driver> drivers{
      serial_driver(),           usb_driver(),
      firmata_driver(),          i2c_driver(),
      v4l2_camera_driver(),      stream_camera_driver(),
      manual_jig_driver(),       simulated_link_driver(),
      simulated_jig_driver(),    simulated_camera_driver(),
      scpi_supply_driver(),      korad_supply_driver(),
      simulated_supply_driver(), ina226_driver(),
      ina219_driver(),           supply_meter_driver(),
      simulated_meter_driver(),
  };
  return drivers;
}

const Driver* find_driver(std::string_view key, const Address& address) {
  for (const Driver& driver : all_drivers()) {
    if (driver.key == key && driver.scheme == address.scheme) return &driver;
  }
  return nullptr;
}

const Driver& driver_for(std::string_view key, const Address& address) {
  const Driver* driver = find_driver(key, address);
  if (driver == nullptr) throw no_such_driver(key, address);
  const std::string problem = driver->target_problem != nullptr ? driver->target_problem(address.target) : "";
  if (!problem.empty()) throw BadKey(std::string(key), problem);
  if (driver->target != Target::option && driver->has_port() == address.target.empty())
    throw no_such_driver(key, address);
  return *driver;
}

std::vector<Attached> with_scheme(std::vector<Attached> attached, std::string_view scheme) {
  std::erase_if(attached,
                [scheme](const Attached& one) { return Address::parse(one.address).scheme != scheme; });
  return attached;
}

}  // namespace firstpass
