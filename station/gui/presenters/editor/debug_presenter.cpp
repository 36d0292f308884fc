#include "station/gui/presenters/editor/debug_presenter.hpp"

#include <utility>

#include "fixtures/base/text.hpp"
#include "station/gui/presenters/bench/tile_face.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

bool DebugPresenter::start(Station& station, int slot, Job job, const Badge& badge, const std::string& unit,
                           bool pause_at_once) {
  if (is_running()) return false;
  job.purpose = db::Purpose::engineering;
  job_ = std::make_shared<const Job>(std::move(job));
  control_ = std::make_shared<DebugControl>();
  set_breakpoint_lines(breakpoint_lines_);
  if (pause_at_once) control_->request_pause();
  if (!station.slot(slot).start(job_, badge, {.simulated_unit = unit, .debug = control_})) return false;
  station_ = &station;
  slot_ = slot;
  outcomes_.clear();
  reader_.emplace(job_->model);
  tile_.start(std::chrono::steady_clock::now());
  return true;
}

int DebugPresenter::line_of(std::size_t step) const {
  const bool in_main_file =
      job_ && step < job_->steps.size() && job_->steps[step].place.file == job_->text->files.at(0).path;
  return in_main_file ? job_->steps[step].place.line : 0;
}

void DebugPresenter::set_breakpoint_lines(std::set<int> lines) {
  breakpoint_lines_ = std::move(lines);
  if (!control_) return;
  std::set<std::size_t> steps;
  for (std::size_t step = 0; step < job_->steps.size(); ++step) {
    if (breakpoint_lines_.contains(line_of(step))) steps.insert(step);
  }
  control_->set_breakpoints(steps);
}

void DebugPresenter::apply(const Station& from, const Event& event) {
  if (&from != station_ || event.slot != slot_ || !is_running()) return;
  tile_.apply(event, std::chrono::steady_clock::now());
  if (!is_running()) paused_.reset();
  std::visit(Overloaded{[this](const event::Paused& paused) { paused_ = paused; },
                        [this](const event::AttemptEnded& ended) { note(ended.attempt); },
                        [this](const event::Traced& traced) { note(traced.entry); },
                        [this](const event::ConsoleReply& reply) {
                          log_ += "» " + reply.text + "\n";
                          last_logged_ = {};
                        },
                        [](const auto&) {}},
             event.what);
}

void DebugPresenter::note(const db::Attempt& attempt) {
  outcomes_[line_of(attempt.step - 1)] = attempt.outcome;
  rows_.push_back({attempt.name, "", attempt.message, "", std::string(name_of(attempt.outcome))});
  for (const db::Measurement& measured : attempt.measurements) {
    rows_.push_back({"", measured.name, measured.value_text(), measured.limits.text(),
                     measured.marginal ? "marginal" : (measured.passed ? "pass" : "fail")});
  }
}

void DebugPresenter::note(const db::Trace::Entry& entry) {
  const reports::WireLine line = reader_.value().read(entry);
  // A poll that repeats, and its answer, are shown once; so is a reply whose bytes come one by one.
  if (line.meaning.empty() || line.meaning == last_logged_[0] || line.meaning == last_logged_[1]) return;
  last_logged_ = {last_logged_[1], line.meaning};
  const char* arrow = std::array{"→", "←", " ", "#"}.at(static_cast<std::size_t>(line.channel));
  log_ += fmt::format("{:7.3f} {} {:<26} {}\n", db::seconds(line.at), arrow,
                      reports::shortened(line.bytes, 26), line.meaning);
}

void DebugPresenter::resume() {
  if (std::exchange(paused_, std::nullopt)) control_->resume();
}

void DebugPresenter::step() {
  if (std::exchange(paused_, std::nullopt)) control_->step();
}

void DebugPresenter::pause() {
  if (is_running() && !paused_) control_->request_pause();
}

void DebugPresenter::rerun(int line) {
  if (!paused_ || paused_->next_step == 0) return;
  std::size_t chosen = paused_->next_step - 1;
  for (std::size_t step = 0; step < paused_->next_step; ++step)
    chosen = line_of(step) == line ? step : chosen;
  paused_.reset();
  control_->rerun(chosen);
}

void DebugPresenter::stop() {
  if (is_running()) station_->slot(slot_).stop();
}

void DebugPresenter::send(const std::string& line) {
  last_logged_ = {};
  paused_ ? control_->send(line)
          : static_cast<void>(log_ += "» " + tr("The console works while a run is paused.") + "\n");
}

void DebugPresenter::answer(const std::string& text) {
  const bool is_yes_no = tile_.prompt && tile_.prompt->prompt.kind == PromptKind::yes_no;
  const std::optional<bool> yes = parse_yes_no(trimmed(text));
  if (is_yes_no && !yes) return static_cast<void>(log_ += "» " + tr("Answer y or n.") + "\n");
  if (const auto open = std::exchange(tile_.prompt, std::nullopt))
    station_->answer(open->id, is_yes_no ? (yes == true ? "yes" : "no") : text);
}

int DebugPresenter::current_line() const {
  if (!is_running()) return 0;
  return line_of(paused_ && !paused_->ending ? paused_->next_step
                                             : static_cast<std::size_t>(tile_.step_number) - 1);
}

std::string DebugPresenter::status() const {
  if (paused_)
    return paused_->ending ? tr("Paused before the end, with the unit still on")
                           : tr("Paused before {}", job_->steps.at(paused_->next_step).name);
  if (is_running()) return tr("Running: {}", translate_message(tile_.step));
  if (tile_.state() == SlotState::empty) return {};
  const Face face = face_of(tile_);
  return translate_message(face.detail.empty() ? face.word : face.word + ": " + face.detail);
}

}  // namespace firstpass::gui
