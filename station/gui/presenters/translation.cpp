#include "station/gui/presenters/translation.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <map>
#include <utility>

#include "fixtures/base/text.hpp"

namespace firstpass::gui {
namespace {

using Catalogue = std::map<std::string, std::string, std::less<>>;

Catalogue& catalogue() {
  static Catalogue entries;
  return entries;
}

// libintl cannot list a catalogue's templates, and translates only under a locale that has been generated.
Catalogue read_catalogue(const std::filesystem::path& path) {
  constexpr std::uint32_t magic = 0x950412DE;
  std::ifstream file(path, std::ios::binary);
  const std::string bytes(std::istreambuf_iterator<char>(file), {});
  const auto word = [&bytes](std::size_t at) {
    std::uint32_t value = 0;
    if (at + sizeof value <= bytes.size()) std::memcpy(&value, &bytes[at], sizeof value);
    return value;
  };
  const auto text = [&](std::size_t table, std::size_t index) {
    const std::size_t entry = word(table) + 8 * index;
    return bytes.substr(std::min<std::size_t>(word(entry + 4), bytes.size()), word(entry));
  };
  Catalogue entries;
  for (std::size_t i = 0; word(0) == magic && i < std::min<std::size_t>(word(8), bytes.size()); ++i)
    entries[text(12, i)] = text(16, i);
  entries.erase("");
  // Messages are translated a clause at a time, so each clause of a template is one too.
  for (const auto& [english, other] : Catalogue(entries)) {
    const std::vector<std::string> from = split(english, ';');
    const std::vector<std::string> to = split(other, ';');
    for (std::size_t i = 0; from.size() == to.size() && i < from.size(); ++i)
      entries.emplace(trimmed(from[i]), trimmed(to[i]));
  }
  return entries;
}

/// What stands in the message for each "{}" of the template; nothing if it was made from another.
std::optional<std::vector<std::string>> fields_in(std::string_view message, std::string_view pattern) {
  std::vector<std::string> fields;
  std::size_t hole = pattern.find("{}");
  if (hole == std::string_view::npos || !message.starts_with(pattern.substr(0, hole))) return std::nullopt;
  for (message.remove_prefix(hole); hole != std::string_view::npos;) {
    pattern.remove_prefix(hole + 2);
    hole = pattern.find("{}");
    const std::string_view literal = pattern.substr(0, hole);
    if (hole == std::string_view::npos && !message.ends_with(literal)) return std::nullopt;
    const std::size_t end =
        hole == std::string_view::npos ? message.size() - literal.size() : message.find(literal);
    if (end == std::string_view::npos) return std::nullopt;
    fields.emplace_back(message.substr(0, end));
    message.remove_prefix(end + literal.size());
  }
  return fields;
}

std::string translate_sentence(const std::string& sentence) {
  constexpr std::size_t shortest_telling_template = 9;
  if (catalogue().contains(sentence)) return translated(sentence);
  std::string best = sentence;
  std::size_t best_length = shortest_telling_template - 1;
  for (const auto& [english, other] : catalogue()) {
    const auto fields = english.size() > best_length ? fields_in(sentence, english) : std::nullopt;
    if (!fields) continue;
    best_length = english.size();
    best = other;
    std::size_t at = 0;
    for (const std::string& field : *fields) {
      const std::string inner = translate_sentence(field);
      if (at = best.find("{}", at); at != std::string::npos)
        best.replace(std::exchange(at, at + inner.size()), 2, inner);
    }
  }
  return best;
}

}  // namespace

std::string preferred_language() {
  for (const char* name : {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"}) {
    const char* value = std::getenv(name);
    if (value != nullptr && value[0] != '\0') return {value, std::strcspn(value, "_.:@/")};
  }
  return "en";
}

void use_language(const std::filesystem::path& folder, const std::string& language) {
  catalogue() = read_catalogue(folder / language / "LC_MESSAGES/firstpass.mo");
}

std::string translated(std::string_view english) {
  const auto found = catalogue().find(english);
  return found == catalogue().end() ? std::string(english) : found->second;
}

std::string translate_message(const std::string& message) {
  if (catalogue().empty()) return message;
  std::vector<std::string> sentences = split(message, ';');
  for (std::string& sentence : sentences) sentence = translate_sentence(trimmed(sentence));
  return join(sentences, "; ");
}

}  // namespace firstpass::gui
