// A bar code scanner on a serial port, which may be unplugged and plugged in again at any time.
#pragma once

#include <thread>

#include "fixtures/link/scanner_port.hpp"
#include "station/running/events.hpp"
#include "station/scanning/scan_pieces.hpp"

namespace firstpass {

/// Cuts a scanner's bytes into scans.
class ScanSplitter {
 public:
  explicit ScanSplitter(std::function<void(event::Scanned)> scanned) : scanned_(std::move(scanned)) {}

  void take(std::string_view bytes, Instant at);
  /// Call it often while no bytes come: a scan without a suffix ends only by the silence after it.
  void tick(Instant now);

 private:
  void finish(bool has_suffix);

  std::function<void(event::Scanned)> scanned_;
  Burst burst_;
  ScanPieces pieces_;
};

/// Tells of each scan, and of each change of the port's state, from a thread of its own.
class SerialScanner {
 public:
  SerialScanner(std::string port, const EventSink& sink);

 private:
  void keep_listening(const std::stop_token& stop);
  /// Throws StationError when the port is lost.
  void read_scans(const ScannerPort& port, const std::stop_token& stop) const;
  void report(const Message& problem);

  std::string port_;
  const EventSink& sink_;
  std::optional<std::string> problem_;
  std::jthread thread_;
};

}  // namespace firstpass
