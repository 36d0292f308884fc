#include "station/gui/presenters/translation.hpp"

#include <clocale>
#include <cstdlib>
#include <cstring>

#include <libintl.h>

namespace firstpass::gui {
namespace {

constexpr const char* domain = "firstpass";

/// gettext heeds LANGUAGE under any locale but "C". This one is always installed, and the language's own
/// often is not. It is in force only for a look-up, so the system's error texts in records stay as they are.
locale_t locale_for_look_ups() {
  static locale_t locale = ::newlocale(LC_MESSAGES_MASK, "C.UTF-8", nullptr);
  return locale;
}

}  // namespace

std::string language_in_use() {
  for (const char* name : {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"}) {
    const char* value = std::getenv(name);
    if (value != nullptr && value[0] != '\0') return {value, std::strcspn(value, "_.:@/")};
  }
  return "en";
}

void use_language(const std::filesystem::path& folder, const std::string& language) {
  ::setenv("LANGUAGE", language.c_str(), 1);
  ::bindtextdomain(domain, folder.c_str());
  ::bind_textdomain_codeset(domain, "UTF-8");
  ::textdomain(domain);  // Also makes gettext forget what it has looked up.
}

std::string translated(std::string_view english) {
  std::string id(english);
  if (id.empty()) return id;  // That is the id of the catalogue's header.
  locale_t usual = ::uselocale(locale_for_look_ups());
  const char* found = ::dgettext(domain, id.c_str());
  ::uselocale(usual);
  return found == id.c_str() ? id : found;
}

}  // namespace firstpass::gui
