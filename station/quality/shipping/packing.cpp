#include "station/quality/shipping/packing.hpp"

#include <algorithm>
#include <utility>

#include "db/production/golden.hpp"
#include "db/production/orders.hpp"
#include "db/quality/order_fill.hpp"
#include "db/units/recording.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/export/shipping_json.hpp"
#include "sequences/api/standing_words.hpp"
#include "station/quality/names.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/unit_decisions.hpp"

namespace firstpass {
namespace {

Message why_not_to_pack(db::Connection& local, const db::Standing& unit) {
  if (!unit.may_ship()) return why_not_to_ship(unit);
  const std::vector<db::GoldenUnit> golden = db::golden_units(local);
  if (db::golden_named(golden, unit.history.serial) != nullptr ||
      db::golden_named(golden, unit.history.label) != nullptr)
    return phrase("{} is a golden unit: put it back in its place", unit.history.name());
  if (db::is_as_ordered(local, unit)) return {};
  return phrase("{} passed before its order was changed to another part or release: test it again",
                unit.history.name());
}

reports::Shipment shipment_called(db::Store& store, const std::string& number) {
  return store.read([&](db::Connection& local) { return reports::load_shipment(local, trimmed(number)); });
}

}  // namespace

Box::Box(db::Store& store, Badge badge, Scope scope, const std::string& order)
    : store_(store), badge_(std::move(badge)), scope_(scope) {
  badge_.require(store, Permission::test_units, "pack units");
  is_order_given_ = !trimmed(order).empty();
  if (is_order_given_) order_ = order_named(&store, order).name;
}

void Box::require_fit(db::Connection& local, const db::Standing& unit) const {
  if (const Message why = why_not_to_pack(local, unit); !why.empty())
    throw Translatable<db::Refused>(unit.may_ship() ? why : sentences(why, doubt_));
  const std::string& its_order = unit.pass->run.order;
  if (its_order == order_.value_or(its_order)) return;
  const auto named = [](const std::string& order) {
    return order.empty() ? phrase("no order") : phrase("order {}", order);
  };
  throw Translatable<db::Refused>(phrase("{} was made for {}, and this shipment is for {}",
                                         unit.history.name(), named(its_order), named(*order_)));
}

std::string Box::add(const std::string& name) {
  constexpr std::size_t most_units = 10'000;
  if (units_.size() == most_units) throw BadInput(phrase("a shipment holds at most 10,000 units"));
  if (!finder_) finder_.emplace(store_, scope_);
  const db::Standing unit = finder_->find(name);
  doubt_ = finder_->doubt();
  if (std::ranges::find(units_, unit.history.name()) != units_.end())
    throw BadInput(phrase("{} is in this shipment already", unit.history.name()));
  store_.read([&](db::Connection& local) { require_fit(local, unit); });
  order_ = unit.pass->run.order;
  return units_.emplace_back(unit.history.name());
}

void Box::take_out(const std::string& unit) {
  std::erase(units_, unit);
  records_judged_.clear();
  if (units_.empty() && !is_order_given_) order_.reset();
}

Message Box::objection() {
  store_.read([this](db::Connection& local) {
    const std::string records =
        local
            .text(
                "SELECT (SELECT max(id) FROM facts) || ' ' || (SELECT count(*) FROM recalls) || ' ' || "
                "(SELECT count(*) FROM golden_units) || ' ' || (SELECT count(*) FROM orders)")
            .value_or("");
    if (std::exchange(records_judged_, records) == records) return;
    objection_ = {};
    for (auto name = units_.rbegin(); name != units_.rend() && objection_.empty(); ++name)
      objection_ = why_not_to_pack(local, db::standing_of(db::find_history(local, *name).value()));
  });
  return objection_;
}

std::string Box::ship(const std::string& to) {
  constexpr std::size_t longest_customer = 200;
  const std::string customer = trimmed(db::printable(to));
  if (customer.empty() || db::count_characters(customer) > longest_customer)
    throw BadInput(phrase("say to whom the shipment goes, in 1 to 200 characters"));
  if (units_.empty()) throw BadInput(phrase("the shipment has no unit yet"));
  badge_.require(store_, Permission::test_units, "pack units");
  doubt_ = ask_line(store_);
  std::string number = db::new_shipment_number();
  store_.write([&](db::Connection& local) {
    std::vector<db::Fact> facts;
    for (const std::string& name : units_) {
      const db::Standing unit = db::standing_of(db::find_history(local, name).value());
      require_fit(local, unit);
      facts.push_back(db::shipment_of(unit, number, customer, badge_.name()));
    }
    db::record_facts(local, std::move(facts));
    badge_.audit(local, "shipped units",
                 fmt::format("{}: {} to {}", number, counted(std::ssize(units_), "unit"), customer));
  });
  if (doubt_.empty()) doubt_ = tell_line(store_, Scope::station);
  return number;
}

Report packing_list_report(db::Store& store, const std::string& shipment) {
  const Message doubt = ask_line(store);
  const auto packed = std::make_shared<reports::Shipment>(shipment_called(store, shipment));
  return {reports::packing_list(*packed, store.read(db::holds_simulated_runs)),
          [packed] { return reports::shipment_json(*packed); }, false, doubt};
}

Report shipment_certificate_report(db::Store& store, const Badge& badge, const std::string& shipment) {
  const Message doubt = ask_line(store);
  const reports::Shipment packed = shipment_called(store, shipment);
  return issue(
      store, badge,
      store.read([&](db::Connection& local) { return reports::shipment_certificate(local, packed); }), doubt);
}

Message return_unit(db::Store& store, const Badge& badge, const std::string& name, const std::string& reason,
                    const std::string& order) {
  badge.require(store, Permission::judge_units, "take units back");
  const db::Standing unit = UnitFinder(store, Scope::station).find(name);
  db::Fact back = db::next_fact(unit.history, db::FactKind::returned, badge.name(), checked_reason(reason));
  if (!trimmed(order).empty()) back.about = order_named(&store, order).name;
  if (unit.shipment == nullptr && (unit.came_back == nullptr || unit.came_back->about == back.about))
    throw BadInput(unit.came_back == nullptr ? phrase("{} has not been shipped", unit.history.name())
                                             : phrase("{} has come back already", unit.history.name()));
  back.name = unit.shipment != nullptr ? unit.shipment->name : unit.came_back->name;
  const db::Standing after = store.write([&](db::Connection& local) {
    db::record_facts(local, {back});
    badge.audit(local, "took a unit back",
                fmt::format("{}: {}{}", unit.history.name(), back.text,
                            back.about.empty() ? "" : "; for order " + back.about));
    return db::standing_of(db::find_history(local, unit.history.name()).value());
  });
  return sentences(
      phrase("{} has come back.", unit.history.name()) + " " + as_message(db::words_for_next(after)),
      tell_line(store, Scope::station));
}

}  // namespace firstpass
