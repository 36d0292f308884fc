#include <atomic>
#include <csignal>
#include <random>
#include <set>
#include <thread>

#include "db/upkeep/integrity.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/sim/terminal_bench.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/trials.hpp"

namespace firstpass::test {
namespace {

constexpr int slots_under_fire = 4;

void promise(bool kept, const std::string& what) {
  if (!kept) throw std::runtime_error("broken promise: " + what);
}

std::string read_to_first_verdict(Process& station) {
  std::string output;
  while (const auto line = station.read_line()) {
    output += *line + "\n";
    if (line->starts_with(R"({"event":"result")")) break;
  }
  return output;
}

/// A simulated unit on pseudo-terminals, served by a thread of its own.
class ServedSlot {
 public:
  std::string bench_text() const {
    return fmt::format("[[slot]]\nlink = 'serial:{}'\njig = 'firmata:{}'\n", bench_.link_path(),
                       bench_.jig_path());
  }

  /// Empty unless it holds a whole serial.
  std::string serial() {
    const std::string data = to_text(bench_.rig().use([](sim::Unit& unit) { return unit.saved().identity; }));
    return is_printable_ascii(data.substr(0, 8)) ? data.substr(0, 8) : "";
  }

  void replace_unit() {
    wants_new_unit_ = true;
    wait_until("a new unit", [this] { return !wants_new_unit_; });
  }

 private:
  void serve(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
      bench_.serve_until(std::chrono::steady_clock::now() + std::chrono::milliseconds(10));
      if (!wants_new_unit_) continue;
      bench_.rig().load(sim::Build(model_named("VK204-25")));
      bench_.board().reconnect();
      wants_new_unit_ = false;
    }
  }

  sim::TerminalBench bench_{sim::Build(model_named("VK204-25"))};
  std::atomic<bool> wants_new_unit_ = false;
  std::jthread thread_{[this](const std::stop_token& stop) { serve(stop); }};
};

class KillTrial {
 public:
  KillTrial() {
    std::string bench = "simulated = true\n";
    for (const ServedSlot& slot : slots_) bench += slot.bench_text();
    const std::string steps =
        "recover {}, set_baud { baud = 38400 }, write_identity { serial = 'VK{n:6}' }, data_lock { levels = "
        "{ 'setting' } }";
    command_ = firstpass_command({"run", folder_.write("s.lua", sequence_of(steps)), "--bench",
                                  folder_.write("b.toml", bench), "--db", folder_ / "db", "--json"});
  }

  enum class Kill { at_random, at_first_verdict, never };

  void round(Kill kill) {
    Process station(command_);
    std::string output = kill == Kill::at_first_verdict ? read_to_first_verdict(station) : "";
    if (kill == Kill::at_random) std::this_thread::sleep_for(std::chrono::microseconds(random() % 1'500'000));
    if (kill != Kill::never) station.signal(SIGKILL);
    const int status = station.wait();
    output += station.output();
    promise(status == 0 || (kill != Kill::never && status == 128 + SIGKILL),
            "the run after a kill works: " + output + station.errors());
    killed += status == 0 ? 0 : 1;
    std::this_thread::sleep_for(std::chrono::milliseconds(30));  // For the bytes that were on their way.
    for (const Json& start : events_in(output, "start")) started_.insert(start["run"].get<std::string>());
    for (const Json& result : events_in(output, "result")) {
      promise(result["outcome"] == "pass", "a good unit passes: " + result.dump());
      promise(result["serial"] == slots_.at(result["slot"].get<int>() - 1).serial(),
              "a unit passes under the serial that it holds");
      shown_.insert(result["run"].get<std::string>());
    }
    for (int slot = 0; slot < slots_under_fire; ++slot) look_at_unit(slot);
  }

  std::string audit() {
    db::Store store(folder_ / "db", db::IfMissing::refuse);
    const db::IntegrityReport integrity = store.read(db::check_integrity);
    promise(integrity.problems.empty() && integrity.open_runs == 0,
            "the database is sound: " + join(integrity.problems));
    int cut_off = 0;
    for (const std::string& run : started_) {
      const auto outcome = store.read(
          [&](db::Connection& c) { return c.text("SELECT outcome FROM runs WHERE uuid = ?1", {run}); });
      promise(outcome == "pass" || (outcome == "aborted" && !shown_.contains(run)),
              "each run is stored as it was shown, or as aborted");
      cut_off += outcome == "aborted" ? 1 : 0;
    }
    return fmt::format(
        "{} kills of a {}-slot station: {} runs closed as aborted, {} verdicts shown and all stored, {} "
        "retests kept their serial, {} serials each on one unit",
        killed, slots_under_fire, cut_off, shown_.size(), retests_, serials_.size());
  }

  std::mt19937 random{7};
  int killed = 0;

 private:
  void look_at_unit(int slot) {
    std::string& held = held_.at(slot);
    const std::string now = slots_.at(slot).serial();
    promise(held.empty() || now == held,
            fmt::format("a retested unit keeps its serial, but {} became {}", held, now));
    promise(now == held || serials_.insert(now).second, "serial " + now + " is on one unit only");
    retests_ += held.empty() ? 0 : 1;
    held = now;
    if (held.empty() || random() % 2 == 0) return;
    slots_.at(slot).replace_unit();
    held.clear();
  }

  Folder folder_;
  std::array<ServedSlot, slots_under_fire> slots_;
  std::array<std::string, slots_under_fire> held_;
  Words command_;
  std::set<std::string> started_;
  std::set<std::string> shown_;
  std::set<std::string> serials_;
  int retests_ = 0;
};

}  // namespace

std::string kill_trial(int kills) {
  KillTrial trial;
  using enum KillTrial::Kill;
  // A random moment seldom falls just after a verdict, which is when an unstored one would be lost.
  for (int round = 1; trial.killed < kills; ++round)
    trial.round(round % 5 == 0 ? at_first_verdict : at_random);
  trial.round(never);
  return trial.audit();
}

}  // namespace firstpass::test
