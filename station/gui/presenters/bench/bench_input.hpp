// What each key and scan means on the bench. No call waits.
#pragma once

#include "station/gui/presenters/bench/bench_presenter.hpp"
#include "station/gui/presenters/keyboard/key_entry.hpp"

namespace firstpass::gui {

class BenchInput {
 public:
  explicit BenchInput(BenchPresenter& bench) : bench_(bench), rules_(bench.station().bench().scans) {}

  /// Gets typed text that may be an order's number, and starts a unit if it is not. Without it, text is a
  /// label.
  std::function<void(const std::string&)> sort_out_typed;

  /// False for a letter that means nothing by itself, and is left as the start of a text.
  bool take(const Entry& entry, Instant now);
  /// False if the scan has nothing to do with a prompt, and so is a label or an order.
  bool take_scan(const std::string& text);
  /// False unless the prompt that has the keys asks for a text, and this scan is no other unit's label.
  bool answer_with_scan(const std::string& text);

 private:
  std::optional<PromptKind> asked_kind() const;
  void answer(const std::string& text) { bench_.answer(bench_.asking_slot(), text); }
  void take_typed(const std::string& text, Instant now);
  void take_label_or_order(const std::string& text, Instant now);
  void take_cell(const std::string& text);
  void confirm(Entry::Kind key, Instant now);
  bool take_as_yes_or_no(const std::string& text);

  BenchPresenter& bench_;
  const ScanRules& rules_;
  /// A typed label that reads like an answer, or may have lost its start, and waits for a second Enter.
  std::string doubted_label_;
  Instant doubted_at_{};
  /// Text that expired. What is typed next may be only the rest of it.
  std::string dropped_;
  Instant dropped_at_{};
};

}  // namespace firstpass::gui
