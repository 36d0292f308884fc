#include "station/scanning/serial_scanner.hpp"

#include <array>
#include <cerrno>
#include <utility>

#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/serial_link.hpp"
#include "station/scanning/scans.hpp"

namespace firstpass {
namespace {

/// A USB scanner ignores the rate, and this is the usual one of an RS-232 scanner.
constexpr Baud scanner_baud{9600};
constexpr std::size_t longest_scan = 8192;

DeviceFile open_scanner(const std::string& port) {
  DeviceFile file = DeviceFile::claim(port);
  if (!make_raw(file, scanner_baud)) {
    throw StationError(phrase(
        "{} is not a serial port: correct the bench file ('firstpass ports' lists what is attached)", port));
  }
  ::tcflush(file.descriptor(), TCIFLUSH);  // What was scanned while nobody listened must start no unit.
  return file;
}

bool ends_scan(char byte) { return byte == '\r' || byte == '\n' || byte == '\t' || byte == '\x03'; }

}  // namespace

SerialScanner::SerialScanner(std::string port, const EventSink& sink)
    : port_(std::move(port)),
      sink_(sink),
      thread_([this](const std::stop_token& stop) { keep_listening(stop); }) {}

void SerialScanner::keep_listening(const std::stop_token& stop) {
  constexpr auto between_tries = std::chrono::milliseconds(200);
  while (!stop.stop_requested()) {
    try {
      const DeviceFile file = open_scanner(port_);
      report({});
      read_scans(file, stop);
    } catch (const StationError& problem) {
      report(problem.what());
      std::this_thread::sleep_for(between_tries);
    }
  }
}

void SerialScanner::read_scans(const DeviceFile& file, const std::stop_token& stop) const {
  std::string text;
  const auto finish = [&] {
    if (!trimmed(db::printable(text)).empty()) sink_({0, event::Scanned{text}});
    text.clear();
  };
  while (!stop.stop_requested()) {
    if (file.wait(POLLIN, std::chrono::steady_clock::now() + silence_after_scan) == 0) {
      finish();
      continue;
    }
    std::array<char, 256> block{};
    const ssize_t count = ::read(file.descriptor(), block.data(), block.size());
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) continue;
    // A scan that was cut off is dropped with the port.
    if (count <= 0) throw StationError(phrase("{} was unplugged: plug it in again", port_));
    for (const char byte : std::string_view(block.data(), static_cast<std::size_t>(count))) {
      if (ends_scan(byte)) {
        finish();
      } else if (text.size() < longest_scan) {
        text += byte;
      }
    }
  }
}

void SerialScanner::report(const std::string& problem) {
  if (std::exchange(problem_, problem) != problem) sink_({0, event::ScannerState{problem}});
}

}  // namespace firstpass
