// The client's end of a connection to a program that a check has started.
#pragma once

#include <string>

#include "fixtures/base/bytes.hpp"
#include "fixtures/link/posix/device_file.hpp"

namespace firstpass::test {

/// Connecting waits for the program to listen. A wait that lasts two minutes throws, as does a hang-up.
class Socket {
 public:
  static Socket to_loopback(int port);
  static Socket to_path(const std::string& path);

  void write(ByteView bytes) const;
  void write_line(const std::string& line) const { write(to_bytes(line + "\n")); }
  bool has_input_within(Duration wait) const;
  Bytes read(std::size_t count) const;
  std::string read_line() const;

 private:
  explicit Socket(DeviceFile file) : file_(std::move(file)) {}

  DeviceFile file_;
};

}  // namespace firstpass::test
