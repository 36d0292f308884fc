#include "station/gui/presenters/background_work.hpp"

#include "fixtures/base/problems.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

namespace {

UiQueue& ui_queue() {
  static UiQueue queue;
  return queue;
}

}  // namespace

void use_ui_queue(UiQueue queue) { ui_queue() = std::move(queue); }

void on_ui_thread(std::weak_ptr<void> alive, std::function<void()> task) {
  ui_queue()([alive = std::move(alive), task = std::move(task)] {
    if (!alive.expired()) task();
  });
}

void BackgroundWork::post(std::function<std::function<void()>()> work, Complaint complain) {
  worker_.post([alive = std::weak_ptr(alive_), work = std::move(work), complain = std::move(complain)] {
    try {
      on_ui_thread(alive, work());
    } catch (const std::exception& problem) {
      on_ui_thread(alive, [complain, text = translate_message(message_of(problem))] { complain(text); });
    }
  });
}

}  // namespace firstpass::gui
