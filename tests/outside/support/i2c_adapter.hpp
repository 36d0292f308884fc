// A USB-to-I²C adapter for the kernel's i2c-tiny-usb driver, with a simulated unit on its bus.
#pragma once

#include "fixtures/sim/rig.hpp"
#include "tests/outside/support/background.hpp"
#include "tests/outside/support/socket.hpp"

namespace firstpass::test {

/// It speaks the usbredir protocol to QEMU, and is plugged into the guest for as long as it lives.
class I2cAdapter {
 public:
  I2cAdapter(const std::string& socket_path, sim::Rig& rig);

 private:
  struct Request;

  void serve_packet();
  void send_packet(std::uint32_t type, ByteView id, ByteView body) const;
  Bytes answer_control(const Bytes& packet);
  /// What to send back, or nothing for a request that it does not know.
  std::optional<Bytes> obey(const Request& request);
  Bytes transfer(const Request& request);

  sim::Rig& rig_;
  Socket qemu_;
  bool acknowledged_ = false;
  std::optional<Background> serving_;
};

}  // namespace firstpass::test
