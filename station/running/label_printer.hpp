// Prints a label for each unit that passes and may ship, on a thread of its own, and logs what came of it.
#pragma once

#include "db/production/ledger.hpp"
#include "fixtures/link/printer_port.hpp"
#include "station/base/access.hpp"
#include "station/base/worker.hpp"
#include "station/bench/bench.hpp"
#include "station/running/events.hpp"

namespace firstpass {

struct PrintedLabel {
  Delivery delivery{};
  /// Empty unless some of its text may not have come out.
  Message doubt = {};
};

/// Throws db::Refused unless the unit may ship, and StationError if the printer fails. Either way of printing
/// is logged.
PrintedLabel reprint_label(const Bench& bench, db::Store& store, const std::string& serial,
                           const Badge& badge);

/// To the bench's printer, for no unit, and with nothing logged. Throws BadInput or StationError.
PrintedLabel print_trial_label(const Bench& bench);

class LabelPrinter {
 public:
  /// `after_label` is called on the printer's thread, after each try.
  LabelPrinter(const Bench& bench, db::Store& store, db::Ledger& ledger, const EventSink& sink,
               std::function<void()> after_label)
      : bench_(bench), store_(store), ledger_(ledger), sink_(sink), after_label_(std::move(after_label)) {}

  void print_if_passed(const std::shared_ptr<const db::RunRecord>& run);
  void reprint(int slot, const std::string& serial, const Badge& badge);
  void wait_until_idle() { worker_.wait_until_idle(); }

 private:
  void attempt(int slot, event::LabelPrinted result, std::function<PrintedLabel()> printing);

  const Bench& bench_;
  db::Store& store_;
  db::Ledger& ledger_;
  const EventSink& sink_;
  std::function<void()> after_label_;
  Worker worker_;
};

}  // namespace firstpass
