// Finds out what a scan names. It has a thread and a connection of its own, so nothing slow comes before it.
#pragma once

#include "db/production/orders.hpp"
#include "db/storage/store.hpp"
#include "station/gui/presenters/background_work.hpp"
#include "station/gui/presenters/keyboard/scan_reading.hpp"

namespace firstpass::gui {

/// A scan's true text, and what it names.
struct Recognised {
  std::string text;
  std::optional<db::Order> order = {};
  bool is_user = false;
  /// It has a stated shape, or is like the labels that this station has had.
  bool is_like_a_label = false;
  /// That of its last pass, if it names a unit that has passed and has not come back from a customer.
  std::string passed_for_order = {};
  Message label_problem = {};  ///< why it cannot be a board's label; empty if it can
  Message label_doubt = {};    ///< what to ask before it is taken for one; empty if nothing
};

class ScanReader {
 public:
  using Then = std::function<void(const Recognised&)>;

  /// It opens the database, so make it off the UI thread.
  ScanReader(const std::filesystem::path& database, ScanRules rules, std::string station)
      : store_(database, db::IfMissing::refuse), rules_(std::move(rules)), station_(std::move(station)) {}

  /// `refuse` hears why the scan's text cannot be known.
  void read(const Scan& scan, const Then& then, const BackgroundWork::Complaint& refuse);
  void look_up(const std::string& typed, const Then& then, const BackgroundWork::Complaint& refuse);
  /// Whether a scan has yet to take its effect.
  bool is_reading() const { return unread_ > 0; }
  /// For a key that must not overtake the scans before it.
  void after_scans(const std::function<void()>& task);

 private:
  void post(std::function<Recognised()> work, const Then& then, const BackgroundWork::Complaint& refuse);
  Recognised meaning_of(const std::string& text);

  db::Store store_;
  ScanRules rules_;
  std::string station_;
  int unread_ = 0;
  BackgroundWork background_{{}};
};

}  // namespace firstpass::gui
