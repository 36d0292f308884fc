// The figures that come from `firstpass run` with the simulator in real time.
#include <algorithm>

#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/floor.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/runaways.hpp"

namespace firstpass::bench {
namespace {

test::Words standard_run(const std::string& database, const test::Words& more = {},
                         const std::string& model = "VK204-25") {
  test::Words words{"run", model, "--sim", "--db", database, "--json"};
  words.insert(words.end(), more.begin(), more.end());
  return test::firstpass_command(words);
}

/// Tests a unit in each slot. A cycle lasts from before the run's first write to the database until
/// its verdict has been read here, less the time for which prompts were open.
void add_cycles(std::vector<double>& cycles, const std::string& database, int slot_count,
                test::Words more = {}, const std::string& model = "VK204-25") {
  more.push_back(fmt::format("--slots={}", slot_count));
  test::Process station(standard_run(database, more, model));
  std::map<std::string, db::Timestamp> shown;
  while (const auto line = station.read_line()) {
    const db::Timestamp now = db::wall_clock();
    if (line->starts_with(R"({"event":"result")")) shown[test::Json::parse(*line)["run"]] = now;
  }
  require(station.wait() == 0 && std::ssize(shown) == slot_count, "each unit passes: " + station.errors());
  db::Store(database, db::IfMissing::refuse).read([&](db::Connection& connection) {
    for (const auto& [run, at] : shown) {
      const auto due = connection.integer(
          "SELECT started_at + operator_us FROM run_starts s JOIN run_ends ON run_id = s.id WHERE uuid = ?1",
          {run});
      cycles.push_back(in_milliseconds(at - db::Timestamp(db::Micros(due.value_or(0)))));
    }
  });
}

/// The computer and its disk take no time here.
double show_virtual_cycle(const char* title, const std::string& text, bool has_meter = false) {
  test::SimBench bench;
  bench.load(test::loaded(text).model->id());
  if (has_meter) bench.fit_meter();
  SlotEquipment equipment{bench.clock, *bench.link, bench.roles(), *bench.person};
  equipment.power_timing.switched_off_at = Instant();  // A new unit has never had power.
  const db::RunRecord run = test_unit(test::loaded(text), equipment, bench.recorder, bench.ledger, {});
  require(run.outcome == db::Outcome::pass, "a good unit passes");
  say("{}: {:.1f} ms, and {:.1f} ms of prompts", title, in_milliseconds(run.duration - run.operator_time),
      in_milliseconds(run.operator_time));
  return in_milliseconds(run.duration - run.operator_time);
}

}  // namespace

// A VFD2041 has no probe, in whose conversion the readings could hide, and its link is the slowest.
void meter() {
  for (const char* model : {"VK204-25", "VFD2041"}) {
    const double without = show_virtual_cycle(model, test::shipped_text(model));
    const double added =
        show_virtual_cycle("the same, with a meter", test::shipped_text(model), true) - without;
    const double by_step =
        without + added -
        show_virtual_cycle("with the meter, but no supply_check",
                           test::replaced(test::shipped_text(model), "supply_check {", "-- {"), true);
    say("the meter adds {:.1f} ms, and supply_check {:.1f} ms of those; {}", added, by_step,
        against(by_step, 100, "ms"));
  }
}

void cycle() {
  const double floor = in_milliseconds(show_floor(GlassJudge::person));
  const std::string standard = test::shipped_text("VK204-25");
  show_virtual_cycle("on the virtual clock", standard);
  show_virtual_cycle("the same, with display_check before one_wire_loop",
                     test::replaced(test::replaced(standard, "display_check {},", ""), "one_wire_loop",
                                    "display_check {}, one_wire_loop"));
  const test::Folder folder;
  std::vector<double> cycles;
  for (int round = 0; round < 7; ++round) add_cycles(cycles, folder / "db", 1);
  const double ratio = median(cycles) / floor;
  say("in real time: {}, {:.3f} × floor; {}", spread_of(cycles), ratio, against(ratio, 1.1, "×"));
}

void camera_cycle() {
  for (const auto& [model, unit, target] : {std::tuple{"VK204-25", "good", 2200},
                                            {"LK204-25", "good", 3000},
                                            {"VK204-25", "glass_scanned", 3000}}) {
    say("{}, {}", model, unit);
    const bool is_lcd = model_named(model).glass == Glass::lcd;
    const double floor = in_milliseconds(show_floor(is_lcd ? GlassJudge::camera_on_lcd : GlassJudge::camera));
    const test::Folder folder;
    std::vector<double> cycles;
    for (int round = 0; round < 7; ++round)
      add_cycles(cycles, folder / "db", 1, {"--camera", "--fault", unit}, model);
    const double ratio = median(cycles) / floor;
    say("in real time: {}; {}", spread_of(cycles), against(median(cycles), target, "ms"));
    say("{:.3f} × floor; {}", ratio, against(ratio, 1.1, "×"));
  }
}

void slots() {
  const test::Folder folder;
  std::vector<double> alone;
  std::vector<double> together;
  for (int round = 0; round < 5; ++round) {
    add_cycles(alone, folder / "db", 1);
    add_cycles(together, folder / "db", 16);
  }
  const double ratio = median(together) / median(alone);
  say("1 slot: {}", spread_of(alone));
  say("16 slots: {}, {:.3f} × one slot; {}", spread_of(together), ratio, against(ratio, 1.1, "×"));
}

void start() {
  const auto time_to_first_step = [](const std::string& database) {
    std::optional<test::Process> station;
    return cost_of([&] { test::next_event(station.emplace(standard_run(database)), "step_started"); })
        .elapsed;
  };
  const test::Folder folder;
  std::vector<double> creating;
  std::vector<double> reopening;
  for (int round = 0; round < 21; ++round) {
    const std::string database = folder / std::to_string(round);
    creating.push_back(time_to_first_step(database));
    output_of({"run", "VK204-25", "--sim", "--fast", "--db", database});
    reopening.push_back(time_to_first_step(database));
  }
  say("start to first step: {}; {}", spread_of(reopening), against(median(reopening), 50, "ms"));
  say("where the database must first be created: {}", spread_of(creating));
  output_of({"run", "VK204-25", "--sim", "--fast", "--db", folder / "status"});
  const double status = median_cost(41, [&] {
                          output_of({"status", "VK000001", "--db", folder / "status"});
                        }).elapsed;
  say("the whole of `firstpass status`: {:.1f} ms; {}", status, against(status, 20, "ms"));
}

void runaways() {
  constexpr double limit_s = 0.25;
  constexpr std::size_t cap_mb = 512;
  const test::Folder folder;
  double worst = 0;
  for (const std::string_view body : test::runaway_scripts) {
    const std::string file =
        folder.write("s.lua", test::sequence_of(fmt::format(
                                  "step {{ timeout_s = {}, run = function(ctx) {} end }}", limit_s, body)));
    const test::Ended ended = test::run_firstpass({"run", file, "--sim", "--db", folder / "db", "--json"}, "",
                                                  {.memory_limit = cap_mb << 20});
    const std::vector<test::Json> steps = test::events_in(ended.output, "step");
    require(ended.status == 3 && steps.size() == 1 && steps[0]["outcome"] == "error",
            fmt::format("'{}' ends as a station error: {}", body, ended.all()));
    const double overrun = (steps[0]["seconds"].get<double>() - limit_s) * 1000;
    worst = std::max(worst, overrun);
    say("{:>9}  {:.90}", overrun < 0 ? "refused" : fmt::format("+{:.1f} ms", overrun), body);
  }
  say("{} scripts, limit {} s, {} MiB of address space: worst overrun {:.1f} ms; {}",
      test::runaway_scripts.size(), limit_s, cap_mb, worst, against(worst, 100, "ms"));
}

}  // namespace firstpass::bench
