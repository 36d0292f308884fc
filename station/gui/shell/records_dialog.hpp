// Asks which records to open, on a computer that has no bench.
#pragma once

#include <filesystem>
#include <optional>

#include "db/line/server/address.hpp"
#include "station/gui/widgets/widgets.hpp"

namespace firstpass::gui {

struct WantedRecords {
  std::filesystem::path database;
  /// The line that this database is to join first.
  std::optional<db::ServerAddress> line = {};
  std::string password = {};
};

/// `own` is the database that this computer keeps.
std::optional<WantedRecords> ask_for_records(wxWindow* parent, const std::filesystem::path& own);

}  // namespace firstpass::gui
