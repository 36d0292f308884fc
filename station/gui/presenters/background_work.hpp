// Does slow work off the UI thread, and hands the result back to a window that may have closed since.
#pragma once

#include <memory>

#include "station/base/worker.hpp"

namespace firstpass::gui {

/// Takes a task from any thread, and runs it on the UI thread, in its turn.
using UiQueue = std::function<void(std::function<void()>)>;
/// Call it before any work starts.
void use_ui_queue(UiQueue queue);

/// From any thread: runs the task on the UI thread, unless its owner's `alive` has expired by then.
void on_ui_thread(std::weak_ptr<void> alive, std::function<void()> task);

class BackgroundWork {
 public:
  using Complaint = std::function<void(const std::string&)>;

  /// `complain` hears, on the UI thread, of each task that threw and had no complaint of its own.
  explicit BackgroundWork(Complaint complain) : complain_(std::move(complain)) {}

  /// `work` runs on the worker, in turn; `then` gets its result on the UI thread.
  template <typename Work, typename Then>
  void run(Work work, Then then, const Complaint& complain = {}) {
    post(
        [work = std::move(work), then = std::move(then)]() mutable -> std::function<void()> {
          if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
            work();
            return then;
          } else {
            return [then, result = std::make_shared<std::invoke_result_t<Work>>(work())]() mutable {
              then(std::move(*result));
            };
          }
        },
        complain ? complain : complain_);
  }

  /// From any thread.
  void hand_over(std::function<void()> task) const { on_ui_thread(alive_, std::move(task)); }
  void wait_until_idle() { worker_.wait_until_idle(); }

 private:
  void post(std::function<std::function<void()>()> work, Complaint complain);

  Complaint complain_;
  std::shared_ptr<void> alive_ = std::make_shared<int>();
  Worker worker_;
};

}  // namespace firstpass::gui
