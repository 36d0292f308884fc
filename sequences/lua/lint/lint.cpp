#include "sequences/lua/lint/lint.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/lua/lint/silent_slips.hpp"
#include "sequences/steps/catalogue.hpp"
#include "sequences/steps/custom/script_api.hpp"
#include "sequences/steps/custom/script_measurements.hpp"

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

void Lint::check_names_and_limits(KnownNames& known, std::vector<Problem>& problems) {
  constexpr std::size_t most_findings = 100;
  std::vector<NameScan> scans;
  for (const db::SourceFile& file : files_)
    known.add_file(scans.emplace_back(scan_names(tokens_from({file.path}))));
  std::size_t findings = 0;
  for (std::size_t i = 0; i < files_.size(); ++i) {
    const std::span<const Token> tokens = tokens_from({files_[i].path});
    for (const Slip& slip : find_silent_slips(tokens))
      problems.push_back({{files_[i].path, slip.line}, slip.message});
    for (const NameUse& use : scans[i].reads) {
      const Place place{files_[i].path, use.line};
      if (use.is_call && use.owner == "ctx" && use.name == "measure")
        check_measure_call(place, tokens.subspan(use.next_token), problems);
      // Calls on `ctx` are left to check_calls, which knows the model.
      if ((use.is_call && use.owner.starts_with("ctx")) || findings == most_findings) continue;
      if (const auto finding = known.check(use)) {
        problems.push_back({place, finding->message, !finding->is_slip});
        ++findings;
      }
    }
  }
}

void Lint::check_measure_call(const Place& place, std::span<const Token> call,
                              std::vector<Problem>& problems) {
  if (!calculator_) calculator_.emplace();
  const MeasureCall measure = read_measure_call(call, *calculator_);
  if (measure.name && !measure.has_limits)
    measured_.emplace(std::pair(place.file, place.line), *measure.name);
  if (const std::string problem = problem_with_limits(measure); !problem.empty())
    problems.push_back({place, problem});
}

void Lint::check_measured_names(const Span& function, const Step& step,
                                std::vector<Problem>& problems) const {
  if (step.declared.empty() || function.last_line < function.first.line) return;
  const auto end = measured_.upper_bound({function.first.file, function.last_line});
  for (auto call = measured_.lower_bound({function.first.file, function.first.line}); call != end; ++call) {
    if (const std::string problem = measurement_name_problem(call->second, step); !problem.empty())
      problems.push_back({{call->first.first, call->first.second}, problem});
  }
}

}  // namespace firstpass::lua
