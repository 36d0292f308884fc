#include "station/files/phrase_book.hpp"

#include <algorithm>
#include <cstring>
#include <fstream>

#include "station/files/environment.hpp"

namespace firstpass {
namespace {

std::vector<std::string> around_fields(std::string_view id) {
  std::vector<std::string> pieces;
  for (std::size_t field = 0; (field = id.find("{}")) != std::string_view::npos; id.remove_prefix(field + 2))
    pieces.emplace_back(id.substr(0, field));
  pieces.emplace_back(id);
  return pieces;
}

std::optional<std::vector<std::string>> fields_between(const std::vector<std::string>& fixed,
                                                       std::string_view text) {
  if (!text.starts_with(fixed.front()) || !text.substr(fixed.front().size()).ends_with(fixed.back()))
    return std::nullopt;
  text = text.substr(fixed.front().size(), text.size() - fixed.front().size() - fixed.back().size());
  std::vector<std::string> fields;
  for (std::size_t next = 1; next + 1 < fixed.size(); ++next) {
    const std::size_t at = text.find(fixed[next]);
    if (at == std::string_view::npos) return std::nullopt;
    fields.emplace_back(text.substr(0, at));
    text.remove_prefix(at + fixed[next].size());
  }
  fields.emplace_back(text);
  return fields;
}

}  // namespace

// gettext gives a process one language at a time and cannot list its ids, so the compiled catalogue is read
// here.
PhraseBook::PhraseBook(const std::string& language) {
  std::ifstream stream(shared_folder() / "locale" / language / "LC_MESSAGES/firstpass.mo", std::ios::binary);
  const std::string file(std::istreambuf_iterator<char>(stream), {});
  if (file.empty()) return;
  const auto word_at = [&](std::size_t at) {
    std::uint32_t word = 0;
    std::memcpy(&word, &file.at(at + 3) - 3, sizeof word);
    return std::size_t{word};
  };
  const auto text_in = [&](std::size_t table, std::size_t entry) {
    return file.substr(word_at(table + 8 * entry + 4), word_at(table + 8 * entry));
  };
  for (std::size_t entry = 1; entry < word_at(8); ++entry)
    add(text_in(word_at(12), entry), text_in(word_at(16), entry));
  std::ranges::stable_sort(forms_, std::greater(), &Form::size);
}

void PhraseBook::add(const std::string& id, const std::string& translation) {
  constexpr std::size_t least_fixed_text = 4;
  ids_[id] = translation;
  std::vector<std::string> fixed = around_fields(id);
  const std::size_t size = id.size() - 2 * (fixed.size() - 1);
  if (fixed.size() > 1 && size >= least_fixed_text && around_fields(translation).size() == fixed.size())
    forms_.push_back({std::move(fixed), translation, size});
}

std::string PhraseBook::operator()(const Message& message) const {
  return message.translated_by([this](const std::string& id) {
    const auto found = ids_.find(id);
    return found == ids_.end() ? id : found->second;
  });
}

std::string PhraseBook::translate(const std::string& text, int depth) const {
  constexpr std::size_t least_to_trust = 12;
  if (const auto found = ids_.find(text); found != ids_.end()) return found->second;
  if (depth == 0 || text.find(' ') == std::string::npos) return text;
  for (const char* joint : {" · ", "; ", ": "}) {
    // A list is taken apart before any form is tried, and a sentence only before the short forms.
    for (const Form& form : forms_) {
      if (joint[0] == ' ' || form.size < least_to_trust) break;
      if (const auto fields = fields_between(form.fixed, text)) return filled(form, *fields, depth);
    }
    if (const std::size_t at = text.find(joint); at != std::string::npos)
      return translate(text.substr(0, at), depth) + joint +
             translate(text.substr(at + std::strlen(joint)), depth);
  }
  for (const Form& form : forms_) {
    const auto fields = fields_between(form.fixed, text);
    // A form that is mostly fields would fit too much.
    const auto is_wordy = [](const std::string& field) { return std::ranges::count(field, ' ') > 3; };
    if (fields && std::ranges::none_of(*fields, is_wordy)) return filled(form, *fields, depth);
  }
  return text;
}

std::string PhraseBook::filled(const Form& form, const std::vector<std::string>& fields, int depth) const {
  const std::vector<std::string> fixed = around_fields(form.translation);
  std::string text = fixed.front();
  for (std::size_t field = 0; field < fields.size(); ++field)
    text += translate(fields[field], depth - 1) + fixed[field + 1];
  return text;
}

}  // namespace firstpass
