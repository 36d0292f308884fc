// The window's language, through gettext.
#pragma once

#include <algorithm>
#include <array>
#include <filesystem>

#include "fixtures/base/message.hpp"

namespace firstpass::gui {

/// "es" for LANGUAGE=es:en, or for LANG=es_MX.UTF-8.
std::string language_in_use();
/// Uses LANGUAGE/LC_MESSAGES/firstpass.mo under the folder; English if there is none. Make the
/// first call before other threads start.
void use_language(const std::filesystem::path& folder, const std::string& language);

struct Language {
  const char* code;
  const char* name;  ///< in itself
};
constexpr std::array<Language, 2> languages{{{"en", "English"}, {"es", "Español"}}};
/// The next one to offer. A language that has no catalogue is shown as English.
inline const Language& language_after(const std::string& code) {
  const auto* const found = std::ranges::find(languages, code, &Language::code);
  return languages.at(found == languages.end()
                          ? 1
                          : static_cast<std::size_t>(found + 1 - languages.begin()) % languages.size());
}

std::string translated(std::string_view english);

template <typename... Args>
std::string tr(std::string_view english, const Args&... args) {
  return fmt::format(fmt::runtime(translated(english)), args...);
}

/// Records stay in English, so that one cause is one line of a Pareto in any language.
inline std::string translate_message(const Message& message) { return message.translated_by(translated); }
/// Plain text has lost its ids.
std::string translate_message(const std::string&) = delete;

}  // namespace firstpass::gui
