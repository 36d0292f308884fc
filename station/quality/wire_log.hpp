// Puts the bytes of a wire log into words.
#pragma once

#include "fixtures/display/protocol/command_text.hpp"
#include "reports/documents/unit_history.hpp"

namespace firstpass {

/// A run's wire log in words, with repeated polls folded together.
std::vector<reports::WireLine> decode_wire_log(const db::RunRecord& run);

/// Decodes a log as it grows.
class WireLogReader {
 public:
  explicit WireLogReader(const Model* model);
  WireLogReader(WireLogReader&& other) noexcept;
  ~WireLogReader();
  reports::WireLine read(const db::Trace::Entry& entry);

 private:
  std::unique_ptr<TrafficReader> traffic_;
};

}  // namespace firstpass
