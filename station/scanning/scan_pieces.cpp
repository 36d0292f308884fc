#include "station/scanning/scan_pieces.hpp"

namespace firstpass {

bool ScanPieces::is_broken(const Burst& burst) {
  // The operator scanned again, as told, and the same text came: the scanner has stopped sending a suffix.
  if (!burst.has_suffix && unfinished_ == burst.text && burst.text.size() >= shortest_scan)
    sends_suffix_ = false;
  const bool follows_a_piece =
      awaits_rest() || (last_loose_end_ && burst.began - *last_loose_end_ < wait_for_rest_of_scan);
  const bool broken =
      burst.longest_gap > longest_harmless_stall || (burst.has_suffix ? follows_a_piece : sends_suffix_);
  note_end(burst.ended, burst.has_suffix);
  sends_suffix_ = sends_suffix_ || burst.has_suffix;
  unfinished_ = broken && !burst.has_suffix ? std::optional(burst.text) : std::nullopt;
  return broken;
}

void ScanPieces::note_end(Instant at, bool has_suffix) {
  last_loose_end_ = has_suffix ? std::nullopt : std::optional(at);
  if (has_suffix) unfinished_.reset();
}

Message broken_scan_refusal() { return phrase("the scan came in pieces: scan again"); }

}  // namespace firstpass
