// Tells a whole scan from a piece of one. A wireless scanner may stall in the middle of a code.
#pragma once

#include <optional>
#include <string>

#include "fixtures/base/clock.hpp"
#include "fixtures/base/message.hpp"

namespace firstpass {

/// After a short stall the code is whole; after a longer one it is refused.
constexpr std::chrono::milliseconds longest_harmless_stall{300};
/// A scan that has no suffix ends with a silence of this length.
constexpr std::chrono::milliseconds wait_for_suffix{900};
constexpr std::chrono::milliseconds wait_for_rest_of_scan{3000};
constexpr std::size_t shortest_scan = 3;

/// What a scanner sent, up to a suffix or a silence.
struct Burst {
  std::string text;
  Instant began{};
  Instant ended{};
  Duration longest_gap{};
  bool has_suffix = false;
};

/// Follows one scanner.
class ScanPieces {
 public:
  /// Give it each burst once, in turn. True if this one may be only a part of a code.
  bool is_broken(const Burst& burst);
  /// For what the scanner sent that was too little to be a scan.
  void note_end(Instant at, bool has_suffix);
  /// A piece was refused, and no suffix has come since.
  bool awaits_rest() const { return unfinished_.has_value(); }

 private:
  bool sends_suffix_ = false;
  std::optional<Instant> last_loose_end_;
  std::optional<std::string> unfinished_;
};

Message broken_scan_refusal();

}  // namespace firstpass
