// What may ship, worked out from plain events. It shares no code and no type with the product.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <set>
#include <vector>

namespace firstpass::test::oracle {

enum class What {
  run,
  hold,
  release,
  waiver,
  repair,
  rework,
  console,
  scrap,
  new_part,
  note,
  shipment,
  back
};
enum class End { pass, fail, killed };

/// A keypad, a current and a custom step. Each is a number that may be at most its limit.
constexpr int step_count = 3;
constexpr int stage_count = 3;
struct Reading {
  bool is_taken = false;
  int value = 0;
  int limit = 0;

  bool fails() const { return is_taken && value > limit; }
};

struct Event {
  What what = What::note;
  std::set<int> knew;  ///< all events that its station had heard of, by their places
  int about = -1;  ///< a waiver's step, a release's hold, the run that a hold doubts, or a shipment's pass
  bool until_released = false;  ///< as for a recalled lot
  bool frees_settings = false;  ///< of a return
  int part = 0;
  // Of a run.
  bool is_production = true;
  End end = End::pass;
  int baud = 0;
  int stage = -1;  ///< none
  std::array<Reading, step_count> steps = {};

  bool is_verdict() const { return what == What::run && is_production && end != End::killed; }
  bool is_pass() const { return is_verdict() && end == End::pass; }
  bool is_work() const { return what == What::repair || what == What::rework || what == What::back; }
  bool meets(int step, int limit) const {
    return steps.at(step).is_taken && !steps.at(step).fails() && steps.at(step).value <= limit;
  }
};

/// For somebody who has heard of the events in `known`.
inline bool may_ship(const std::vector<Event>& events, const std::set<int>& known) {
  const auto any_after = [&](int earlier, auto test) {
    return std::ranges::any_of(known,
                               [&](int at) { return events[at].knew.contains(earlier) && test(events[at]); });
  };
  const auto stops = [&](int at) {
    const Event& event = events[at];
    for (int step = 0; step < step_count; ++step) {
      if (event.steps.at(step).fails() && !any_after(at, [&](const Event& later) {
            return (later.what == What::waiver && later.about == step) ||
                   (later.is_verdict() && later.meets(step, event.steps.at(step).limit));
          }))
        return true;
    }
    if (event.what == What::shipment)
      return !any_after(at, [](const Event& later) { return later.what == What::back; });
    if (event.what != What::hold) return event.what == What::scrap;
    return !any_after(at, [&](const Event& later) {
      bool repeats = later.is_pass() && !event.until_released;
      for (int step = 0; repeats && event.about >= 0 && step < step_count; ++step) {
        const Reading& doubted = events[event.about].steps.at(step);
        repeats = !doubted.is_taken || later.meets(step, doubted.limit);
      }
      return repeats || (later.what == What::release && later.about == at);
    });
  };
  // Whether this is a pass at that stage, which knew of passes at all before it, and the first of them of all
  // work.
  const std::function<bool(int, int)> ends_chain = [&](int at, int stage) {
    const std::set<int>& knew = events[at].knew;
    if (!events[at].is_pass() || events[at].stage != stage) return false;
    if (stage > 0)
      return std::ranges::any_of(knew, [&](int before) { return ends_chain(before, stage - 1); });
    return std::ranges::all_of(known,
                               [&](int other) { return !events[other].is_work() || knew.contains(other); });
  };
  const bool has_route =
      std::ranges::any_of(known, [&](int at) { return events[at].is_verdict() && events[at].stage >= 0; });
  const auto is_shipment = [](const Event& event) { return event.what == What::shipment; };
  const auto forbids_baud = [&](int at, int baud) {
    const Event& back = events[at];
    if (back.what != What::back || back.frees_settings ||
        any_after(at, [&](const Event& later) { return is_shipment(later) || later.what == What::back; }))
      return false;
    return std::ranges::any_of(back.knew, [&](int left) {
      return is_shipment(events[left]) && events[events[left].about].baud != baud &&
             std::ranges::none_of(back.knew, [&](int later) {
               return is_shipment(events[later]) && events[later].knew.contains(left);
             });
    });
  };
  const auto is_last_word = [&](int at) {
    const Event& pass = events[at];
    if (!pass.is_pass() || any_after(at, [](const Event& later) { return later.is_pass(); })) return false;
    if (has_route && pass.stage != stage_count - 1) return false;
    return std::ranges::all_of(known, [&](int other_at) {
      const Event& other = events[other_at];
      if (forbids_baud(other_at, pass.baud)) return false;
      const auto is_new_part = [](const Event& later) { return later.what == What::new_part; };
      if ((other.is_pass() || is_new_part(other)) && other.part != pass.part &&
          !any_after(other_at, is_new_part))
        return false;
      if (other_at == at || pass.knew.contains(other_at)) return true;
      if (other.what == What::run)
        return other.end == End::pass && other.baud == pass.baud &&
               (!other.is_pass() || other.part == pass.part);
      return !other.is_work() && other.what != What::console;
    });
  };
  return std::ranges::none_of(known, stops) && std::ranges::any_of(known, is_last_word) &&
         (!has_route || std::ranges::any_of(known, [&](int at) { return ends_chain(at, stage_count - 1); }));
}

}  // namespace firstpass::test::oracle
