#include "station/gui/presenters/bench/bench_input.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "fixtures/operator/dialogue.hpp"
#include "station/gui/presenters/bench/answers.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {
namespace {

/// An Enter that comes sooner was meant for the question before.
constexpr auto time_to_read = std::chrono::milliseconds(600);

constexpr auto longest_pause_in_label = std::chrono::minutes(1);

/// A screen code with a digit too many or too few.
bool is_short_number(const std::string& text) { return text.size() <= 5 && has_only_digits(text); }

bool reads_like_an_answer(const std::string& text) {
  return is_short_number(text) || text.find_first_of("0123456789") == std::string::npos;
}

std::optional<bool> as_yes_or_no(const std::string& text) {
  const std::string word = lower_case(text);
  if (means_yes(word) || word == lower_case(tr("Y")) || word == lower_case(tr("Yes"))) return true;
  return word == "n" || word == "no" ? std::optional(false) : std::nullopt;
}

}  // namespace

std::optional<PromptKind> BenchInput::asked_kind() const {
  return bench_.asked() != nullptr ? std::optional(bench_.asked()->prompt.kind) : std::nullopt;
}

bool BenchInput::take_as_yes_or_no(const std::string& text) {
  const std::optional<bool> yes = as_yes_or_no(text);
  if (asked_kind() != PromptKind::yes_no || !yes) return false;
  answer(*yes ? "yes" : "no");
  bench_.clear_hint();
  return true;
}

bool BenchInput::answer_with_scan(const std::string& text) {
  if (bench_.asked() == nullptr || !takes_a_scan(bench_.asked()->prompt)) return false;
  const bool is_next_unit = rules_.has_stated_shape(text) && bench_.next_slot() != 0 &&
                            lower_case(text) != lower_case(bench_.tile(bench_.asking_slot()).label);
  if (is_next_unit) return false;
  if (!bench_.needs_labels()) bench_.doubt_next_slot();
  answer(text);
  return true;
}

void BenchInput::take_label_or_order(const std::string& text, Instant now) {
  sort_out_typed ? sort_out_typed(text) : bench_.start_next(text, now);
}

bool BenchInput::take_scan(const std::string& text) {
  bench_.clear_hint();
  doubted_label_.clear();
  if (answer_with_scan(text)) return true;
  // A remote desktop can deliver typed digits in one burst, and they must not become a label.
  const bool may_be_code =
      asked_kind() == PromptKind::screen_code && is_short_number(text) && !rules_.has_stated_shape(text);
  if (!may_be_code) return false;
  bench_.doubt_next_slot();
  bench_.say_of_prompt(tr("That came as a scan. Type the number on the display."));
  return true;
}

void BenchInput::take_cell(const std::string& text) {
  const DotScreen& screen = bench_.tile(bench_.asking_slot()).guide.screen;
  if (cell_named(text, screen.rows, screen.columns)) return answer(text);
  bench_.say_of_prompt(tr("Type the row and the column, such as {},{}.", screen.rows, screen.columns));
}

void BenchInput::confirm(Entry::Kind key, Instant now) {
  const Prompt& prompt = bench_.asked()->prompt;
  const bool is_deliberate =
      key == Entry::Kind::enter && now - bench_.tile(bench_.asking_slot()).asked_at >= time_to_read;
  if (is_deliberate || !confirms_a_fault(prompt)) return answer("ok");
  bench_.say_of_prompt(
      tr("Read the question first. Enter will record: {}", buttons_of(prompt).front().meaning));
}

void BenchInput::take_typed(const std::string& text, Instant now) {
  if (bench_.asked() != nullptr && bench_.asked()->prompt.topic == Topic::bad_cell) return take_cell(text);
  if (asked_kind() == PromptKind::text || (asked_kind() == PromptKind::screen_code && is_screen_code(text)))
    return answer(text);
  if (take_as_yes_or_no(text)) return;
  if (text.size() > most_stray_keys && !is_short_number(text)) bench_.doubt_next_slot();
  // While a question is open, a slip of the finger must not start a unit.
  if (bench_.asking_slot() != 0) {
    return bench_.say_of_prompt(asked_kind() == PromptKind::screen_code
                                    ? tr("The number has four digits.")
                                    : tr("Slot {} is waiting for its answer.", bench_.asking_slot()));
  }
  if (text.size() < 2 || as_yes_or_no(text))
    return bench_.say(tr("\"{}\" is no label, and no question is open.", text));
  const std::string dropped = std::exchange(dropped_, {});
  const bool may_be_rest = !text.starts_with(dropped) && now - dropped_at_ < longest_pause_in_label;
  if ((!reads_like_an_answer(text) && !may_be_rest) || rules_.has_stated_shape(text))
    return take_label_or_order(rules_.cleaned(text), now);
  bench_.doubt_next_slot();
  doubted_label_ = text;
  doubted_at_ = now;
  if (may_be_rest) {
    return bench_.say(
        tr("\"{}\" was dropped before it. If \"{}\" is the whole label, press Enter again.", dropped, text));
  }
  bench_.say(tr("Is \"{}\" a board's label or an order? If it is, press Enter again.", text));
}

bool BenchInput::take(const Entry& entry, Instant now) {
  if (entry.kind == Entry::Kind::letter) return take_as_yes_or_no(entry.text);
  if (entry.kind == Entry::Kind::expired) {
    if (trimmed(entry.text).size() > most_stray_keys) {
      dropped_ = trimmed(entry.text);
      bench_.doubt_next_slot();
    }
    dropped_at_ = now;
    // Somebody who is typing slowly must know that the start of the label is gone.
    if (entry.text.size() > 1)
      bench_.say(tr("\"{}\" was dropped, since no Enter came. Type it all again.", entry.text));
    return true;
  }
  if (entry.kind == Entry::Kind::back) {
    if (bench_.asked() != nullptr && !bench_.asked()->prompt.undo.empty()) answer(std::string(take_back));
    return true;
  }
  bench_.clear_hint();
  const bool may_confirm = asked_kind() == PromptKind::confirm;
  if (const std::string doubted = std::exchange(doubted_label_, {});
      !doubted.empty() && entry.kind == Entry::Kind::enter && bench_.asking_slot() == 0) {
    if (now - doubted_at_ >= time_to_read) take_label_or_order(doubted, now);
  } else if (entry.kind == Entry::Kind::tab) {
    bench_.turn_to_next_prompt();
  } else if (entry.kind == Entry::Kind::typed) {
    take_typed(trimmed(entry.text), now);
  } else if (may_confirm && (entry.kind == Entry::Kind::enter || bench_.next_slot() == 0)) {
    confirm(entry.kind, now);
  } else if (entry.kind == Entry::Kind::space || bench_.asking_slot() == 0) {
    bench_.start_next("", now);
  }
  return true;
}

}  // namespace firstpass::gui
