#include "tests/support/trials/history_trial.hpp"

#include <fmt/core.h>

#include "db/units/route.hpp"
#include "db/units/wording.hpp"

namespace firstpass::test {
namespace {

using oracle::End;
using oracle::Event;
using oracle::What;

db::Attempt step_as_stored(int step) {
  constexpr std::array kinds{"keypad_loop", "supply_check", "step"};
  return {.step = step + 1, .kind = kinds.at(step), .name = fmt::format("Step {}", step)};
}

constexpr const char* trial_route = "0, 1, 2";

db::Fact run_as_fact(const Event& event) {
  constexpr std::array outcomes{db::Outcome::pass, db::Outcome::fail, db::Outcome::aborted};
  db::RunRecord run{.purpose = event.is_production ? db::Purpose::production : db::Purpose::engineering,
                    .model = "VK204-25",
                    .params = {{"part_number", fmt::format("VK204-25-{}", event.part)}},
                    .outcome = outcomes.at(static_cast<std::size_t>(event.end)),
                    .serial = "VK1",
                    .writes = {{1, "baud", std::to_string(event.baud)}}};
  if (event.stage >= 0) std::tie(run.route, run.stage) = std::pair(trial_route, std::to_string(event.stage));
  for (int step = 0; step < oracle::step_count; ++step) {
    const oracle::Reading& reading = event.steps.at(step);
    db::Attempt& attempt = run.attempts.emplace_back(step_as_stored(step));
    if (!reading.is_taken) continue;
    attempt.outcome = reading.fails() ? db::Outcome::fail : db::Outcome::pass;
    attempt.measurements = {{"value", reading.value, {}, "", {.max = reading.limit}, !reading.fails()}};
  }
  return db::fact_of(run);
}

db::Fact event_as_fact(const Event& event, const std::vector<db::Fact>& earlier) {
  using Kind = db::FactKind;
  constexpr std::array kinds{Kind::run,          Kind::hold,   Kind::release,  Kind::waiver,
                             Kind::repair,       Kind::rework, Kind::console,  Kind::scrap,
                             Kind::part_changed, Kind::note,   Kind::shipment, Kind::returned};
  if (event.what == What::run) return run_as_fact(event);
  db::Fact fact{.kind = kinds.at(static_cast<std::size_t>(event.what)),
                .serial = "VK1",
                .until_released = event.until_released};
  if (event.about >= 0)
    fact.about =
        event.what == What::waiver ? db::step_key(step_as_stored(event.about)) : earlier.at(event.about).uuid;
  if (event.frees_settings) fact.about = "another order";
  if (event.what == What::new_part) fact.name = fmt::format("VK204-25-{}", event.part);
  return fact;
}

class PlayedLife {
 public:
  PlayedLife(unsigned seed, const Distortion& distort, HistoryFigures& figures)
      : life_(seed), shuffler_(seed), distort_(distort), figures_(figures) {}

  void play() {
    // In some lives the server is always there, and in others seldom.
    const int outages_in_four = life_.below(4);
    has_route_ = life_.below(3) == 0;
    for (int turns = 2 + life_.below(has_route_ ? 14 : 9); turns > 0; --turns) {
      const int station = life_.below(UnitLife::stations);
      const bool is_connected = life_.below(4) >= outages_in_four;
      if (is_connected) life_.synchronise(station);
      record(station, next_on_its_way(station));
      if (is_connected) life_.synchronise(station);
      judge(station);
    }
    for (const int station : {0, 1, 2, 0, 1}) life_.synchronise(station);
    const std::string objection = judge(0);
    if (judge(1) != objection || judge(2) != objection) ++figures_.disagreements;
    cure();
  }

 private:
  std::vector<db::Fact> facts_at(int station) {
    std::vector<db::Fact> facts;
    for (const int place : life_.known.at(station)) facts.push_back(facts_.at(place));
    std::ranges::shuffle(facts, shuffler_);
    return facts;
  }

  db::Standing standing_at(int station) { return db::standing_of(db::History(facts_at(station))); }

  /// Adds stages, shipments and returns to the unit's life. Most operators go where they are told.
  Event next_on_its_way(int station) {
    const db::Standing unit = standing_at(station);
    if (unit.may_ship() && life_.below(3) == 0) {
      const auto pass = std::ranges::find(facts_, unit.pass->uuid, &db::Fact::uuid);
      return {.what = What::shipment, .about = static_cast<int>(pass - facts_.begin())};
    }
    if (unit.shipment != nullptr && life_.below(3) != 0)
      return {.what = What::back, .frees_settings = life_.below(4) == 0};
    Event event = life_.next_event(station);
    if (event.what != What::run || !has_route_) return event;
    event.stage = unit.next_stage.empty() ? 0 : std::stoi(unit.next_stage);
    if (life_.below(6) == 0) event.stage = life_.below(oracle::stage_count + 1) - 1;
    return event;
  }

  /// Neither its date nor its uuid says when it happened.
  void record(int station, const Event& event) {
    db::Fact fact = event_as_fact(event, facts_);
    fact.uuid = fmt::format("{}-{}", life_.below(1000), facts_.size());
    fact.at = db::Timestamp(std::chrono::hours(std::ssize(facts_) + life_.below(5) * (station - 1)));
    fact.knew = db::History(facts_at(station)).latest();
    facts_.push_back(std::move(fact));
    life_.record(station, event);
  }

  std::string judge(int station) {
    std::vector<db::Fact> facts = facts_at(station);
    if (distort_) distort_(facts);
    const db::Standing standing = db::standing_of(db::History(std::move(facts)));
    const bool is_right_to_ship = oracle::may_ship(life_.events, life_.known.at(station));
    ++figures_.judged;
    figures_.shipped += standing.may_ship() ? 1 : 0;
    if (standing.may_ship() != is_right_to_ship)
      ++(is_right_to_ship ? figures_.false_stops : figures_.escapes);
    return db::objection_to(standing);
  }

  void cure() {
    const std::vector<Event> before = life_.events;
    if (std::ranges::count(before, What::scrap, &Event::what) > 0) return;
    Event retest = life_.honest_retest();
    if (std::ranges::count(before, What::shipment, &Event::what) > 0)
      record(0, {.what = What::back, .frees_settings = true});
    for (int place = 0; place < std::ssize(before); ++place) {
      if (before[place].until_released) record(0, {.what = What::release, .about = place});
    }
    if (std::ranges::any_of(before, [&](const Event& event) { return event.part != retest.part; }))
      record(0, {.what = What::new_part, .part = retest.part});
    if (standing_at(0).route.empty()) record(0, retest);
    // Where it is sent, it must be let in, and a few runs must get it out.
    for (int runs = 0; runs < oracle::stage_count && !standing_at(0).next_stage.empty(); ++runs) {
      const db::Standing unit = standing_at(0);
      if (db::stage_instead_of(unit, trial_route, unit.next_stage)) break;
      retest.stage = std::stoi(unit.next_stage);
      record(0, retest);
    }
    ++(judge(0).empty() ? figures_.cured : figures_.false_stops);
  }

  UnitLife life_;
  std::mt19937 shuffler_;
  const Distortion& distort_;
  HistoryFigures& figures_;
  std::vector<db::Fact> facts_;
  bool has_route_ = false;
};

}  // namespace

Event UnitLife::next_run() {
  while (below(4) == 0) {
    const int step = below(oracle::step_count);
    values_.at(step) = usual_limits.at(step) + 1 + below(200);
  }
  Event run{.what = What::run,
            .part = below(12) == 0 ? 1 - part_ : part_,
            .is_production = below(8) != 0,
            .baud = below(8) == 0 ? 1 : 0};
  const bool goes_on_after_failure = below(2) == 0;
  for (int step = 0; step < oracle::step_count && (run.end == End::pass || goes_on_after_failure); ++step) {
    // Another sequence, a parameter or a slot without a meter leaves a step out; a parameter widens a limit.
    run.steps.at(step) = {below(5) != 0, values_.at(step),
                          usual_limits.at(step) + (step > 0 && below(4) == 0 ? 300 : 0)};
    if (run.steps.at(step).fails()) run.end = End::fail;
  }
  if (below(12) == 0) run.end = End::killed;
  return run;
}

int UnitLife::any_known(int station, const std::function<bool(int)>& test) {
  std::vector<int> found;
  std::ranges::copy_if(known.at(station), std::back_inserter(found), test);
  return found.empty() ? -1 : found[below(static_cast<int>(found.size()))];
}

Event UnitLife::next_event(int station) {
  const int choice = known.at(station).empty() ? 0 : below(40);
  if (choice < 22) return next_run();
  if (choice < 26) {
    if (below(3) != 0) values_ = {0, 190, 20};
    return {What::repair};
  }
  if (choice < 30) {
    const int verdict = any_known(station, [this](int place) { return events[place].is_verdict(); });
    return {.what = What::hold, .about = verdict, .until_released = below(3) == 0};
  }
  if (choice < 32) {
    const int hold = any_known(station, [this](int place) { return events[place].what == What::hold; });
    return {.what = hold < 0 ? What::note : What::release, .about = hold};
  }
  if (choice < 36) return {.what = What::waiver, .about = below(oracle::step_count)};
  if (choice == 36) return {.what = What::new_part, .part = part_ = 1 - part_};
  return {std::array{What::rework, What::console, What::scrap}.at(choice - 37)};
}

Event UnitLife::honest_retest() {
  values_ = {0, 190, 20};
  Event run{.what = What::run, .part = part_};
  for (int step = 0; step < oracle::step_count; ++step)
    run.steps.at(step) = {true, values_.at(step), usual_limits.at(step)};
  return run;
}

void UnitLife::record(int station, Event event) {
  event.knew = known.at(station);
  known.at(station).insert(static_cast<int>(events.size()));
  events.push_back(std::move(event));
}

void UnitLife::synchronise(int station) {
  on_server_.insert(known.at(station).begin(), known.at(station).end());
  known.at(station) = on_server_;
}

HistoryFigures history_trial(unsigned first_seed, unsigned histories, const Distortion& distort) {
  HistoryFigures figures;
  for (unsigned seed = first_seed; seed < first_seed + histories; ++seed) {
    PlayedLife(seed, distort, figures).play();
    if (figures.first_wrong_seed == 0 && figures.escapes + figures.false_stops + figures.disagreements > 0)
      figures.first_wrong_seed = seed;
  }
  return figures;
}

}  // namespace firstpass::test
