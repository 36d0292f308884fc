// Finds in a sequence's text what running it at load time cannot show.
#pragma once

#include <map>
#include <set>

#include "sequences/engine/review.hpp"
#include "sequences/lua/sandbox.hpp"
#include "sequences/lua/tokens.hpp"

namespace firstpass::lua {

class Lint {
 public:
  explicit Lint(const std::vector<db::SourceFile>& files) : files_(files) {}

  /// The line of `key =` in the table that starts at `place`; `place` itself if it is not there.
  Place place_of_key(const Place& place, const std::string& key);
  /// The next place, from `place` on, where a step's name lacks its braces.
  Place place_of_bare_step(const Place& place);

  /// Checks each call on `ctx` in a function: that it exists, that the model has it, and that it
  /// saves nothing to a unit that is not `identified`.
  void check_calls(const Span& function, const Model& model, bool identified, std::vector<Problem>& problems);

 private:
  /// The tokens from a line on.
  std::span<const Token> tokens_from(const Place& place);

  const std::vector<db::SourceFile>& files_;
  std::map<std::string, std::vector<Token>> tokens_;
  std::set<std::tuple<std::string, int, int>> checked_;
};

}  // namespace firstpass::lua
