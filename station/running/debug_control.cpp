#include "station/running/debug_control.hpp"

#include <utility>

#include "fixtures/display/protocol/command_text.hpp"
#include "sequences/steps/custom/script_api.hpp"

namespace firstpass {

std::string converse(StepApi& run, const std::string& line) {
  const Bytes bytes = parse_command_line(line, run.model);
  TrafficReader reader(run.model);
  std::string text = reader.sent(bytes);
  const Bytes reply = send_for_script(run, bytes);
  run.watch.sleep_until(run.wire.sent_by());
  return reply.empty() ? text : text + " → " + reader.received(reply);
}

void DebugControl::set_breakpoints(std::set<std::size_t> steps) {
  const std::scoped_lock lock(mutex_);
  breakpoints_ = std::move(steps);
}

void DebugControl::request_pause() {
  const std::scoped_lock lock(mutex_);
  pause_wanted_ = true;
}

void DebugControl::give(Order order) {
  const std::scoped_lock lock(mutex_);
  if (!paused_) return;
  paused_ = order.kind == Order::Kind::send;
  orders_.push_back(std::move(order));
  changed_.notify_all();
}

void DebugControl::resume() { give({Order::Kind::resume}); }
void DebugControl::step() { give({Order::Kind::step}); }
void DebugControl::rerun(std::size_t step) { give({Order::Kind::rerun, step}); }
void DebugControl::send(std::string line) { give({Order::Kind::send, 0, std::move(line)}); }

void DebugControl::attach(int slot, EventSink sink, std::stop_token stop) {
  slot_ = slot;
  sink_ = std::move(sink);
  stop_ = std::move(stop);
}

std::optional<DebugControl::Order> DebugControl::next_order(StepApi& run) {
  run.watch.begin_operator_wait();
  std::unique_lock lock(mutex_);
  const bool given = changed_.wait(lock, stop_, [this] { return !orders_.empty(); });
  run.watch.end_operator_wait();
  if (!given || stop_.stop_requested()) return std::nullopt;
  Order order = std::move(orders_.front());
  orders_.pop_front();
  pause_wanted_ = pause_wanted_ || order.kind == Order::Kind::step || order.kind == Order::Kind::rerun;
  return order;
}

std::optional<std::size_t> DebugControl::pause(StepApi& run, std::size_t next, bool ending) {
  {
    const std::scoped_lock lock(mutex_);
    // A failure also holds the run, while the unit still has power and can be looked into.
    paused_ = !stop_.stop_requested() && (std::exchange(pause_wanted_, false) ||
                                          (ending ? run.has_failed() : breakpoints_.contains(next)));
    if (!paused_) return std::nullopt;
  }
  sink_({slot_, event::Paused{next, ending}});
  while (const std::optional<Order> order = next_order(run)) {
    if (order->kind == Order::Kind::rerun && order->step < next) return order->step;
    if (order->kind == Order::Kind::rerun) return pause(run, next, ending);  // It has not run yet.
    if (order->kind != Order::Kind::send) break;
    try {
      run.watch.allow(std::chrono::seconds(20));
      sink_({slot_, event::ConsoleReply{converse(run, order->line)}});
    } catch (const std::exception& problem) {
      sink_({slot_, event::ConsoleReply{problem.what()}});
    }
  }
  return std::nullopt;
}

}  // namespace firstpass
