// The difference between two texts of a sequence, in the unified form.
#pragma once

#include "db/runs/record.hpp"

namespace firstpass {

/// Empty if they are the same. The main files are compared with each other, whatever their names.
std::string difference(const db::SequenceText& before, const db::SequenceText& after);

}  // namespace firstpass
