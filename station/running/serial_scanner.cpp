#include "station/running/serial_scanner.hpp"

#include <algorithm>
#include <utility>

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

constexpr std::size_t longest_scan = 8192;

bool ends_scan(char byte) { return byte == '\r' || byte == '\n' || byte == '\t' || byte == '\x03'; }

bool is_blank_scan(const std::string& text) { return trimmed(db::printable(text)).empty(); }

}  // namespace

void ScanSplitter::take(std::string_view bytes, Instant at) {
  // A pause after a control character, such as the end of the last scan's suffix, is no stall.
  if (is_blank_scan(burst_.text)) burst_ = {.text = burst_.text, .began = at, .ended = at};
  for (const char byte : bytes) {
    if (ends_scan(byte)) {
      finish(true);
      burst_.began = at;
    } else {
      burst_.longest_gap = std::max(burst_.longest_gap, at - burst_.ended);
      if (burst_.text.size() < longest_scan) burst_.text += byte;
    }
    burst_.ended = at;
  }
}

void ScanSplitter::tick(Instant now) {
  if (now - burst_.ended > wait_for_suffix) finish(false);
}

void ScanSplitter::finish(bool has_suffix) {
  Burst burst = std::exchange(burst_, {});
  burst.has_suffix = has_suffix;
  if (!is_blank_scan(burst.text)) return scanned_({burst.text, pieces_.is_broken(burst)});
  if (has_suffix) pieces_.note_end(burst.ended, has_suffix);
}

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
  using std::chrono::steady_clock;
  constexpr auto between_ticks = std::chrono::milliseconds(100);
  // A scan that was cut off is dropped with the port.
  ScanSplitter splitter([this](event::Scanned scan) { sink_({0, std::move(scan)}); });
  while (!stop.stop_requested()) {
    // Silence is known only up to the deadline: on a busy computer, bytes may have come since.
    const Instant deadline = steady_clock::now() + between_ticks;
    const std::optional<std::string> bytes = port.read(deadline);
    bytes ? splitter.take(*bytes, steady_clock::now()) : splitter.tick(deadline);
  }
}

void SerialScanner::report(const Message& problem) {
  if (std::exchange(problem_, problem) != problem) sink_({0, event::ScannerState{problem}});
}

}  // namespace firstpass
