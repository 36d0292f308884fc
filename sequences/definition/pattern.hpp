// Text with fields in braces, such as "VK{n:6}": serials, customer data, start-up screens and labels.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace firstpass {

class Pattern {
 public:
  struct Piece {
    std::string text;  ///< literal text, or a field's name in lower case
    bool is_field = false;
    int width = 0;  ///< the field is padded with zeros to this many characters
  };
  using Lookup = std::function<std::optional<std::string>(const std::string& name)>;

  /// "{{" and "}}" stand for braces. Throws BadInput.
  explicit Pattern(std::string_view text);

  const std::vector<Piece>& pieces() const { return pieces_; }
  bool has(std::string_view field) const;
  /// Throws BadInput for a field that has no value.
  std::string expand(const Lookup& lookup) const;
  static std::string value_of(const Piece& piece, const Lookup& lookup);
  /// Whether some values of its fields would give this text.
  bool could_give(std::string_view text) const;

 private:
  void add_field(std::string_view inside);

  std::vector<Piece> pieces_;
};

}  // namespace firstpass
