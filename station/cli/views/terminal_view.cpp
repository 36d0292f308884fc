// Progress and prompts for a person at a terminal.
#include <cstdlib>
#include <deque>

#include <fmt/chrono.h>

#include "fixtures/base/text.hpp"
#include "fixtures/operator/dialogue.hpp"
#include "reports/layout/drawing.hpp"
#include "station/cli/terminal.hpp"
#include "station/cli/views/run_view.hpp"

namespace firstpass::cli {
namespace {

struct Look {
  const char* step_word;
  const char* verdict_word;
  int colour;  ///< one of the terminal's eight
};

Look look_of(db::Outcome outcome) {
  constexpr std::array<Look, 5> looks{{{"ok", "PASS", 2},
                                       {"FAILED", "FAIL", 1},
                                       {"skipped", "", 7},
                                       {"ERROR", "STATION ERROR", 3},
                                       {"stopped", "ABORTED", 5}}};
  return looks.at(static_cast<std::size_t>(outcome));
}

Look look_of(const db::RunRecord& run) {
  if (!run.was_turned_away()) return look_of(run.outcome);
  if (run.cause == db::repair_needed_cause) return {"", "NEEDS REPAIR", 1};
  if (run.cause == db::wrong_stage_cause) return {"", "WRONG STAGE", 3};
  if (run.cause == db::label_conflict_cause) return {"", "LABEL CONFLICT", 3};
  if (run.cause == db::on_hold_cause) return {"", "HELD", 3};
  return run.cause == db::scrapped_cause ? Look{"", "SCRAPPED", 1} : Look{"", "NOT TESTED", 3};
}

/// What to type, and what each answer will record.
std::string how_to_answer(const Prompt& prompt) {
  const auto choice = [](std::string_view key, const std::string& meaning) {
    return meaning.empty() ? std::string(key) : fmt::format("{}: {}", key, db::printable(meaning));
  };
  const std::string undo = prompt.undo.empty() ? "" : " / " + choice(take_back, prompt.undo);
  if (prompt.kind == PromptKind::yes_no)
    return fmt::format(" [{} / {}{}]", choice("y", prompt.accept), choice("n", prompt.reject), undo);
  if (prompt.kind != PromptKind::confirm) return undo + ":";
  return fmt::format(" [{}{}]", choice("Enter", prompt.accept), undo);
}

/// A scan or a slip at the keyboard is no answer, and the question is put again.
bool is_answer_to(const Prompt& prompt, const std::string& line) {
  const PromptKind kind = prompt.kind;
  if (!prompt.undo.empty() && takes_back(line)) return true;
  if (kind == PromptKind::screen_code && input_is_terminal()) return is_screen_code(line);
  return kind != PromptKind::yes_no || means_yes(line) || lower_case(line) == "n" || lower_case(line) == "no";
}

class TerminalView final : public RunView {
 public:
  TerminalView(Station& station, const Job& job) : station_(station) {
    for (const StepOutline& step : job.steps)
      name_width_ = std::clamp<std::size_t>(reports::width_of(step.name), name_width_, 32);
    put_line(fmt::format("{}, version {}, on {}{}{}{}", job.text->name, job.text->version,
                         station.bench().station, job.order ? ", order " + job.order->name : "",
                         job.part.has_options ? ", part " + job.part.text : "",
                         station.bench().kind() == db::Kind::simulated ? " (simulated)" : ""));
  }

  void show(const Event& event) override {
    slot_ = event.slot;
    std::visit([this](const auto& what) { on(what); }, event.what);
    draw_last_line();
  }

  void take(const std::string& line) override {
    if (questions_.empty()) return;
    const auto& [slot, asked] = questions_.front();
    // The question stays, since the next scan must go to the same slot.
    const std::string problem = station_.slot(slot).problem_with_scan(asked.prompt, line);
    if (!problem.empty()) held_lines_.push_back(prefix(slot) + styled("! " + problem, "1;33"));
    if (problem.empty() && is_answer_to(asked.prompt, line)) {
      station_.answer(asked.id, station_.bench().scans.cleaned(line));
      questions_.pop_front();
    }
    if (!input_is_terminal() && live_) put("\n");
    last_line_ = LastLine::nothing;
    question_is_put_ = false;
    draw_last_line();
  }

  bool awaits_input() const override { return !questions_.empty(); }
  bool has_new_question() override { return std::exchange(new_question_, false); }

  void finish() override {
    std::vector<std::string> counts;
    for (const auto& [verdict, count] : verdicts_)
      counts.push_back(fmt::format("{} {}", count, lower_case(verdict.second)));
    running_.clear();
    slot_ = 0;
    clear_last_line();
    if (runs_ > 1) write(fmt::format("{} units: {}", runs_, join(counts)));
  }

 private:
  enum class LastLine { nothing, status, question };

  std::string styled(const std::string& text, const std::string& style) const {
    return colour_ ? fmt::format("\x1B[{}m{}\x1B[0m", style, text) : text;
  }
  std::string prefix(int slot) const {
    return station_.slot_count() > 1 && slot > 0 ? fmt::format("[{}] ", slot) : "";
  }

  void clear_last_line() {
    if (std::exchange(last_line_, LastLine::nothing) != LastLine::nothing) put("\r\x1B[K");
  }

  /// Another slot's lines wait while somebody is typing an answer.
  void write(const std::string& line) {
    if (last_line_ == LastLine::question) return held_lines_.push_back(prefix(slot_) + line);
    clear_last_line();
    put(prefix(slot_) + line + "\n");
  }

  void draw_last_line() {
    if (last_line_ == LastLine::question) return;
    if (!held_lines_.empty()) clear_last_line();
    for (const std::string& line : std::exchange(held_lines_, {})) put(line + "\n");
    if (!questions_.empty()) return put_question();
    if (!live_ || running_.empty()) return;
    std::vector<std::string> parts;
    for (const auto& [slot, name] : running_) parts.push_back(prefix(slot) + name + "…");
    put("\r\x1B[K" + styled(reports::shortened("  " + join(parts, "  "), terminal_width() - 1), "2"));
    last_line_ = LastLine::status;
  }

  void put_question() {
    if (std::exchange(question_is_put_, true)) return;
    const auto& [slot, opened] = questions_.front();
    const Prompt& prompt = opened.prompt;
    clear_last_line();
    const sim::Rig* rig = station_.slot(slot).rig();
    if (rig != nullptr && prompt.kind != PromptKind::confirm)
      put(join(framed(rig->glance_at_text()), "\n") + "\n");
    if (!prompt.picture.empty()) put_line("  see " + prompt.picture);
    put(prefix(slot) + styled("? " + db::printable(prompt.text) + how_to_answer(prompt), "1;36") +
        (live_ ? " " : "\n"));
    if (live_) last_line_ = LastLine::question;
    new_question_ = true;
  }

  void on(const event::StepStarted& step) { running_[slot_] = db::printable(step.attempt.name); }
  void on(const event::PromptOpened& opened) {
    // Answers that were written beforehand hold no line for the chance to take one back.
    const Prompt& prompt = opened.prompt;
    const bool is_second_chance =
        prompt.kind == PromptKind::confirm && (!prompt.undo.empty() || prompt.topic == Topic::bad_cell);
    if (is_second_chance && !input_is_terminal()) {
      station_.answer(opened.id, "ok");
    } else {
      questions_.emplace_back(slot_, opened);
    }
  }
  void on(const event::ReadingTaken& taken) {
    running_[slot_] =
        fmt::format("Burn-in, {:%H:%M} left", std::chrono::ceil<std::chrono::minutes>(taken.left));
  }
  void on(const event::Notice& notice) {
    // News of the scanner cannot wait for the end of a question that waits for the scanner.
    if (slot_ == 0 && last_line_ == LastLine::question) {
      clear_last_line();
      question_is_put_ = false;
    }
    write(styled("! " + db::printable(notice.text), "1;33"));
  }
  void on(const event::NotStarted& refusal) {
    write(styled("Not started: " + db::printable(refusal.message), "1;33"));
  }

  void on(const event::PromptClosed& closed) {
    if (!questions_.empty() && questions_.front().second.id == closed.id) {
      clear_last_line();
      question_is_put_ = false;
    }
    std::erase_if(questions_, [&closed](const auto& question) { return question.second.id == closed.id; });
  }

  void on(const event::AttemptEnded& step) {
    const db::Attempt& attempt = step.attempt;
    const Look look = look_of(attempt.outcome);
    // With several slots, the steps that went well would bury those that did not.
    const bool is_unremarkable = attempt.outcome == db::Outcome::pass || attempt.outcome == db::Outcome::skip;
    if ((station_.slot_count() > 1 && is_unremarkable) || attempt.message.starts_with("not run,")) return;
    const std::string word = styled(fmt::format("{:<7}", attempt.is_final ? look.step_word : "retry"),
                                    fmt::format("3{}", look.colour));
    const std::string line =
        fmt::format("  {} {:<{}} {:6.2f} s  {}", word, db::printable(attempt.name), name_width_,
                    db::seconds(attempt.duration), db::printable(attempt.message));
    write(line.substr(0, line.find_last_not_of(' ') + 1));
  }

  void on(const event::RunEnded& ended) {
    const db::RunRecord& run = *ended.record;
    const Message stopped = ended.why_not_to_ship();
    const std::string onward = ended.onward_stage();
    const Look look =
        stopped.empty() ? look_of(run) : (onward.empty() ? Look{"", "PASS", 3} : Look{"", "STAGE DONE", 6});
    running_.erase(slot_);
    ++runs_;
    ++verdicts_[{run.outcome, look.verdict_word}];
    const std::string& unit = run.serial.empty() && ended.golden ? run.label : run.serial;
    std::string text =
        fmt::format("{}  {:.1f} s", unit.empty() ? "(no serial)" : unit, db::seconds(run.duration));
    if (run.marginal) text += "  marginal";
    if (!run.message.empty())
      text += "  " + (run.failed_step_name.empty() ? "" : run.failed_step_name + ": ") + run.message;
    write(styled(colour_ ? fmt::format("  {}  ", look.verdict_word) : look.verdict_word,
                 fmt::format("1;7;3{}", look.colour)) +
          "  " + db::printable(text));
    if (!stopped.empty())
      on(event::Notice{onward.empty() ? "DO NOT SHIP: " + stopped : Message("take it to " + onward)});
    if (ended.golden)
      on(event::Notice{ended.golden->is_confirmed_by(run) ? "golden unit: as expected, so the bench is good"
                                                          : "golden unit: NOT as expected; check the jig"});
    if (!ended.hold.empty()) on(event::Notice{ended.hold});
  }

  void on(const event::LabelPrinted& label) {
    if (label.is_withheld) {
      on(event::Notice{"no label: " + label.problem});
    } else if (!label.problem.empty())
      on(event::Notice{
          fmt::format("{} passed, but has no label: {} ('firstpass reprint')", label.serial, label.problem)});
  }

  void on(const event::ScannerState& scanner) {
    on(event::Notice{scanner.problem.empty() ? "the scanner is ready" : "the scanner: " + scanner.problem});
  }

  void on(const event::Backlog& backlog) {
    if (std::exchange(line_problem_, backlog.problem) != backlog.problem && !backlog.problem.empty())
      write(styled("! " + db::printable(backlog.problem) + "; testing goes on", "1;33"));
  }

  template <typename Other>
  void on(const Other& /*unshown*/) {}

  Station& station_;
  const bool live_ = output_is_terminal();
  const bool colour_ = live_ && std::getenv("NO_COLOR") == nullptr;
  std::size_t name_width_ = 0;
  int slot_ = 0;
  std::map<int, std::string> running_;
  std::deque<std::pair<int, event::PromptOpened>> questions_;
  std::vector<std::string> held_lines_;
  LastLine last_line_ = LastLine::nothing;
  bool question_is_put_ = false;
  bool new_question_ = false;
  std::map<std::pair<db::Outcome, std::string>, std::int64_t> verdicts_;
  std::int64_t runs_ = 0;
  std::string line_problem_;
};

}  // namespace

std::unique_ptr<RunView> make_terminal_view(Station& station, const Job& job) {
  return std::make_unique<TerminalView>(station, job);
}

}  // namespace firstpass::cli
