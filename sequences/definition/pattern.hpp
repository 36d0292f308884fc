// Text with fields in braces, such as "VK{n:6}": serials, customer data, start-up screens and labels.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "db/values/pattern_pieces.hpp"

namespace firstpass {

class Pattern {
 public:
  using Piece = db::PatternPiece;
  /// Gives {n} in decimal, whatever its alphabet.
  using Lookup = std::function<std::optional<std::string>(const std::string& name)>;

  /// "{{" and "}}" stand for braces. Throws BadInput.
  explicit Pattern(std::string_view text);
  explicit Pattern(std::vector<Piece> pieces) : pieces_(std::move(pieces)) {}

  const std::vector<Piece>& pieces() const { return pieces_; }
  bool has(std::string_view field) const;
  /// Throws BadInput for a field that has no value.
  std::string expand(const Lookup& lookup) const;
  static std::string value_of(const Piece& piece, const Lookup& lookup);
  /// Whether some values of its fields would give this text. `known` may fix some of them.
  bool could_give(std::string_view text, const Lookup& known = {}) const;

 private:
  std::vector<Piece> pieces_;
};

}  // namespace firstpass
