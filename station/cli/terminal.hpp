// Standard input, output and error.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "station/cli/standard_streams.hpp"

namespace firstpass::cli {

/// Writes and flushes.
void put(std::string_view text);
/// One line, in which users' text cannot steer the terminal.
void put_line(std::string_view line);
/// False once a write to standard output has failed.
bool output_works();
/// To standard error. A message that starts with FILE:LINE is left as it is, for editors to follow.
void complain(const std::string& message);

/// A progress bar on standard error. Where that is no terminal, a line for each tenth. A short upgrade shows
/// nothing.
void show_upgrade(std::int64_t done, std::int64_t all);

/// Columns, padded to line up.
void put_table(const std::vector<std::string>& header, const std::vector<std::vector<std::string>>& rows);
/// The rows of a display, in a frame.
std::vector<std::string> framed(const std::vector<std::string>& rows);

/// Asks without echo on a terminal; otherwise takes a line of standard input.
std::string read_secret(const std::string& question);

/// Lines of standard input, read without blocking for longer than asked.
class InputLines {
 public:
  /// Returns when input has come, when the bell rings, or after the time; -1 is no limit.
  void wait(int milliseconds, const Bell* bell = nullptr);
  std::optional<std::string> take();
  bool has_line() const { return buffer_.find('\n') != std::string::npos; }
  /// The input has ended, and every line was taken.
  bool is_exhausted() const { return ended_ && buffer_.empty(); }
  /// Drops what has been typed so far.
  void drop_typed_ahead();

 private:
  std::string buffer_;
  bool ended_ = false;
};

}  // namespace firstpass::cli
