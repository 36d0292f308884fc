// The settings that units really got, in the words of their manuals.
#pragma once

#include "db/units/standing.hpp"
#include "reports/layout/document.hpp"

namespace firstpass::reports {

class ShippedSettings {
 public:
  /// For a unit that may ship.
  void add(const db::Standing& unit);
  /// A setting that the units do not share says which of them have each value.
  Table table() const;

 private:
  std::size_t units_ = 0;
  /// For each setting's place in the table and its name, the units that have each value.
  std::map<std::pair<std::size_t, std::string>, std::map<std::string, std::vector<std::string>>> values_;
};

}  // namespace firstpass::reports
