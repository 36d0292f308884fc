#include "station/cli/standard_streams.hpp"

#include <array>
#include <cerrno>

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "fixtures/link/posix/device_file.hpp"

namespace firstpass::cli {

bool output_is_terminal() { return ::isatty(STDOUT_FILENO) == 1; }
bool errors_are_terminal() { return ::isatty(STDERR_FILENO) == 1; }
bool input_is_terminal() { return ::isatty(STDIN_FILENO) == 1; }
bool is_in_background() { return input_is_terminal() && ::tcgetpgrp(STDIN_FILENO) != ::getpgrp(); }

int terminal_width() {
  winsize size{};
  return ::ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

std::optional<std::string> ask_without_echo(const std::string& question) {
  const char* typed = input_is_terminal() ? ::getpass(question.c_str()) : nullptr;
  if (typed == nullptr) return std::nullopt;
  return typed;
}

std::optional<char> read_input_byte() {
  char byte = 0;
  if (::read(STDIN_FILENO, &byte, 1) != 1) return std::nullopt;
  return byte;
}

Bell::Bell() : file_(std::make_unique<DeviceFile>(::eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC))) {}
Bell::~Bell() = default;

void Bell::ring() const { ::eventfd_write(file_->descriptor(), 1); }

void Bell::silence() const {
  eventfd_t rings = 0;
  ::eventfd_read(file_->descriptor(), &rings);
}

void Bell::wait_until(Instant deadline) const { file_->wait(POLLIN, deadline); }

bool wait_for_input(int milliseconds, const Bell* bell, bool has_ended) {
  std::array<pollfd, 2> requests{{{has_ended ? -1 : STDIN_FILENO, POLLIN, 0},
                                  {bell != nullptr ? bell->file().descriptor() : -1, POLLIN, 0}}};
  return ::poll(requests.data(), requests.size(), milliseconds) > 0 && requests[0].revents != 0;
}

std::optional<std::string> read_input() {
  std::array<char, 4096> block{};
  const ssize_t count = ::read(STDIN_FILENO, block.data(), block.size());
  if (count > 0) return std::string(block.data(), static_cast<std::size_t>(count));
  if (count < 0 && (errno == EAGAIN || errno == EINTR)) return std::string();
  return std::nullopt;
}

}  // namespace firstpass::cli
