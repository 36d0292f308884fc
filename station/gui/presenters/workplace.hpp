// The window's database and station, and the slow things that are done with them. Every call here
// may wait for the disk, so the window makes them on a worker's thread.
#pragma once

#include "station/station.hpp"

namespace firstpass::gui {

struct Product {
  std::string title;
  std::string sequence;  ///< as a JobRequest names it
  std::string model;     ///< empty if it does not load
};

/// What the sign-in page offers.
struct Choices {
  std::vector<Product> products;
  std::vector<db::Order> orders;
  bool needs_pin = false;
  std::string last_sequence;
  std::string last_operator;

  const db::Order* order_named(const std::string& name) const;
  /// The product to select for an order: `current` if it is of that model, else the first that is.
  std::optional<std::size_t> product_for(const db::Order& order, std::size_t current) const;
};

/// What the bench is set to, for the top of the window.
struct Assignment {
  std::string sequence;
  std::string product;
  std::string version;
  std::optional<db::Order> order;
  std::int64_t passed = 0;
  std::string warning;
};

class Workplace {
 public:
  Workplace(const Bench& bench, const std::filesystem::path& database, EventSink sink,
            Pace pace = Pace::real_time);

  db::Store& store() { return store_; }
  Station& station() { return station_; }

  Choices choices();
  /// Sets the station's job, and remembers the choice for the next start.
  Assignment assign(const std::string& sequence, const std::string& order, const Badge& badge);
  std::optional<db::Order> order_named(const std::string& name);
  std::int64_t units_passed(const std::string& order);

 private:
  std::vector<Product> products();

  db::Store store_;
  Station station_;
};

/// Opens a slot's link and jig, switches a key and reads the outputs. Returns what it found, in words.
/// The unit's power stays off. Throws StationError.
std::string try_slot(const SlotPlan& plan);

}  // namespace firstpass::gui
