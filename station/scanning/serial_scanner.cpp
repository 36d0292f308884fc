#include "station/scanning/serial_scanner.hpp"

#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/scanning/label_rules.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_scan = 8192;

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
      const ScannerPort port(port_);
      report({});
      read_scans(port, stop);
    } catch (const StationError& problem) {
      report(message_of(problem));
      std::this_thread::sleep_for(between_tries);
    }
  }
}

void SerialScanner::read_scans(const ScannerPort& port, const std::stop_token& stop) const {
  std::string text;
  const auto finish = [&] {
    if (!trimmed(db::printable(text)).empty()) sink_({0, event::Scanned{text}});
    text.clear();
  };
  while (!stop.stop_requested()) {
    // A scan that was cut off is dropped with the port.
    const std::optional<std::string> bytes = port.read(std::chrono::steady_clock::now() + silence_after_scan);
    if (!bytes) {
      finish();
      continue;
    }
    for (const char byte : *bytes) {
      if (ends_scan(byte)) {
        finish();
      } else if (text.size() < longest_scan) {
        text += byte;
      }
    }
  }
}

void SerialScanner::report(const Message& problem) {
  if (std::exchange(problem_, problem) != problem) sink_({0, event::ScannerState{problem}});
}

}  // namespace firstpass
