#include "db/units/wording.hpp"

#include <algorithm>
#include <array>

#include <fmt/args.h>
#include <fmt/format.h>

#include "db/storage/sql.hpp"
#include "db/units/route.hpp"

namespace firstpass::db {
namespace {

/// Marks an id for gettext to collect.
constexpr const char* translatable(const char* id) { return id; }

Wording sentence(const char* id, std::vector<std::string> arguments = {}) {
  return {id, std::nullopt, std::move(arguments)};
}

/// A pass at another stage of its route was not meant to settle the reason.
bool has_passed_since(const Standing& standing, const Reason& reason) {
  if (standing.pass == nullptr || !standing.history.knew(*standing.pass, *reason.fact)) return false;
  const std::string stage = stage_to_repeat(standing.history, reason);
  return stage.empty() || stage == standing.pass->run.stage;
}

Wording words_for_failure(const Standing& standing, const Reason& reason) {
  const Attempt& step = *reason.steps.at(0);
  if (!has_passed_since(standing, reason))
    return {translatable("it failed at {}: {}"), step.name, {step.message}};
  const auto took_the_step = [&](const Attempt& again) { return step_key(again) == step_key(step); };
  const std::string limits = failed_limits_text(step);
  if (limits.empty() || std::ranges::none_of(standing.pass->run.steps, took_the_step))
    return {
        translatable("it failed at {} ({}), and has not passed that step since"), step.name, {step.message}};
  return {translatable("it failed at {} ({}), and has not passed that step within those limits since ({})"),
          step.name,
          {step.message, limits}};
}

Wording words_for_hold(const Standing& standing, const Reason& reason) {
  const Fact& hold = *reason.fact;
  if (hold.until_released)
    return sentence(translatable("it was put on hold by {} until QA releases it: {}"),
                    {hold.author, hold.text});
  const std::string stage = stage_to_repeat(standing.history, reason);
  if (!has_passed_since(standing, reason))
    return stage.empty() ? sentence(translatable("it was put on hold by {}: {}"), {hold.author, hold.text})
                         : sentence(translatable("its stage {} was put on hold by {}: {}"),
                                    {stage, hold.author, hold.text});
  return sentence(
      translatable("it was put on hold by {} ({}), and no retest has passed the earlier steps within "
                   "their earlier limits"),
      {hold.author, hold.text});
}

Wording words_for_settings(const Standing& standing, const Fact& change) {
  if (change.kind == FactKind::console)
    return sentence(translatable("{} saved to it outside a test ({}), and it has not passed since"),
                    {change.author, change.text});
  const std::string changed = setting_changed_by(change.run, standing.pass->run);
  const std::string setting = changed.empty() ? "part number" : changed;
  if (change.is_pass())
    return sentence(translatable("it passed at {} and at {} with different values of its {}"),
                    {change.station, standing.pass->station, setting});
  return sentence(change.run.purpose == Purpose::production
                      ? translatable("a later run changed its {}")
                      : translatable("a later run outside production changed its {}"),
                  {setting});
}

}  // namespace

std::string Wording::english() const {
  fmt::dynamic_format_arg_store<fmt::format_context> all;
  if (step) all.push_back(*step);
  for (const std::string& argument : arguments) all.push_back(argument);
  return fmt::vformat(id, all);
}

std::string_view code_of(Why why) {
  return std::array{
      "scrapped",         "held",           "shipped",          "label_conflict", "open_failure",
      "other_part",       "returned",       "reworked",         "repaired",       "controller_replaced",
      "settings_changed", "run_not_passed", "stage_not_passed", "never_passed",   "under_test"}
      .at(static_cast<std::size_t>(why));
}

std::string_view code_of(Next next) {
  return std::array{"ship", "wait", "test", "repair", "ask_qa", "nothing", "scrap"}.at(
      static_cast<std::size_t>(next));
}

Wording words_for(const Standing& standing, const Reason& reason) {
  switch (reason.why) {
    case Why::scrapped: return sentence(translatable("it was marked for scrap by {}"), {reason.fact->author});
    case Why::held: return words_for_hold(standing, reason);
    case Why::label_conflict: return sentence("{}", {standing.history.conflict});
    case Why::open_failure: return words_for_failure(standing, reason);
    case Why::other_part:
      return sentence(
          reason.fact->is_pass()
              ? translatable("it has passed as a {} and as a {}, and QA has not changed its part number")
              : translatable("QA has made it a {}, and it last passed as a {}"),
          {reason.fact->part(), standing.pass->run.part});
    case Why::reworked:
      return sentence(translatable("it was marked for rework by {}"), {reason.fact->author});
    case Why::repaired: return sentence(translatable("it was repaired, and it has not been tested since"));
    case Why::controller_replaced:
      return sentence(translatable("its controller was replaced, and it has not been tested since"));
    case Why::settings_changed: return words_for_settings(standing, *reason.fact);
    case Why::run_not_passed:
      return sentence(translatable("a later run did not pass, and may have changed its settings"));
    case Why::shipped:
      return sentence(translatable("it was shipped to {} in {}"), {reason.fact->text, reason.fact->name});
    case Why::returned:
      return sentence(
          has_passed_since(standing, reason)
              ? translatable("it came back ({}), and has lost the settings with which it was shipped")
              : translatable("it came back ({}), and it has not been tested since"),
          {reason.fact->text});
    case Why::stage_not_passed:
      return sentence(translatable("it has yet to pass the stage {}"), {standing.next_stage});
    case Why::never_passed: return sentence(translatable("it has not passed in production"));
    case Why::under_test: break;
  }
  return sentence(translatable("a run of it has begun and has not ended"));
}

Wording words_for_next(const Standing& standing) {
  const auto has_outlasted_a_pass = [&](const Reason& reason) {
    return !reason.steps.empty() && has_passed_since(standing, reason);
  };
  // The same job again would only pass it again.
  if (standing.next == Next::test && std::ranges::any_of(standing.reasons, has_outlasted_a_pass))
    return sentence(translatable("Test it with the earlier steps and limits, or take it to QA."));
  if (standing.next == Next::test && !standing.next_stage.empty())
    return sentence(translatable("Take it to {}."), {standing.next_stage});
  return sentence(std::array{
      translatable("Pack it."), translatable("Wait for the end of its test."), translatable("Test it again."),
      translatable("Take it to repair."), translatable("Take it to QA."),
      translatable("If it has come back, QA must record its return."), translatable("Put it with the scrap.")}
                      .at(static_cast<std::size_t>(standing.next)));
}

std::string_view headline_of(const Standing& standing) {
  if (standing.may_ship()) return "MAY SHIP";
  const Why weightiest = standing.reasons.front().why;
  if (weightiest == Why::scrapped) return "SCRAPPED";
  if (standing.shipment != nullptr) return "SHIPPED";
  return weightiest == Why::held ? "HELD" : "NOT PASSED";
}

std::vector<Wording> words_for_reasons(const Standing& standing) {
  std::vector<Wording> all;
  for (const Reason& reason : standing.reasons) {
    Wording words = words_for(standing, reason);
    if (std::ranges::count(all, words.english(), &Wording::english) == 0) all.push_back(std::move(words));
  }
  return all;
}

std::string objection_to(const Standing& standing) {
  std::string text;
  for (const Wording& words : words_for_reasons(standing))
    text += (text.empty() ? "" : "; ") + words.english();
  return text;
}

const Fact& require_may_ship(const Standing& standing) {
  if (standing.may_ship()) return *standing.pass;
  throw Refused(
      printable(fmt::format("unit {} {}: {}", standing.history.name(),
                            standing.shipment != nullptr
                                ? "has left"
                                : (standing.reasons.front().why == Why::held ? "is held" : "has not passed"),
                            objection_to(standing))));
}

std::string failed_limits_text(const Attempt& step) {
  std::vector<std::string> limits;
  for (const Measurement& measured : step.measurements) {
    if (!measured.passed)
      limits.push_back(measured.name + ": " + measured.limits.equals.value_or(measured.limits.text()) +
                       (measured.unit.empty() ? "" : " ") + measured.unit);
  }
  return fmt::format("{}", fmt::join(limits, "; "));
}

}  // namespace firstpass::db
