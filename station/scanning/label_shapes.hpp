// What board labels look like, learnt from examples.
#pragma once

#include <string>
#include <vector>

#include "fixtures/base/message.hpp"

namespace firstpass {

/// Shapes for `label_shapes` that admit each of these, such as "PCB-####". A digit stands for any digit. A
/// letter stands for itself, unless the examples differ there.
std::vector<std::string> shapes_of(const std::vector<std::string>& labels);

/// A question for the operator if the scan is unlike the earlier labels, or is one text twice; else empty.
Message doubt_about_scan(const std::string& scan, const std::vector<std::string>& earlier);

}  // namespace firstpass
