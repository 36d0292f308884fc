// The window's language, from a gettext catalogue.
#pragma once

#include <filesystem>
#include <string>

#include <fmt/core.h>

namespace firstpass::gui {

/// "es" for LANGUAGE=es:en, or for LANG=es_MX.UTF-8.
std::string preferred_language();
/// Loads LANGUAGE/LC_MESSAGES/firstpass.mo under the folder; English if there is none. Call it before
/// other threads start.
void use_language(const std::filesystem::path& folder, const std::string& language);

std::string translated(std::string_view english);

template <typename... Args>
std::string tr(std::string_view english, const Args&... args) {
  return fmt::format(fmt::runtime(translated(english)), args...);
}

/// Translates a finished message of the engine by finding the template that it was made from.
/// Records stay in English, so that one cause is one line of a Pareto in any language.
std::string translate_message(const std::string& message);

}  // namespace firstpass::gui
