// What the operating system does for standard input and output.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "fixtures/base/clock.hpp"

namespace firstpass {
class DeviceFile;
}

namespace firstpass::cli {

bool output_is_terminal();
bool input_is_terminal();
bool errors_are_terminal();
/// Whether the terminal serves another program now, so that reading it would suspend this one.
bool is_in_background();
int terminal_width();

/// A line from the terminal, typed without echo; nothing if there is no terminal.
std::optional<std::string> ask_without_echo(const std::string& question);
/// Waits for one byte; nothing at the end of the input.
std::optional<char> read_input_byte();

/// Lets another thread end a wait. It rings until it is silenced.
class Bell {
 public:
  Bell();
  ~Bell();

  void ring() const;
  void silence() const;
  void wait_until(Instant deadline) const;
  const DeviceFile& file() const { return *file_; }

 private:
  std::unique_ptr<DeviceFile> file_;
};

/// Waits until input has come, which it returns as true, or the bell rings, or the time is over; -1 is no
/// limit. Input that has ended is not watched.
bool wait_for_input(int milliseconds, const Bell* bell, bool has_ended);
/// What has come, which may be empty; nothing at the end of the input.
std::optional<std::string> read_input();

}  // namespace firstpass::cli
