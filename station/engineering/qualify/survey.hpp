// Measures good units as a test would, to say whether the camera's picture will do, and which limits fit.
#pragma once

#include <map>

#include "station/engineering/qualify/qualify.hpp"

namespace firstpass::qualify {

/// Fewer say nothing about the spread.
constexpr int fewest_for_limits = 3;

struct Sample {
  /// By the names under which a test records them.
  std::map<std::string, double> figures;
  /// Absent where the slot has no camera.
  std::optional<Finding> camera;
  /// Why the unit was not measured to the end.
  std::string problem;
  bool was_stopped = false;
  /// The serial or the customer data that the unit holds.
  Bytes identity;
};

/// It leaves Remember off, and saves nothing else.
Sample measure_good_unit(const Model& model, SlotEquipment& equipment, const std::stop_token& stop = {});

/// As TOML comments. Each limit lies 10% beyond the samples, or four standard deviations from their mean if
/// that is further.
std::string suggested_limits(const Model& model, const std::vector<Sample>& samples);

}  // namespace firstpass::qualify
