// The display step on seeded views of simulated units, every other one with a single defect.
#pragma once

#include "db/runs/record.hpp"
#include "fixtures/sim/camera/view.hpp"
#include "station/bench/simulated/virtual_slot.hpp"

namespace firstpass::test {

/// Runs `recover` and `display_check` with these keys, on a slot that has its camera.
db::RunRecord check_glass(VirtualSlot& slot, std::uint32_t seed, const std::string& keys = {});
db::RunRecord check_glass(const sim::Build& build, const sim::View& view, const std::string& keys = {});

/// `short_exposures` has only scanned VFDs, under a fixed exposure of 0.3 to 3 scans.
enum class Views { fit, short_exposures };

struct ViewCase {
  explicit ViewCase(std::uint32_t seed, Views views = Views::fit);

  sim::Build build;
  sim::View view;
  /// Empty for a good unit.
  std::string defect;
  /// The message must hold one of these.
  std::vector<std::string> names;
};

struct ViewTally {
  int good = 0;
  int bad = 0;
  int scanned = 0;
  int escapes = 0;
  int false_failures = 0;
  int errors_on_good = 0;
  int errors_on_bad = 0;
  /// Failed, but not with the defect's own place and kind.
  int misnamed = 0;
  int passed_at_first_look = 0;
  std::size_t largest_pass_picture = 0;
  /// A line for each view that did not end as it should.
  std::vector<std::string> notes;
};

ViewTally try_views(std::uint32_t first_seed, int count, Views views = Views::fit);

}  // namespace firstpass::test
