// The schema, as the steps that lead to it. A released step is never edited: add another.
#pragma once

#include <string>
#include <vector>

namespace firstpass::db {

/// "FPas", in the file's header.
constexpr int application_id = 0x46506173;

/// The script at index N takes a database from version N to version N + 1.
const std::vector<std::string>& migrations();

/// Those to which a migration has given guards against changes.
std::vector<std::string> append_only_tables();

}  // namespace firstpass::db
