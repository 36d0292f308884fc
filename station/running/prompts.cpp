#include "station/running/prompts.hpp"

#include <filesystem>
#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {

std::int64_t OpenPrompts::open() {
  const std::scoped_lock lock(mutex_);
  open_[++last_id_] = std::nullopt;
  return last_id_;
}

bool OpenPrompts::answer(std::int64_t id, const std::string& text) {
  const std::scoped_lock lock(mutex_);
  const auto prompt = open_.find(id);
  if (prompt == open_.end() || prompt->second) return false;
  prompt->second = db::clean_text(text);
  changed_.notify_all();
  return true;
}

std::optional<std::string> OpenPrompts::wait(std::int64_t id, Duration limit) {
  std::unique_lock lock(mutex_);
  changed_.wait_for(lock, limit, [&] { return closed_ || open_.at(id); });
  if (closed_ && !open_.at(id)) throw InputEnded(phrase("the input ended during a prompt"));
  return open_.at(id);
}

bool OpenPrompts::withdraw(std::int64_t id) {
  const std::scoped_lock lock(mutex_);
  return open_.extract(id).mapped().has_value();
}

void OpenPrompts::close() {
  const std::scoped_lock lock(mutex_);
  closed_ = true;
  changed_.notify_all();
}

SlotOperator::SlotOperator(int slot, OpenPrompts& prompts, const EventSink& sink, sim::Rig* rig,
                           bool simulated)
    : slot_(slot), prompts_(prompts), sink_(sink), rig_(rig), simulated_(simulated) {
  if (rig != nullptr) stand_in_.emplace(*rig);
}

void SlotOperator::ask(const Prompt& prompt) {
  if (stand_in_ && simulated_) return stand_in_->ask(prompt);
  prompt_ = prompt;
  if (!prompt.picture.empty())
    prompt_.picture = std::filesystem::absolute(std::filesystem::path(picture_folder_) / prompt.picture);
  if (rig_ != nullptr && sim::needs_hands(prompt)) {
    prompt_.accept = phrase("Do this to the simulated unit");
    prompt_.closes_itself = false;
  }
  id_ = prompts_.open();
  sink_({slot_, event::PromptOpened{*id_, prompt_}});
}

std::optional<std::string> SlotOperator::answer(Duration wait) {
  if (!id_) return stand_in_.value().answer(wait);
  if (rig_ != nullptr) rig_->use([](sim::Unit&) {});  // Keeps its screen live for whoever looks.
  std::optional<std::string> text = prompts_.wait(*id_, wait);
  // Nobody can touch a simulated unit, so what they confirm is done for them.
  if (text && rig_ != nullptr) sim::lend_a_hand(*rig_, prompt_);
  return text;
}

void SlotOperator::close() {
  const std::optional<std::int64_t> id = std::exchange(id_, std::nullopt);
  if (id) sink_({slot_, event::PromptClosed{*id, prompts_.withdraw(*id)}});
  if (stand_in_) stand_in_->close();
}

void SlotOperator::show(const Guide& guide) {
  if (stand_in_) stand_in_->show(guide);
  sink_({slot_, event::GuideShown{guide}});
}

}  // namespace firstpass
