// The window's language, through gettext.
#pragma once

#include <filesystem>

#include "fixtures/base/message.hpp"

namespace firstpass::gui {

/// "es" for LANGUAGE=es:en, or for LANG=es_MX.UTF-8.
std::string preferred_language();
/// Uses LANGUAGE/LC_MESSAGES/firstpass.mo under the folder; English if there is none. Call it before
/// other threads start.
void use_language(const std::filesystem::path& folder, const std::string& language);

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
