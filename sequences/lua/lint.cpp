#include "sequences/lua/lint.hpp"

#include <algorithm>

#include "fixtures/wording.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/script_api.hpp"

namespace firstpass::lua {
namespace {

struct Call {
  std::string owner;
  std::string name;
};

/// The call that starts at the first token, which is `ctx`.
std::optional<Call> call_at(std::span<const Token> tokens) {
  Call call{"ctx", ""};
  for (std::size_t at = 1; at + 2 < tokens.size() && (tokens[at].is(".") || tokens[at].is(":")); at += 2) {
    call.name = tokens[at + 1].text;
    const Token& next = tokens[at + 2];
    if (next.is("(") || next.is("{") || next.kind == Token::Kind::string) return call;
    if (call.owner != "ctx" || (call.name != "unit" && call.name != "jig")) break;
    call.owner += "." + call.name;
  }
  return std::nullopt;
}

std::string problem_with_call(const Call& call, const Model& model, bool identified) {
  std::vector<std::string> known;
  for (const ApiFunction& function : api_functions()) {
    if (function.owner != call.owner) continue;
    known.push_back(function.name);
    if (function.name != call.name) continue;
    if (function.command == nullptr) return {};
    if (!function.command->exists_on(model))
      return fmt::format("the {} has no command {}; remove the call", model.id(), call.name);
    const bool too_early = function.command->saving == Saving::always && !identified;
    return too_early
               ? call.name + " writes to a unit that has not been identified; put recover {} before this step"
               : "";
  }
  return unknown_name(call.owner + " function", call.name, known);
}

}  // namespace

std::span<const Token> Lint::tokens_from(const Place& place) {
  auto [known, is_new] = tokens_.try_emplace(place.file);
  for (const db::SourceFile& file : files_) {
    if (is_new && file.path == place.file) known->second = tokenize(file.text);
  }
  const std::vector<Token>& tokens = known->second;
  return {std::partition_point(tokens.begin(), tokens.end(),
                               [&](const Token& token) { return token.line < place.line; }),
          tokens.end()};
}

Place Lint::place_of_key(const Place& place, const std::string& key) {
  const std::span<const Token> tokens = key.empty() ? std::span<const Token>() : tokens_from(place);
  std::optional<std::pair<int, int>> best;  // The shallowest one wins: depth, then line.
  int depth = 0;
  for (std::size_t i = 0; i + 1 < tokens.size() && (depth > 0 || tokens[i].line <= place.line + 1); ++i) {
    depth += static_cast<int>(tokens[i].is("{")) - static_cast<int>(tokens[i].is("}"));
    if (depth > 0 && tokens[i].is(key) && tokens[i + 1].is("=") && (!best || depth < best->first))
      best = {depth, tokens[i].line};
    if (depth <= 0 && tokens[i].is("}") && tokens[i + 1].line > place.line) break;
  }
  return {place.file, best ? best->second : place.line};
}

Place Lint::place_of_bare_step(const Place& place) {
  const std::span<const Token> tokens = tokens_from(place);
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    const bool bare = tokens[i + 1].is(",") || tokens[i + 1].is("}");
    if (bare && tokens[i].kind == Token::Kind::name &&
        find_named(standard_steps(), tokens[i].text) != nullptr)
      return {place.file, tokens[i].line};
  }
  return place;
}

void Lint::check_calls(const Span& function, const Model& model, bool identified,
                       std::vector<Problem>& problems) {
  if (!checked_.emplace(function.first.file, function.first.line, function.last_line).second) return;
  const std::span<const Token> tokens = tokens_from(function.first);
  for (std::size_t i = 0; i < tokens.size() && tokens[i].line <= function.last_line; ++i) {
    const bool defines = i > 0 && (tokens[i - 1].is("function") || tokens[i - 1].is("."));
    const std::optional<Call> call =
        tokens[i].is("ctx") && !defines ? call_at(tokens.subspan(i)) : std::nullopt;
    const std::string problem = call ? problem_with_call(*call, model, identified) : "";
    if (!problem.empty()) problems.push_back({{function.first.file, tokens[i].line}, problem});
  }
}

}  // namespace firstpass::lua
