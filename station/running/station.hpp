// The station: a bench's slots, its records, its label printer and its line. It holds all test
// logic; the window and the command line only drive it.
#pragma once

#include "station/bench/bench_supplies.hpp"
#include "station/running/background_sync.hpp"
#include "station/running/label_printer.hpp"
#include "station/running/mes/outbox.hpp"
#include "station/running/serial_scanner.hpp"
#include "station/running/slots/jig_watch.hpp"
#include "station/running/slots/slot.hpp"

namespace firstpass {

/// Slots count from 1. Only the constructor, the destructor, `set_job`, `forget_lots`, `doubt_about_serials`
/// and the two waits can wait for hardware or the database.
class Station {
 public:
  /// Closes the runs that a crash left open. Throws db::Refused if the store holds the other kind of runs.
  Station(Bench bench, db::Store& store, EventSink sink, Pace pace = Pace::real_time);
  Station(const Station&) = delete;
  Station& operator=(const Station&) = delete;
  /// Stops every run, and waits until the bench is safe and the records are stored.
  ~Station();

  const Bench& bench() const { return bench_; }
  int slot_count() const { return static_cast<int>(slots_.size()); }
  Slot& slot(int number) { return *slots_.at(number - 1); }

  /// For the units that start from now on. Throws db::Refused if this user may not run it here.
  void set_job(Job job, const Badge& badge);
  /// A warning for whoever sets this job at a station whose database was restored; otherwise empty.
  Message doubt_about_serials(const Job& job);
  /// No unit starts until the next `set_job`; those under way go on.
  void clear_job();
  /// False if there is no job, or the slot is busy or held.
  bool start(int number, UnitRequest request = {});
  /// Shows the slot's camera the job's model. False if there is no job, or the slot is busy or has no camera.
  bool aim_camera(int number, std::shared_ptr<CameraAim> aim);
  void stop_all();
  bool is_busy() const;
  /// Lets a held slot test again, in the name of whoever set the job.
  void release_hold(int number);
  /// Also waits for the labels, and for one try at the results that the MES lacks.
  void wait_until_idle();
  void wait_for_labels() { printer_.wait_until_idle(); }

  /// False if that prompt is not open.
  bool answer(std::int64_t prompt, const std::string& text) { return prompts_.answer(prompt, text); }
  /// No more answers will come, so every prompt aborts its run.
  void end_input() { prompts_.close(); }

  /// Tells of each slot whose jig has come to need a service, or has had it. Each job and run does so too.
  void look_at_jigs() { jigs_.look(); }
  /// Whether the job records any lot.
  bool records_lots();
  /// The next unit asks for the job's lots again.
  void forget_lots();
  void reprint_label(int number, const std::string& serial);
  /// From now on, tells when a module is plugged into an idle USB slot whose power is the operator's.
  void watch_for_arrivals();
  /// From now on, learns of the line's holds and verdicts twice a second.
  void follow_line_closely() { line_.follow_closely(); }
  /// From now on, tells of each scan of the bench's serial scanner, if it has one.
  void listen_to_scanner();

 private:
  void open_outbox(db::Store& store);

  Bench bench_;
  EventSink sink_;
  db::Recorder recorder_;
  BackgroundSync line_;
  db::Ledger ledger_;
  OpenPrompts prompts_;
  LabelPrinter printer_;
  BenchSupplies supplies_;
  JigWatch jigs_;
  std::unique_ptr<BenchTools> tools_;
  std::optional<Outbox> outbox_;
  SlotServices services_;
  std::vector<std::unique_ptr<Slot>> slots_;

  std::mutex job_mutex_;
  std::shared_ptr<const Job> job_;
  std::optional<Badge> badge_;
  std::jthread arrivals_;
  std::optional<SerialScanner> scanner_;
};

}  // namespace firstpass
