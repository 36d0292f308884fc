// Shows the camera's judge its patterns on a glass that is composed of photographs, with defects painted in.
#pragma once

#include "photo_list.hpp"

namespace firstpass::test {

/// Prints what it found. False unless each good glass passes, and each defect is found in its place.
bool check_painted_defects(const std::vector<LabelledPhoto>& photos, unsigned seed);

}  // namespace firstpass::test
