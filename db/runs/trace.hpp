// A run's bytes on the wire and its log lines, in the order in which they happened.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "db/values/time.hpp"

namespace firstpass::db {

/// The numbers are part of the stored form.
enum class Channel { sent = 0, received = 1, note = 2, log = 3 };

class Trace {
 public:
  struct Entry {
    Micros at;  ///< since the run began
    Channel channel;
    std::string bytes;
  };

  /// Past this size one last note says that the rest was dropped.
  static constexpr std::size_t size_limit = 4 << 20;

  void add(Micros at, Channel channel, std::string_view bytes);
  /// Bytes that were received one after the other are joined.
  std::vector<Entry> entries() const;

  /// The stored form; docs/database.md describes it.
  std::string packed() const;
  static Trace unpack(std::string_view packed);

 private:
  std::string data_;
  Micros last_{};
  bool full_ = false;
};

}  // namespace firstpass::db
