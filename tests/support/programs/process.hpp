// Other programs, started by a test and ended with it.
#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace firstpass::test {

using Words = std::vector<std::string>;

struct Launch {
  std::map<std::string, std::string> environment = {};
  /// Where the tests run as root, who may do anything, this runs the program as "nobody".
  bool unprivileged = false;
  /// In bytes; 0 for none.
  std::size_t memory_limit = 0;
  std::size_t file_size_limit = 0;
};

/// Every wait throws after two minutes, which is a guard against hanging and no measure of speed.
class Process {
 public:
  explicit Process(const Words& command, const Launch& launch = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  int id() const { return id_; }
  void write(const std::string& text) const;
  void close_input();
  void close_output();
  void signal(int number) const;

  /// The next line of its output; nothing once that has ended.
  std::optional<std::string> read_line();
  /// Reads its output to the end. The status is 128 + the signal for a program that was killed.
  int wait();
  /// What has been read, and not yet taken as a line.
  const std::string& output() const { return output_; }
  std::string errors() const;

 private:
  bool read_more();

  int id_ = -1;
  int input_ = -1;
  int output_pipe_ = -1;
  int error_file_ = -1;
  std::string output_;
  std::optional<int> status_;
};

struct Ended {
  int status;
  std::string output;
  std::string errors;
  std::string all() const { return output + errors; }
};

Ended run_program(const Words& command, const std::string& input = {}, const Launch& launch = {});
/// `firstpass` of this build, with these arguments.
Words firstpass_command(Words arguments);
inline Ended run_firstpass(const Words& arguments, const std::string& input = {}, const Launch& launch = {}) {
  return run_program(firstpass_command(arguments), input, launch);
}

/// Throws, saying what did not happen, after two minutes.
void wait_until(const std::string& what, const std::function<bool()>& has_happened);

/// A loopback port that was free a moment ago.
int free_port();

}  // namespace firstpass::test
