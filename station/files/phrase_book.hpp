// Translates text that has lost its ids, such as a stored message or a report's heading, by the catalogue's
// English.
#pragma once

#include <filesystem>
#include <map>

#include "fixtures/base/message.hpp"

namespace firstpass {

/// Any number of threads may use one. Without a catalogue, it leaves all text as it is.
class PhraseBook {
 public:
  PhraseBook() = default;
  /// From our share/locale.
  explicit PhraseBook(const std::string& language);

  std::string operator()(const Message& message) const;
  /// A text that fits no id stays English.
  std::string of_english(const std::string& text) const { return translate(text, 3); }

 private:
  struct Form {
    std::vector<std::string> fixed;  ///< what stands around its fields
    std::string translation;
    std::size_t size = 0;
  };

  void add(const std::string& id, const std::string& translation);
  std::string translate(const std::string& text, int depth) const;
  std::string filled(const Form& form, const std::vector<std::string>& fields, int depth) const;

  std::map<std::string, std::string> ids_;
  /// Those with fields, the wordiest first.
  std::vector<Form> forms_;
};

}  // namespace firstpass
