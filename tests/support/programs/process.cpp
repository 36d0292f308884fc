#include "tests/support/programs/process.hpp"

#include <array>
#include <csignal>
#include <thread>
#include <utility>

#include <fcntl.h>
#include <grp.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/support/files.hpp"

namespace firstpass::test {
namespace {

/// FIRSTPASS_PATIENCE_S shortens it, for whoever is mending a test.
std::chrono::seconds patience() {
  const char* wanted = std::getenv("FIRSTPASS_PATIENCE_S");
  return std::chrono::seconds(wanted != nullptr ? std::strtol(wanted, nullptr, 10) : 120);
}
constexpr uid_t nobody = 65534;

std::vector<char*> pointers_to(Words& words) {
  std::vector<char*> pointers;
  for (std::string& word : words) pointers.push_back(word.data());
  pointers.push_back(nullptr);
  return pointers;
}

Words environment_with(const std::map<std::string, std::string>& changes) {
  Words entries;
  for (const auto& [name, value] : changes) entries.push_back(std::string(name).append("=").append(value));
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    if (!changes.contains(std::string(text.substr(0, text.find('='))))) entries.emplace_back(text);
  }
  return entries;
}

/// In the child, between fork and exec.
[[noreturn]] void become(char** arguments, char** environment, const Launch& launch) {
  const auto limit = [](auto resource, rlim_t size) {
    const rlimit both{size, size};
    if (size > 0) ::setrlimit(resource, &both);
  };
  limit(RLIMIT_DATA, launch.memory_limit);
  limit(RLIMIT_FSIZE, launch.file_size_limit);
  sigset_t none;
  sigemptyset(&none);
  ::sigprocmask(SIG_SETMASK, &none, nullptr);
  std::signal(SIGPIPE, SIG_DFL);
  // The program is opened first, since "nobody" may not be let into the build folder.
  const int program =
      launch.unprivileged && ::getuid() == 0 ? ::open(arguments[0], O_RDONLY | O_CLOEXEC) : -1;
  if (program >= 0 &&
      (::chdir("/") != 0 || ::setgroups(0, nullptr) != 0 || ::setgid(nobody) != 0 || ::setuid(nobody) != 0))
    ::_exit(126);
  program >= 0 ? ::fexecve(program, arguments, environment) : ::execvpe(arguments[0], arguments, environment);
  ::_exit(127);
}

}  // namespace

Process::Process(const Words& command, const Launch& launch)
    : error_file_(::memfd_create("errors", MFD_CLOEXEC)) {
  std::array<int, 2> in{};
  std::array<int, 2> out{};
  if (::pipe2(in.data(), O_CLOEXEC) != 0 || ::pipe2(out.data(), O_CLOEXEC) != 0)
    throw std::runtime_error("cannot create a pipe");
  Words words = command;
  Words entries = environment_with(launch.environment);
  std::vector<char*> arguments = pointers_to(words);
  std::vector<char*> environment = pointers_to(entries);
  id_ = ::fork();
  if (id_ < 0) throw std::runtime_error("cannot start " + command.at(0));
  if (id_ == 0) {
    ::dup2(in[0], STDIN_FILENO);
    ::dup2(out[1], STDOUT_FILENO);
    ::dup2(error_file_, STDERR_FILENO);
    become(arguments.data(), environment.data(), launch);
  }
  ::close(in[0]);
  ::close(out[1]);
  input_ = in[1];
  output_pipe_ = out[0];
}

Process::~Process() {
  if (!status_) {
    signal(SIGKILL);
    ::waitpid(id_, nullptr, 0);
  }
  close_input();
  close_output();
  ::close(error_file_);
}

void Process::write(const std::string& text) const {
  // A program that has already ended shows that in its status.
  [[maybe_unused]] const ssize_t written = ::write(input_, text.data(), text.size());
}

void Process::close_input() { ::close(std::exchange(input_, -1)); }
void Process::close_output() { ::close(std::exchange(output_pipe_, -1)); }

void Process::signal(int number) const {
  if (!status_) ::kill(id_, number);
}

bool Process::read_more() {
  if (output_pipe_ < 0) return false;
  pollfd request{output_pipe_, POLLIN, 0};
  if (::poll(&request, 1, static_cast<int>(std::chrono::milliseconds(patience()).count())) == 0) {
    throw std::runtime_error("a program fell silent after: " + output_ + errors());
  }
  std::array<char, 16384> block{};
  const ssize_t count = ::read(output_pipe_, block.data(), block.size());
  if (count > 0) output_.append(block.data(), static_cast<std::size_t>(count));
  return count > 0;
}

std::optional<std::string> Process::read_line() {
  while (output_.find('\n') == std::string::npos) {
    if (!read_more()) return std::nullopt;
  }
  std::string line = output_.substr(0, output_.find('\n'));
  output_.erase(0, line.size() + 1);
  return line;
}

int Process::wait() {
  while (read_more()) {
  }
  int status = 0;
  if (status_) return *status_;
  wait_until("a program's end", [&] { return ::waitpid(id_, &status, WNOHANG) == id_; });
  status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return *status_;
}

std::string Process::errors() const { return bytes_of_file("/proc/self/fd/" + std::to_string(error_file_)); }

Ended run_program(const Words& command, const std::string& input, const Launch& launch) {
  Process process(command, launch);
  process.write(input);
  process.close_input();
  const int status = process.wait();
  return {status, process.output(), process.errors()};
}

Words firstpass_command(Words arguments) {
  arguments.insert(arguments.begin(), built_program("firstpass"));
  return arguments;
}

void wait_until(const std::string& what, const std::function<bool()>& has_happened) {
  const auto deadline = std::chrono::steady_clock::now() + patience();
  for (int pause = 1; !has_happened(); pause = std::min(2 * pause, 20)) {
    if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("waited in vain for " + what);
    std::this_thread::sleep_for(std::chrono::milliseconds(pause));
  }
}

int free_port() {
  const int socket = ::socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  auto* generic = reinterpret_cast<sockaddr*>(&address);
  const bool bound = ::bind(socket, generic, size) == 0 && ::getsockname(socket, generic, &size) == 0;
  ::close(socket);
  if (!bound) throw std::runtime_error("there is no free port on the loopback interface");
  return ntohs(address.sin_port);
}

}  // namespace firstpass::test
