// Whole numbers and texts as compact bytes that are quick to read back.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace firstpass::db {

using Integers = std::vector<std::int64_t>;

/// Throws Error, with advice to rebuild the totals, unless `holds`.
void require_sound_totals(bool holds);

class Packer {
 public:
  void add(std::int64_t number);
  void add(std::string_view text);
  /// Each takes as many bytes as the largest distance from the smallest needs: none if all are equal.
  void add(const Integers& numbers);

  std::string bytes;
};

/// Reads what a Packer wrote, in the same order. Damaged bytes throw Error.
class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

  bool is_at_end() const { return rest_.empty(); }
  std::int64_t integer();
  std::string_view text();
  Integers integers();
  void skip_integers() { take_integers(); }

 private:
  struct Packed {
    std::size_t count;
    std::size_t width;
    std::uint64_t least;
    std::string_view bytes;
  };
  Packed take_integers();
  std::string_view take(std::size_t size);

  std::string_view rest_;
};

}  // namespace firstpass::db
