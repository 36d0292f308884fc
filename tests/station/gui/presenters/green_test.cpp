// Seeded shifts of a hurried operator and a busy inspector. Green must mean that this unit, in this slot, may
// ship now.
#include <random>

#include "db/units/history_reader.hpp"
#include "tests/station/gui/presenters/worked_bench.hpp"

namespace {

/// It keeps its own account of what lies in each slot, of what QA has done, and of the order last scanned.
class RandomShift {
 public:
  static constexpr int slots = 3;

  explicit RandomShift(unsigned seed) : random_(seed), seed_(seed) {}

  /// Returns how often it saw green.
  int work(int steps) {
    using Action = void (RandomShift::*)();
    constexpr std::array<Action, 14> actions{
        &RandomShift::load,      &RandomShift::load,          &RandomShift::load,
        &RandomShift::load,      &RandomShift::answer,        &RandomShift::answer,
        &RandomShift::answer,    &RandomShift::inspect,       &RandomShift::change_order,
        &RandomShift::look_away, &RandomShift::confirm_unit,  &RandomShift::press_some_key,
        &RandomShift::fumble,    &RandomShift::rarely_restart};
    load();  // The first scan has no labels to be unlike.
    for (step_ = 0; step_ < steps; ++step_) {
      (this->*actions.at(below(actions.size())))();
      window_.settle();
      check_tiles();
    }
    check_orders();
    return greens_;
  }

 private:
  using Key = gui::Entry::Kind;

  std::size_t below(std::size_t count) { return random_() % count; }
  gui::BenchPresenter& bench() { return window_.bench(); }

  /// A new unit, or one that has been here before and is not being tested. It goes into the marked slot.
  std::string put_unit_in(int slot) {
    std::string label = fmt::format("{}-{}", below(2) == 0 ? "ASK" : "PCB", 100 + below(next_unit_ + 4));
    for (int other = 1; other <= slots; ++other) {
      if (in_slot_[other] == label && bench().tile(other).state() != gui::SlotState::ended)
        label = fmt::format("PCB-{}", 500 + ++next_unit_);
    }
    for (auto& [other, unit] : in_slot_) unit = unit == label ? "" : unit;
    in_slot_[slot] = label;
    return label;
  }

  void load() {
    const int slot = bench().next_slot();
    if (slot == 0) return;
    bench().select(slot);
    const std::string label = put_unit_in(slot);
    const std::size_t starts =
        window_.store.read([](db::Connection& local) { return local.texts("SELECT id FROM run_starts"); })
            .size();
    order_of_run_[starts + 1] = order_;
    window_.scan(label);
    if (bench().tile(slot).state() == gui::SlotState::questioned) bench().answer(slot, "yes", window_.now);
  }

  void fumble() {
    const int slot = bench().next_slot();
    if (slot == 0 || bench().asking_slot() != 0) return;
    const std::string label = in_slot_[slot] = fmt::format("PCB-{}", 500 + ++next_unit_);
    switch (below(3)) {
      case 0: return window_.begin_scan({.as_us = label, .as_desktop = label, .is_broken = true});
      case 1: return window_.begin_key(Key::expired, label);
      default: return window_.begin_scan("no label at all");
    }
  }

  void answer() {
    if (bench().asking_slot() == 0) return;
    bench().tile(bench().asking_slot()).state() == gui::SlotState::questioned
        ? window_.press(Key::letter, "n")
        : window_.judge(below(3) != 0);
  }

  void press_some_key() {
    switch (below(5)) {
      case 0: return bench().stop_all();
      case 1: return bench().stop_selected();
      case 2: return bench().reprint();
      case 3: return bench().move_selection(1);
      default: return window_.begin_key(Key::tab);
    }
  }

  void change_order() {
    order_ = std::array{"WO-1", "WO-2", "WO-FULL"}.at(below(3));
    window_.begin_scan(order_);
    below(2) == 0 ? load() : window_.begin_key(Key::tab);
  }

  /// The scans that the window misses are simply not made.
  void look_away() {
    bench().set_deafness(static_cast<gui::Deafness>(1 + below(3)));
    if (below(2) == 0) answer();
    for (int slot = 1; slot <= slots; ++slot) {
      BOOST_TEST_REQUIRE((bench().face(slot).ground != gui::Ground::green), where());
      if (!bench().tile(slot).is_testing() && below(2) == 0)
        in_slot_[slot] = fmt::format("PCB-{}", 500 + ++next_unit_);
    }
    bench().set_deafness(gui::Deafness::none);
  }

  void confirm_unit() {
    for (int slot = 1; slot <= slots; ++slot) {
      if (bench().tile(slot).holds(in_slot_[slot])) bench().confirm_same_unit(slot);
    }
  }

  void inspect() {
    const std::string unit = in_slot_[1 + static_cast<int>(below(slots))];
    if (window_.stored("SELECT 1 FROM runs WHERE label = '" + unit + "'").empty() || scrapped_.contains(unit))
      return;
    if (held_.erase(unit) != 0)
      return void(release_units(window_.store, window_.qa, Scope::station, {unit}, "looked at"));
    if (below(3) == 0) {
      scrapped_.insert(unit);
      return void(note_unit(window_.store, window_.qa, unit, "scrap", "cracked"));
    }
    held_.insert(unit);
    window_.hold(unit);
  }

  void rarely_restart() {
    if (below(3) == 0) window_.restart(order_);
  }

  std::string where() const { return fmt::format("seed {}, step {}", seed_, step_); }

  void check_tiles() {
    BOOST_TEST_REQUIRE(bench().order_name() == order_, where());
    for (int slot = 1; slot <= slots; ++slot) {
      const gui::Tile& tile = bench().tile(slot);
      const gui::Face face = bench().face(slot);
      BOOST_TEST_REQUIRE(
          (face.ground == gui::Ground::plain || (!face.advice.empty() && face.sign != gui::Sign::none)),
          where());
      if (tile.ended && tile.ended->record->order != order_)
        BOOST_TEST_REQUIRE(has(face.remark, tile.ended->record->order));
      if (face.ground != gui::Ground::green) continue;
      ++greens_;
      const std::string& unit = in_slot_[slot];
      BOOST_TEST_REQUIRE(tile.label == unit, where());
      BOOST_TEST_REQUIRE((!held_.contains(unit) && !scrapped_.contains(unit)), where());
      BOOST_TEST_REQUIRE(window_.stored("SELECT outcome || slot FROM runs WHERE label = '" + unit +
                                        "' ORDER BY id DESC") == fmt::format("pass{}", slot),
                         where());
    }
  }

  void check_orders() {
    std::set<std::string> due;
    window_.store.read([&](db::Connection& local) {
      local.query("SELECT id, work_order, serial, outcome FROM runs", {}, [&](const db::Row& row) {
        const auto meant = order_of_run_.upper_bound(static_cast<std::size_t>(row.integer(0)));
        BOOST_TEST(row.text(1) == std::prev(meant)->second, "seed " << seed_ << ", run " << row.integer(0));
        if (row.view(3) == "pass") due.insert(fmt::format("^XA^FH^FD{} {}.^FS^XZ", row.text(2), row.text(1)));
      });
    });
    for (const std::string& label : split(trimmed(window_.labels()), '\n'))
      BOOST_TEST(due.contains(label), label);
  }

  WorkedBench window_{slots};
  std::mt19937 random_;
  unsigned seed_;
  int step_ = 0;
  int greens_ = 0;
  std::size_t next_unit_ = 0;
  std::string order_ = "WO-1";
  std::map<int, std::string> in_slot_;
  std::map<std::size_t, std::string> order_of_run_;
  std::set<std::string> held_;
  std::set<std::string> scrapped_;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(green_suite)

BOOST_AUTO_TEST_CASE(green_means_that_this_unit_in_this_slot_may_ship_now) {
  const char* wanted = std::getenv("FIRSTPASS_SHIFTS");
  int greens = 0;
  for (unsigned seed = 1; seed <= parse_integer(wanted != nullptr ? wanted : "").value_or(8); ++seed)
    greens += RandomShift(seed).work(150);
  BOOST_TEST(greens > 200);
}

BOOST_AUTO_TEST_CASE(only_the_end_of_a_run_or_the_operators_word_leads_to_the_state_that_can_be_green) {
  using gui::Happening;
  using gui::SlotState;
  for (int state = 0; state <= static_cast<int>(SlotState::faulty); ++state) {
    for (int event = 0; event <= static_cast<int>(Happening::unit_left); ++event) {
      const auto [before, happening] =
          std::pair(static_cast<SlotState>(state), static_cast<Happening>(event));
      const bool stays =
          before == SlotState::ended && (happening == Happening::stop || happening == Happening::same_unit);
      const bool may = stays || happening == Happening::end ||
                       (before == SlotState::doubted && happening == Happening::same_unit);
      BOOST_TEST((gui::state_after(before, happening) == SlotState::ended) == may, state << ", " << event);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
