// The names that a script may read, by which a slip is told from a name that is merely unset.
#pragma once

#include <map>

#include "sequences/lua/lint/name_scan.hpp"

namespace firstpass::lua {

class KnownNames {
 public:
  struct Finding {
    std::string message;
    bool is_slip = false;  ///< otherwise it is worth a warning, and reads as nil
  };

  /// Knows the fields and functions of `ctx`.
  KnownNames();

  void add_params(const std::vector<std::string>& declared, const std::vector<std::string>& supplied);
  void add_globals(const std::vector<std::string>& names);
  void add_file(const NameScan& scan);

  /// Nothing if the name is in order.
  std::optional<Finding> check(const NameUse& use) const;

 private:
  using Names = std::map<std::string, std::set<std::string>, std::less<>>;

  /// The name that this one is a near miss of; empty if there is none.
  std::string meant_by(const NameUse& use) const;
  Finding unknown_global(const NameUse& use) const;

  Names readable_;  ///< by owner
  Names likely_;    ///< what a slip may have been meant as, by owner
};

}  // namespace firstpass::lua
