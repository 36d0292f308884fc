// What the window remembers for each operator, in the station's database.
#pragma once

#include "db/storage/store.hpp"

namespace firstpass::gui {

struct Preferences {
  std::string language;  ///< empty for the desktop's
  bool has_sounds = true;
};

Preferences preferences_of(db::Store& store, const std::string& person);
void keep_preferences(db::Store& store, const std::string& person, const Preferences& preferences);

}  // namespace firstpass::gui
