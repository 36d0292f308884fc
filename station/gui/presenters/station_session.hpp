// The window's database and station, and the slow things that are done with them. Every call here
// may wait for the disk, so the window makes them on a worker's thread.
#pragma once

#include "db/production/releases.hpp"
#include "station/gui/presenters/bench/shift.hpp"
#include "station/gui/presenters/preferences.hpp"
#include "station/quality/audit/studies.hpp"
#include "station/running/station.hpp"

namespace firstpass::gui {

struct Product {
  std::string title;
  std::string sequence;   ///< as a JobRequest names it
  std::string model;      ///< empty if it does not load
  std::string name = {};  ///< the sequence's own
  bool ends_route = true;
};

/// The releases, and then the files that have none.
std::vector<Product> products_at(db::Store& store, bool only_releases);

/// What the sign-in page offers.
struct Choices {
  std::vector<Product> products;
  std::vector<db::Order> orders;
  bool needs_pin = false;
  std::string last_sequence;
  std::string last_order;
  std::string last_operator;
  /// False for a computer that has no bench, where one signs in only to read and to judge.
  bool has_bench = true;

  const db::Order* order_named(const std::string& name) const;
  /// The product to select for an order: its release, unless `current` is an earlier stage; else `current` if
  /// it is of that model; else the first that is.
  std::optional<std::size_t> product_for(const db::Order& order, std::size_t current) const;
};

/// What the bench is set to, for the top of the window.
struct Assignment {
  std::string sequence;
  std::string product;
  std::string version;
  std::optional<db::Order> order;
  std::int64_t passed = 0;
  Message warning;
  std::string part_number = {};  ///< empty unless it has options
  std::optional<StudyLead> study = {};
};

/// What may have changed behind the bench's back.
struct Review {
  std::optional<Assignment> assignment;
  bool has_new_release = false;  ///< which is now the job
  bool order_has_changed = false;
  std::vector<std::vector<std::string>> golden_due;  ///< for each slot
};

struct SignedIn {
  Badge badge;
  /// Nothing if the same person was signed in already.
  std::optional<Shift> shift;
  Preferences preferences = {};
};

class StationSession {
 public:
  StationSession(const Bench& bench, const std::filesystem::path& database, EventSink sink,
                 Pace pace = Pace::real_time);

  db::Store& store() { return store_; }
  Station& station() { return station_; }

  /// `wanted` is the product to select in place of the last one. A file that it names is offered and run as
  /// it is; otherwise a product that has been released is its release.
  Choices choices(const std::string& wanted = {});
  /// Another person's job ends with this. Throws db::Refused.
  SignedIn sign_in(const std::string& name, const std::string& pin);
  /// Sets the station's job, and remembers the choice for the next start.
  Assignment assign(const std::string& sequence, const std::string& order, const Badge& badge);
  /// With the product in use if that is of the order's model, and otherwise with one that is.
  Assignment assign_order(const db::Order& order, const Badge& badge);
  /// Also moves the job on to its product's newest release.
  Review review();
  /// Ends the job and the shift.
  void sign_out();
  /// Of the units of these runs. It may be called while another call is under way.
  std::map<std::string, std::optional<db::Standing>> standings_after(const std::vector<std::string>& runs);

 private:
  struct InUse {
    Assignment assignment;
    Job job;
    Badge badge;
    std::string known_release;  ///< one that the job is not to follow: it was passed over, or did not load
  };

  std::optional<db::Order> order_named(const std::string& name);
  std::vector<Product> products();
  /// The place of this sequence's product in the list, to which it is added if need be.
  std::optional<std::size_t> find_or_add(std::vector<Product>& products, const std::string& sequence) const;
  std::optional<db::Release> release_to_follow(const InUse& in_use);
  std::int64_t units_passed(const std::string& order);

  std::string person_;
  std::optional<InUse> in_use_;
  std::string pinned_file_;
  db::Store store_;
  /// Counting a large order takes a while, and no slot waits for this connection.
  db::Store reader_{store_.path(), db::IfMissing::refuse};
  db::Store watcher_{store_.path(), db::IfMissing::refuse};
  Station station_;
};

}  // namespace firstpass::gui
