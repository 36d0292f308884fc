// Notices a module being plugged into a USB slot, which is then the operator's one action.
#pragma once

#include <functional>
#include <map>

#include "station/bench/bench.hpp"

namespace firstpass {

class Arrivals {
 public:
  using Look = std::function<std::optional<UsbDevice>(const std::string& port)>;

  /// Only slots where the operator switches the power can have arrivals: a jig keeps an idle unit off.
  Arrivals(const Bench& bench, Look look);

  bool has_slots() const { return !occupied_.empty(); }
  /// The slots that were idle and empty at the last look, and hold a module now.
  std::vector<int> look(const std::function<bool(int)>& is_busy);

 private:
  const Bench& bench_;
  Look look_;
  std::map<int, bool> occupied_;
};

}  // namespace firstpass
