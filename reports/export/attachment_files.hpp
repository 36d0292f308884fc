// Saves the attachments of runs as files.
#pragma once

#include <filesystem>

#include "db/runs/record.hpp"

namespace firstpass::reports {

/// Each goes into the folder as SERIAL.RUN.NUMBER.NAME, which no two share. Returns those names.
std::vector<std::string> save_attachment_files(const std::vector<db::RunRecord>& runs,
                                               const std::filesystem::path& folder);

}  // namespace firstpass::reports
