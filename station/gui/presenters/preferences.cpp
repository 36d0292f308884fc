#include "station/gui/presenters/preferences.hpp"

#include "db/values/text.hpp"

namespace firstpass::gui {

Preferences preferences_of(db::Store& store, const std::string& person) {
  return store.read([name = db::folded(person)](db::Connection& local) {
    return Preferences{db::setting(local, "language of " + name).value_or(""),
                       db::setting(local, "sounds for " + name) != "off"};
  });
}

void keep_preferences(db::Store& store, const std::string& person, const Preferences& preferences) {
  store.write([&, name = db::folded(person)](db::Connection& local) {
    db::set_setting(local, "language of " + name, preferences.language);
    db::set_setting(local, "sounds for " + name, preferences.has_sounds ? "on" : "off");
  });
}

}  // namespace firstpass::gui
