// What the camera's check costs, and how often it is right.
#include <future>

#include <sys/stat.h>

#include "station/bench/simulated/virtual_slot.hpp"
#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/film.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/files.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/view_trial.hpp"

namespace firstpass::bench {
namespace {

sim::Build good_vk204() { return sim::Build(model_named("VK204-25"), LinkKind::serial); }

/// Returns the cycle in milliseconds.
double time_unit(const Sequence& sequence, SlotEquipment equipment, Camera& camera, db::Recorder& recorder,
                 std::uint32_t lot) {
  equipment.roles.camera = &camera;
  equipment.draw_lot = [lot] { return lot; };
  equipment.power_timing.switched_off_at = Instant();  // A new unit has never had power.
  db::Ledger ledger(recorder);
  const Instant began = equipment.clock.now();
  const db::RunRecord run = test_unit(sequence, equipment, recorder, ledger, {});
  require(run.outcome == db::Outcome::pass, "a good unit passes: " + run.message);
  return in_milliseconds(equipment.clock.now() - began);
}

Film film_of(const std::string& text, std::uint32_t lot) {
  test::SimBench records;
  VirtualSlot slot(good_vk204());
  slot.fit_camera({.seed = lot});
  FilmMaker maker(*slot.equipment.roles.camera, slot.clock);
  time_unit(test::loaded(text), slot.equipment, maker, records.recorder, lot);
  return maker.film();
}

double time_unit_in_real_time(const std::string& text, const Film& film, db::Recorder& recorder,
                              std::uint32_t lot) {
  RealClock clock;
  sim::Rig rig(clock, good_vk204());
  const std::unique_ptr<Link> link = rig.make_link();
  const std::unique_ptr<Jig> jig = rig.make_jig();
  sim::SimOperator person(rig);
  FilmPlayer player(film, clock);
  return time_unit(test::loaded(text), {clock, *link, roles_of(jig.get()), person}, player, recorder, lot);
}

}  // namespace

void judging() {
  const std::string text = test::sequence_of("recover {}, display_check {}");
  const Sequence sequence = test::loaded(text);
  std::vector<double> times;
  for (std::uint32_t lot = 1; lot <= 15; ++lot) {
    const Film film = film_of(text, lot);
    test::SimBench records;
    VirtualSlot slot(good_vk204());
    FilmPlayer player(film, slot.clock);
    times.push_back(
        cost_of([&] { time_unit(sequence, slot.equipment, player, records.recorder, lot); }).processor);
  }
  say("processor time for one unit at 1280 × 720: {}; {}", spread_of(times),
      against(median(times), 150, "ms"));
}

void cameras() {
  constexpr std::uint32_t slot_count = 8;
  const std::string text = test::shipped_text("VK204-25");
  std::vector<Film> films;
  films.reserve(slot_count);
  for (std::uint32_t slot = 0; slot < slot_count; ++slot) films.push_back(film_of(text, slot + 1));
  const test::Folder folder;
  db::Store store(folder / "db", db::IfMissing::create);
  db::Recorder recorder(store, db::Kind::simulated);
  const auto start_slot = [&](std::uint32_t slot) {
    return std::async(std::launch::async,
                      [&, slot] { return time_unit_in_real_time(text, films[slot], recorder, slot + 1); });
  };
  std::vector<double> alone;
  std::vector<double> together;
  for (std::uint32_t round = 0; round < slot_count; ++round) {
    alone.push_back(start_slot(round).get());
    std::array<std::future<double>, slot_count> cycles;
    for (std::uint32_t slot = 0; slot < slot_count; ++slot) cycles.at(slot) = start_slot(slot);
    for (std::future<double>& cycle : cycles) together.push_back(cycle.get());
  }
  const double ratio = median(together) / median(alone);
  say("1 slot: {}", spread_of(alone));
  say("8 slots: {}, {:.3f} × one slot; {}", spread_of(together), ratio, against(ratio, 1.1, "×"));
}

namespace {

// The judge was tuned on the seeds below 10,000, and CI's sample starts at 500,000.
void show_views(int count, test::Views views) {
  constexpr int first = 2'000'000;
  std::future<test::ViewTally> other_half =
      std::async(std::launch::async, test::try_views, first + count / 2, count / 2, views);
  const std::array halves{test::try_views(first, count / 2, views), other_half.get()};
  using Tally = test::ViewTally;
  const auto sum = [&](int Tally::*count) { return halves[0].*count + halves[1].*count; };
  for (const Tally& half : halves) {
    for (const std::string& note : half.notes) say("{}", note);
  }
  say("{} bad units: {} escapes ({}), {} station errors, {} failed under another name", sum(&Tally::bad),
      sum(&Tally::escapes), against(sum(&Tally::escapes), 0, "units"), sum(&Tally::errors_on_bad),
      sum(&Tally::misnamed));
  say("{} good units: {} false failures ({}), {} station errors, {} passed at the first look",
      sum(&Tally::good), sum(&Tally::false_failures), against(sum(&Tally::false_failures), 2, "units"),
      sum(&Tally::errors_on_good), sum(&Tally::passed_at_first_look));
  say("{} were scanned; the largest picture of a pass: {} bytes", sum(&Tally::scanned),
      std::max(halves[0].largest_pass_picture, halves[1].largest_pass_picture));
}

}  // namespace

void views() { show_views(2000, test::Views::fit); }

void short_exposures() { show_views(400, test::Views::short_exposures); }

void camera_memory() {
  for (const auto& [width, height, target] : {std::tuple{3840, 2160, 300}, {8000, 4500, 1000}}) {
    const test::Folder folder;
    require(::mkfifo((folder / "camera").c_str(), 0600) == 0, "the FIFO is made");
    const test::Process noise(
        {"sh", "-c",
         R"(exec 1<>"$0"; echo YUV4MPEG2 W$1 H$2 Cmono; head -c $(($1 * $2 + 99)) /dev/urandom >"$0.raw"
      while :; do echo FRAME; tail -c +$((n = n % 99 + 1)) "$0.raw" | head -c $(($1 * $2)); done)",
         folder / "camera", std::to_string(width), std::to_string(height)});
    const test::Simulator unit("VK204-25");
    test::Process station(test::firstpass_command(
        {"run", "VK204-25", "--json", "--db", folder / "db", "--count", "2", "--bench",
         folder.write("b.toml", unit.slot() + "camera = 'stream:" + folder / "camera" + "'")}));
    const test::Json result = test::next_event(station, "result");
    require(result["outcome"] != "pass", "no glass does not pass");
    const double peak = peak_megabytes(station).value();
    say("{} × {}: {:.0f} MB; {}", width, height, peak, against(peak, target, "MB"));
  }
}

}  // namespace firstpass::bench
