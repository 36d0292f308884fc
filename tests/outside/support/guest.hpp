// Debian's kernel in QEMU, with this build's `firstpass`, a shell, and two USB sockets.
#pragma once

#include <mutex>

#include "tests/outside/support/live_bench.hpp"
#include "tests/outside/support/socket.hpp"

namespace firstpass::test {

class Guest {
 public:
  /// Where the guest finds the bench's jig, and the socket of the FT232.
  static constexpr const char* jig_port = "/dev/ttyS2";
  static constexpr const char* ft232_port = "1-1";

  /// Returns when it has booted, with nothing plugged in.
  explicit Guest(const LiveBench& bench);

  /// Runs a shell command. `on_line` sees each line of its output as it comes, and may `type` to it.
  Ended run(const std::string& command, const std::function<void(const std::string&)>& on_line = {});
  void type(const std::string& line) const { qemu_.write(line + "\n"); }
  void wait_until_true(const std::string& command);
  /// How many lines of the kernel's log have this text.
  int count_in_kernel_log(const std::string& text);

  /// QEMU's FT232, whose serial side leads to the bench's unit. For any thread.
  void set_ft232_plugged(bool plugged);
  /// A device that speaks the usbredir protocol on this socket is plugged in for as long as it stays
  /// connected.
  std::string redirection_path() const { return folder_ / "usbredir"; }

 private:
  Words qemu_command(const LiveBench& bench) const;
  Ended read_to_status(const std::function<void(const std::string&)>& on_line);
  Socket open_monitor();
  Json ask_monitor(const std::string& command, const Json& arguments);

  Folder folder_;
  Process qemu_;
  Socket monitor_;
  std::mutex plug_mutex_;
  bool ft232_plugged_ = false;
};

}  // namespace firstpass::test
