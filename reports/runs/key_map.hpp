// A hash table for the keys of a million serials, which are evenly spread already and never 0.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace firstpass::reports {

class KeyMap {
 public:
  /// It takes no more than so many different keys.
  explicit KeyMap(std::size_t most_keys) : entries_(std::bit_ceil(2 * most_keys + 2)) {}

  /// 0 for a key that is new.
  std::int64_t& operator[](std::int64_t key) {
    Entry& entry = entries_[place_of(key)];
    entry.key = key;
    return entry.value;
  }
  bool contains(std::int64_t key) const { return key != 0 && entries_[place_of(key)].key == key; }

 private:
  struct Entry {
    std::int64_t key = 0;
    std::int64_t value = 0;
  };

  std::size_t place_of(std::int64_t key) const {
    const std::size_t mask = entries_.size() - 1;
    std::size_t place = static_cast<std::size_t>(key) & mask;
    while (entries_[place].key != key && entries_[place].key != 0) place = (place + 1) & mask;
    return place;
  }

  std::vector<Entry> entries_;
};

}  // namespace firstpass::reports
