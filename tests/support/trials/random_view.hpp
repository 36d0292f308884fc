// Seeded views for trials of the camera.
#pragma once

#include "fixtures/sim/camera/view.hpp"

namespace firstpass::sim {

/// Any view that the station should cope with: the glass is whole, with at least 4 pixels a dot. Three
/// VFDs in five are scanned, under an exposure of three scans or more.
View random_view(const Model& model, std::uint32_t seed);

}  // namespace firstpass::sim
