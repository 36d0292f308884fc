#include "station/quality/names.hpp"

#include <algorithm>
#include <set>

#include "db/production/ledger.hpp"
#include "db/production/orders.hpp"
#include "db/quality/jigs/services.hpp"
#include "db/units/lots.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/display/models.hpp"
#include "sequences/steps/catalogue.hpp"

namespace firstpass {
namespace {

std::string required_name(db::Connection& records, const char* what, const std::vector<std::string>& names,
                          const std::string& typed) {
  if (std::optional<std::string> found = name_among(names, typed)) return std::move(*found);
  throw BadInput(unknown_name(what, db::printable(typed), names) +
                 (db::is_line_member(records)
                      ? "; for another station's runs, choose the whole line, as with --line"
                      : ""));
}

/// Each step of the index is one jump, where DISTINCT would read all of it.
std::vector<std::string> orders_of_runs(db::Connection& records) {
  std::vector<std::string> orders;
  for (std::optional<std::string> order = ""; order;) {
    order = records.text("SELECT min(work_order) FROM run_starts WHERE work_order <> '' AND work_order > ?1",
                         {order});
    if (order) orders.push_back(*order);
  }
  return orders;
}

std::string known_order(db::Connection& records, const std::string& typed) {
  if (records.integer("SELECT 1 FROM run_starts WHERE work_order <> '' AND work_order = ?1 LIMIT 1", {typed}))
    return typed;
  if (const std::optional<db::Order> order = db::find_order(records, typed)) return order->name;
  std::vector<std::string> names = names_of(db::all_orders(records));
  for (std::string& order : orders_of_runs(records)) {
    if (std::ranges::find(names, order) == names.end()) names.push_back(std::move(order));
  }
  return required_name(records, "order", names, typed);
}

std::string known_station(db::Connection& records, const std::string& typed) {
  std::vector<std::string> names;
  for (const db::SlotPlace& place : db::slots_in_use(records)) {
    if (names.empty() || names.back() != place.station) names.push_back(place.station);
  }
  return required_name(records, "station", names, typed);
}

/// The part may be left out, if only one has a lot of that name.
std::string known_lot(db::Connection& records, const std::string& typed) {
  const std::vector<std::string> lots = db::all_lots(records);
  std::vector<std::string> meant;
  std::ranges::copy_if(lots, std::back_inserter(meant), [&](const std::string& lot) {
    return db::folded(lot.substr(lot.find('=') + 1)) == db::folded(typed);
  });
  return meant.size() == 1 ? meant[0] : required_name(records, "lot", lots, typed);
}

void require_known_operator(db::Connection& records, const std::string& typed) {
  if (!records.integer("SELECT 1 FROM run_starts WHERE lower(operator) = lower(?1) ORDER BY id DESC LIMIT 1",
                       {typed}))
    required_name(records, "operator", records.texts("SELECT DISTINCT operator FROM run_starts"), typed);
}

}  // namespace

std::optional<std::string> name_among(const std::vector<std::string>& names, const std::string& typed) {
  if (std::ranges::find(names, typed) != names.end()) return typed;
  const auto found = std::ranges::find(names, db::folded(typed), db::folded);
  return found == names.end() ? std::nullopt : std::optional(*found);
}

std::string checked_name(const std::string& typed) {
  constexpr std::size_t longest = 120;
  std::string name = trimmed(typed);
  if (name.empty() || db::count_characters(name) > longest || db::printable(name) != name)
    throw BadInput(phrase("a name must have 1 to {} characters, on one line", longest));
  return name;
}

db::Order order_named(db::Store* store, const std::string& typed) {
  const auto find = [&](db::Connection& local) { return db::find_order(local, trimmed(typed)); };
  if (const std::optional<db::Order> order = store != nullptr ? store->read(find) : std::nullopt)
    return *order;
  throw BadInput(phrase("there is no order {} at this station: check its number, or have QA import it",
                        db::printable(typed)));
}

db::Filter with_known_names(db::Connection& records, db::Filter filter) {
  if (!filter.order.empty()) filter.order = known_order(records, filter.order);
  if (!filter.station.empty()) filter.station = known_station(records, filter.station);
  if (!filter.operator_name.empty()) require_known_operator(records, filter.operator_name);
  if (!filter.sequence_version.empty()) {
    filter.sequence_version =
        required_name(records, "sequence version", records.texts("SELECT DISTINCT version FROM sequences"),
                      filter.sequence_version);
  }
  if (!filter.stage.empty() &&
      !records.integer("SELECT 1 FROM run_starts WHERE stage <> '' AND stage = ?1 LIMIT 1", {filter.stage}))
    filter.stage =
        required_name(records, "stage",
                      records.texts("SELECT DISTINCT stage FROM run_starts WHERE stage <> ''"), filter.stage);
  if (!filter.model.empty() && find_model(filter.model) == nullptr) {
    std::vector<std::string> models = records.texts("SELECT DISTINCT model FROM run_starts");
    for (const Model& model : all_models()) models.push_back(model.id());
    filter.model = required_name(records, "model", models, filter.model);
  }
  if (!filter.lot.empty()) filter.lot = known_lot(records, filter.lot);
  return filter;
}

KnownNames known_names(db::Connection& records) {
  constexpr std::int64_t recent_runs = 20'000;
  constexpr std::int64_t runs_for_steps = 1000;
  const std::int64_t last = records.integer("SELECT max(id) FROM run_starts").value_or(0);
  const auto newest = [&](const char* column, const char* table, const char* id, std::int64_t runs) {
    return records.texts(fmt::format("SELECT {0} FROM {1} WHERE {2} > ?1 AND {0} <> '' GROUP BY {0} ORDER BY "
                                     "max({2}) DESC, {0} LIMIT 100",
                                     column, table, id),
                         {last - runs});
  };
  const auto sorted = [](std::vector<std::string> names) {
    std::ranges::sort(names, db::comes_before);
    names.erase(std::unique(names.begin(), names.end()), names.end());
    return names;
  };
  KnownNames names{.models = sorted(newest("model", "run_starts", "id", recent_runs)),
                   .orders = records.texts(
                       "SELECT work_order FROM orders GROUP BY work_order ORDER BY max(id) DESC LIMIT 100"),
                   .operators = sorted(newest("operator", "run_starts", "id", recent_runs)),
                   .versions = newest("version", "sequences", "id", last),
                   .stages = sorted(newest("stage", "run_starts", "id", recent_runs)),
                   .lots = records.texts("SELECT lot FROM (SELECT lot, fact FROM lots ORDER BY fact DESC "
                                         "LIMIT 100000) l GROUP BY lot ORDER BY max(fact) DESC LIMIT 100"),
                   .steps = newest("name", "attempts", "run_id", runs_for_steps),
                   .causes = sorted(newest("cause", "run_ends", "run_id", recent_runs)),
                   .measurements = sorted(newest("name", "measurements", "run_id", runs_for_steps))};
  names.steps = sorted(std::move(names.steps));
  std::set<int> slots;
  for (const db::SlotPlace& place : db::slots_in_use(records)) {
    names.stations.push_back(place.station);
    slots.insert(place.slot);
  }
  names.stations = sorted(std::move(names.stations));
  for (const int slot : slots) names.slots.push_back(std::to_string(slot));
  return names;
}

void require_known_steps(db::Connection& records, const db::RunQuery& query) {
  if (!query.step.empty() && !name_among(names_of(standard_steps()), query.step) &&
      !records.integer("SELECT 1 FROM attempts WHERE lower(?1) IN (lower(kind), lower(name)) LIMIT 1",
                       {query.step}))
    required_name(records, "step", names_of(standard_steps()), query.step);
  if (query.measured && !records.integer("SELECT 1 FROM measurements m WHERE lower(name) = lower(?1) OR "
                                         "lower(substr(?1, length(?1) - length(name) - 1)) = "
                                         "lower(': ' || name) LIMIT 1",
                                         {query.measured->name}))
    required_name(
        records, "measurement",
        records.texts(
            "SELECT DISTINCT name FROM (SELECT name FROM measurements ORDER BY run_id DESC LIMIT 1000) m"),
        query.measured->name);
}

}  // namespace firstpass
