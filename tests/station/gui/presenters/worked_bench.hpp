// The whole bench page but its drawing, on a station of simulated slots. The test's thread is the UI thread.
#pragma once

#include <deque>

#include "station/bench/bench_file.hpp"
#include "station/gui/presenters/bench/workplace.hpp"
#include "station/quality/containment.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/unit_decisions.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/files.hpp"
#include "tests/support/simulated/sim_bench.hpp"

/// Labels that start with ASK get a question, by which a unit passes or fails.
class WorkedBench {
 public:
  explicit WorkedBench(int slots = 1, const std::string& keys = "") {
    gui::use_ui_queue([this](std::function<void()> task) {
      const std::scoped_lock lock(mutex_);
      queue_.push_back(std::move(task));
    });
    folder.write("label.zpl", "^XA^FD{serial} {order}.^FS^XZ\n");
    bench_file = "station = 'test'\nhold_after = 0\n" + keys +
                 "\n[label]\nto = 'file:labels'\ntemplate = 'label.zpl'\n";
    for (int slot = 0; slot < slots; ++slot) bench_file += "[[slot]]\nlink = 'sim'\njig = 'sim'\n";
    import_orders(store, qa,
                  {{"WO-1", "VK204-25", 1000}, {"WO-2", "VK204-25", 1000}, {"WO-FULL", "VK204-25", 1}});
    restart();
  }
  WorkedBench(const WorkedBench&) = delete;
  WorkedBench& operator=(const WorkedBench&) = delete;
  ~WorkedBench() { close(); }

  void restart(const std::string& order = "WO-1") {
    close();
    const Bench plan = parse_bench(bench_file, folder / "bench.toml");
    session_.emplace(
        plan, folder / "db",
        [this](Event event) {
          const std::scoped_lock lock(mutex_);
          queue_.emplace_back([this, event = std::move(event)] { workplace->apply(event, now); });
        },
        Pace::virtual_time);
    scans_.emplace(folder / "db", plan.scans, plan.station);
    workplace.emplace(*session_, *scans_, gui::Workplace::Listener{});
    workplace->sign_in({sequence_, order, "tester", ""},
                       [](const std::string& problem) { BOOST_FAIL(problem); });
    settle();
  }

  /// Like the window's, these only begin their work.
  void begin_scan(const gui::Scan& scan) {
    scans_->read(
        scan, [this](const gui::Recognised& read) { workplace->take_scan(read, now); },
        [this](const std::string& why) { bench().refuse_unit(why); });
  }
  void begin_scan(const std::string& text) { begin_scan({text, text}); }
  void begin_key(gui::Entry::Kind kind, const std::string& text = "") {
    workplace->take_key({kind, text}, now);
  }

  void scan(const std::string& text) {
    begin_scan(text);
    settle();
  }
  void press(gui::Entry::Kind kind, const std::string& text = "") {
    begin_key(kind, text);
    settle();
  }
  /// An ASK unit passes with Y. With N, and the Enter that confirms it, it fails.
  void judge(bool is_good) {
    press(gui::Entry::Kind::letter, is_good ? "y" : "n");
    if (is_good) return;
    settle();
    if (bench().asked() != nullptr) press(gui::Entry::Kind::enter);
  }

  /// Lets a second pass, and waits until nothing more happens without a person.
  void settle() {
    now += 1s;
    wait_until("a bench at rest", [this] { return is_at_rest(); });
    workplace->tick(now);
    wait_until("a bench at rest", [this] { return is_at_rest(); });
  }

  gui::BenchPresenter& bench() { return workplace->bench(); }
  std::string word(int slot = 1) { return bench().face(slot).word; }
  std::string advice(int slot = 1) { return bench().face(slot).advice; }
  std::string labels() const {
    return std::filesystem::exists(folder / "labels") ? bytes_of_file(folder / "labels") : "";
  }
  std::string stored(const std::string& sql) {
    return store.read([&](db::Connection& local) { return local.text(sql); }).value_or("");
  }
  void hold(const std::string& unit) {
    hold_units(store, qa, Scope::station, {unit}, "dropped", HoldUntil::released);
  }

  Folder folder;
  db::Store store{folder / "db", db::IfMissing::create};
  Badge qa = Badge::sign_in(store, "inspector");
  std::string bench_file;
  Instant now = Instant() + 1h;
  std::optional<gui::Workplace> workplace;

 private:
  bool run_queue() {
    std::unique_lock lock(mutex_);
    const std::deque<std::function<void()>> tasks = std::exchange(queue_, {});
    lock.unlock();
    for (const auto& task : tasks) task();
    return !tasks.empty();
  }

  bool is_at_rest() {
    do {
      workplace->wait_until_idle();
      for (int slot = 1; slot <= bench().slot_count(); ++slot) {
        if (!bench().tile(slot).is_testing()) session_->station().slot(slot).wait_until_idle();
      }
      session_->station().wait_for_labels();
    } while (run_queue());
    for (int slot = 1; slot <= bench().slot_count(); ++slot) {
      if (bench().tile(slot).is_testing() && !bench().tile(slot).prompt) return false;
    }
    return !scans_->is_reading();
  }

  void close() {
    workplace.reset();
    scans_.reset();
    session_.reset();
    queue_.clear();
  }

  std::mutex mutex_;
  std::deque<std::function<void()>> queue_;
  std::string sequence_ =
      folder.write("s.lua", sequence_of(R"(recover {}, write_identity { serial = 'A{n:4}' },
    step { name = 'Look', run = function(ctx) if ctx.label:sub(1, 3) == 'ASK' then ctx:yes_no('Is it clean?') end end })"));
  std::optional<gui::StationSession> session_;
  std::optional<gui::ScanReader> scans_;
};
