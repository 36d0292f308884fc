// A link, a jig and a meter whose Nth operation fails.
#pragma once

#include <memory>

#include "fixtures/jig/jig.hpp"
#include "fixtures/link/link.hpp"

namespace firstpass::test {

struct Breakdown {
  /// From 1; 0 for never.
  std::int64_t at = 0;
  bool lasting = false;
  std::int64_t operations = 0;

  /// Counts an operation, and says whether it fails.
  bool strikes() { return ++operations == at || (lasting && at > 0 && operations > at); }
};

std::unique_ptr<Link> with_breakdown(std::unique_ptr<Link> link, Breakdown& breakdown);
std::unique_ptr<Jig> with_breakdown(std::unique_ptr<Jig> jig, Breakdown& breakdown);
std::unique_ptr<Device> meter_with_breakdown(std::unique_ptr<Device> meter, Breakdown& breakdown);

}  // namespace firstpass::test
