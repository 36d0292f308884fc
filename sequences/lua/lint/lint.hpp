// Finds in a sequence's text what running it at load time cannot show.
#pragma once

#include <map>
#include <set>

#include "sequences/definition/review.hpp"
#include "sequences/lua/lint/known_names.hpp"
#include "sequences/lua/lint/measure_calls.hpp"
#include "sequences/lua/sandbox/sandbox.hpp"
#include "sequences/lua/sandbox/tokens.hpp"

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

  /// Adds to `known` what the files define, and checks each name that they read and each limit that they
  /// write out in a call.
  void check_names_and_limits(KnownNames& known, std::vector<Problem>& problems);
  /// After that: checks what a step's function measures against what the step declares.
  void check_measured_names(const Span& function, const Step& step, std::vector<Problem>& problems) const;

 private:
  void check_measure_call(const Place& place, std::span<const Token> call, std::vector<Problem>& problems);
  /// The tokens from a line on.
  std::span<const Token> tokens_from(const Place& place);

  const std::vector<db::SourceFile>& files_;
  std::map<std::string, std::vector<Token>> tokens_;
  std::set<std::tuple<std::string, int, int>> checked_;
  /// The names that are measured without limits, by file and line.
  std::multimap<std::pair<std::string, int>, std::string> measured_;
  std::optional<Sandbox> calculator_;
};

}  // namespace firstpass::lua
