// Random lives of units at three real stations around a real server, against the oracle.
#include "db/line/serial_exchange.hpp"
#include "db/line/sync.hpp"
#include "db/quality/order_fill.hpp"
#include "db/upkeep/integrity.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/saves_outside_runs.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/running/label_printer.hpp"
#include "tests/station/quality/quality_bench.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"
#include "tests/support/trials/history_trial.hpp"

/// A station hears of the line only when it is told to synchronise: in between, its server is away.
struct PlayedStation : QualityBench {
  PlayedStation(const Postgres& server, int number) : line(server.address(), 60s) {
    next = {.station = fmt::format("s{}", number)};
    db::join_line(store, server.address());
    store.write([this](db::Connection& local) {
      db::want_pattern(local, "VK{n:4}");
      db::set_setting(local, "line", "host=" + (folder / "away"));
      db::put_user(local, {"inspector", "qa"}, db::hash_pin("4711"));
    });
    qa = Badge::sign_in(store, "inspector", "4711");
    synchronise();
  }

  void synchronise() { db::synchronise(store, line); }

  void take_steps_of(const oracle::Event& run) {
    keys = run.part == 1 ? "params = { part_number = 'VK204-25-E' }," : "";
    steps = fmt::format("recover {{}}, write_identity {{ serial = 'VK{{n:4}}' }}, set_baud {{ baud = {} }}",
                        run.baud == 1 ? 9600 : 38400);
    for (int step = 0; step < oracle::step_count; ++step) {
      const oracle::Reading& reading = run.steps.at(step);
      if (!reading.is_taken) continue;
      steps += fmt::format(
          ", step {{ name = 'S{}', on_fail = 'continue', run = function(ctx) ctx:measure('v', {}, {{ max = "
          "{} }}) end }}",
          step, reading.value, reading.limit);
    }
  }

  /// The process dies with the run open, and the next one closes it.
  void cut_off(const std::string& label) {
    db::Recorder doomed(store, db::Kind::simulated);
    db::RunRecord run{.uuid = db::new_uuid(db::wall_clock()),
                      .station = next.station,
                      .model = "VK204-25",
                      .label = label,
                      .sequence = loaded(sequence_of(steps)).text};
    doomed.open(run);
  }

  /// What each consumer says, one letter each.
  std::string answers_on(const std::string& label, const std::string& first_label) {
    Bench printing = simulated_bench(1);
    printing.label = {{"file", folder / "labels"}};
    const std::optional<db::Standing> unit = UnitFinder(store, Scope::station).look_for(label);
    if (!unit) return "nnnnn";
    // Without its server, a station lacks the record of another's pass, and says so.
    const auto would_issue = [](const std::string& refusal) {
      return refusal == "nothing was thrown" || contains(refusal, "was made at station");
    };
    const std::int64_t filled = store.read([&](db::Connection& local) {
      return db::units_passed(local, first_label + " as 0", db::Passed::anywhere) +
             db::units_passed(local, first_label + " as 1", db::Passed::anywhere);
    });
    std::string answers;
    for (const bool yes :
         {unit->may_ship(), Json::parse(source().unit(label).as("json"))["passed"] == true,
          would_issue(thrown_by([&] { unit_certificate(as_named(source()), label); })),
          would_issue(thrown_by([&] { reprint_label(printing, store, label, qa); })), filled == 1})
      answers += yes ? 'y' : 'n';
    return answers;
  }

  db::PostgresConnection line;
};

struct PlayedLine : Line {
  PlayedLine() {
    for (int number = 0; number < UnitLife::stations; ++number)
      stations.push_back(std::make_unique<PlayedStation>(server, number));
  }

  void synchronise(UnitLife& life, int station) {
    stations.at(station)->synchronise();
    life.synchronise(station);
  }

  /// False if the bench turned the unit away, which leaves it as it was.
  bool play_run(UnitLife& life, PlayedStation& at, oracle::Event& run) {
    at.take_steps_of(run);
    if (run.end == oracle::End::killed) {
      at.cut_off(label);
      at.store.write([&at](db::Connection& local) { at.recorder.close_cut_off_runs(local); });
      run.steps = {};
      return true;
    }
    at.next.purpose = run.is_production ? db::Purpose::production : db::Purpose::engineering;
    at.next.started_at = db::wall_clock() + 1h * (life.below(49) - 24);
    at.next.order = fmt::format("{} as {}", first_label, run.part);
    at.boards = boards;
    const db::RunRecord record = at.test_board(label);
    boards = at.boards;
    if (record.cause == "incomplete retest") run.end = oracle::End::killed;
    return !record.was_turned_away();
  }

  /// False if the station refused it, as it does a waiver for a step that has no open failure.
  bool play(UnitLife& life, int station, oracle::Event& event) {
    using oracle::What;
    PlayedStation& at = *stations.at(station);
    const std::string reason = fmt::format("event {}", life.events.size());
    try {
      if (event.what == What::run) return play_run(life, at, event);
      if (event.what == What::repair) at.repair(label, reason);
      if (event.what == What::rework || event.what == What::scrap)
        note_unit(at.store, at.qa, label, event.what == What::scrap ? "scrap" : "rework", "");
      if (event.what == What::console) SavesOutsideRuns(at.store, at.qa, label).record("", "set_baud 9600");
      if (event.what == What::waiver)
        waive_failures(at.store, at.qa, Scope::station, {label}, fmt::format("S{}", event.about), reason);
      if (event.what == What::new_part)
        resolve_as_other_part(at.store, at.qa, label, event.part == 1 ? "VK204-25-E" : "VK204-25", reason);
      if (event.what == What::release)
        release_units(at.store, at.qa, Scope::station, {hold_names.at(event.about)}, reason);
      if (event.what != What::hold) return event.what != What::note;
      const db::Standing unit = UnitFinder(at.store, Scope::station).find(label);
      const db::Fact* doubted = unit.history.last_verdict();
      event.about = doubted != nullptr ? place_of_run.at(doubted->uuid) : -1;
      const HoldResult held = hold_units(at.store, at.qa, Scope::station, {label}, reason,
                                         event.until_released ? HoldUntil::released : HoldUntil::retested);
      hold_names[static_cast<int>(life.events.size())] = held.hold;
      return held.units == 1;
    } catch (const BadInput&) {
      return false;
    }
  }

  void record(UnitLife& life, int station, oracle::Event event) {
    if (!play(life, station, event)) return;
    if (event.what == oracle::What::run) {
      place_of_run[stations.at(station)->store.read([](db::Connection& local) {
        return local.text("SELECT uuid FROM run_starts ORDER BY id DESC LIMIT 1").value();
      })] = static_cast<int>(life.events.size());
    }
    life.record(station, event);
  }

  void check(UnitLife& life, int station) {
    const bool ships = oracle::may_ship(life.events, life.known.at(station));
    ++(ships ? shipped : stopped);
    BOOST_TEST_REQUIRE(
        stations.at(station)->answers_on(label, first_label) == (ships ? "yyyyy" : "nnnnn"),
        first_label << ", event " << life.events.size() << ": " << stations.at(station)->objection_to(label));
  }

  void synchronise_all(UnitLife& life) {
    const int first = life.below(UnitLife::stations);
    for (int turn = 0; turn < 2 * UnitLife::stations - 1; ++turn)
      synchronise(life, (first + turn) % UnitLife::stations);
  }

  void live(unsigned seed) {
    UnitLife life(seed);
    label = first_label = fmt::format("P{}", seed);
    // A board gets its serial while all stations can hear of it. Otherwise it would get one at each.
    oracle::Event first = life.next_event(0);
    if (first.end == oracle::End::killed) first = life.honest_retest();
    record(life, 0, first);
    synchronise_all(life);
    for (int turn = 0; turn < 8; ++turn) {
      const int station = life.below(UnitLife::stations);
      if (life.below(3) != 0) synchronise(life, station);
      record(life, station, life.next_event(station));
      check(life, station);
      if (life.below(3) != 0) synchronise(life, station);
      if (life.below(12) == 0) relabel(life, station);
    }
    synchronise_all(life);
    for (int station = 0; station < UnitLife::stations; ++station) {
      check(life, station);
      BOOST_TEST(stations.at(station)->objection_to(label) == stations[0]->objection_to(label));
    }
    const db::Standing on_server = db::standing_of(db::find_history(stations[0]->line, label).value());
    BOOST_TEST(db::objection_to(on_server) == stations[0]->objection_to(label));
  }

  void relabel(UnitLife& life, int station) {
    PlayedStation& at = *stations.at(station);
    synchronise_all(life);
    resolve_as_relabelled(at.store, at.qa, label + "+",
                          UnitFinder(at.store, Scope::station).find(label).history.serial, "Torn");
    boards.insert_or_assign(label + "+", boards.at(label));
    label += "+";
    synchronise_all(life);
  }

  std::vector<std::unique_ptr<PlayedStation>> stations;
  std::string first_label;
  std::string label;
  std::map<std::string, sim::Settings> boards;
  std::map<std::string, int> place_of_run;
  std::map<int, std::string> hold_names;
  int shipped = 0;
  int stopped = 0;
};

BOOST_FIXTURE_TEST_SUITE(line_standing_suite, PlayedLine)

BOOST_AUTO_TEST_CASE(every_consumer_at_every_station_agrees_with_the_oracle) {
  for (unsigned seed = 1; seed <= 40; ++seed) live(seed);
  BOOST_TEST((shipped > 60 && stopped > 60), shipped << " shipped, " << stopped << " stopped");
  for (const auto& station : stations)
    BOOST_TEST(join(station->store.read(db::check_integrity).problems) == "");
  BOOST_TEST(join(db::describe_misplaced_facts(stations[0]->line)) == "");
  BOOST_TEST(server.value("SELECT count(*) FROM unread_records") == "0");
}

BOOST_AUTO_TEST_SUITE_END()
