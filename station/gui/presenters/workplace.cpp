#include "station/gui/presenters/workplace.hpp"

#include "db/releases.hpp"
#include "fixtures/wording.hpp"
#include "station/files/folders.hpp"
#include "station/files/sequence_file.hpp"
#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {
namespace {

Product product_in(const std::filesystem::path& file) {
  const std::string name = file.filename();
  try {
    const Sequence sequence = require_sound(load_sequence_file(file), {});
    const bool is_shipped = file.parent_path() == shipped_sequences_folder();
    return {is_shipped ? sequence.text->name : fmt::format("{}  ({})", sequence.text->name, name), file,
            sequence.model->id()};
  } catch (const std::exception&) {
    return {tr("{} (has errors)", name), file};  // Choosing it shows them.
  }
}

}  // namespace

const db::Order* Choices::order_named(const std::string& name) const {
  if (const db::Order* exact = find_named(orders, trimmed(name))) return exact;
  const auto found = std::find_if(orders.begin(), orders.end(), [&](const db::Order& order) {
    return lower_case(order.name) == lower_case(trimmed(name));
  });
  return found == orders.end() ? nullptr : &*found;
}

std::optional<std::size_t> Choices::product_for(const db::Order& order, std::size_t current) const {
  if (current < products.size() &&
      (products[current].model == order.model || products[current].model == order.model + "-classic"))
    return current;
  for (std::size_t index = 0; index < products.size(); ++index) {
    if (products[index].model == order.model) return index;
  }
  return std::nullopt;
}

Workplace::Workplace(const Bench& bench, const std::filesystem::path& database, EventSink sink, Pace pace)
    : store_(database, db::IfMissing::create), station_(bench, store_, std::move(sink), pace) {
  for (int slot = 1; slot <= station_.slot_count(); ++slot) station_.slot(slot).try_equipment();
  station_.watch_for_arrivals();
}

std::vector<Product> Workplace::products() {
  std::vector<Product> list;
  for (const db::Release& release : store_.read(db::current_releases)) {
    list.push_back({tr("{}, release {}", release.text.name, release.text.version),
                    std::string(released_prefix) + release.text.name, release.model});
  }
  if (station_.bench().require_release) return list;
  for (const std::filesystem::path& file : list_sequence_files()) list.push_back(product_in(file));
  return list;
}

Choices Workplace::choices() {
  Choices choices{products(), store_.read(db::all_orders), Badge::is_needed(store_)};
  store_.read([&choices](db::Connection& connection) {
    choices.last_sequence =
        db::setting(connection, "last sequence").value_or(shipped_sequences_folder() / "vk204-25.lua");
    choices.last_operator = db::setting(connection, "last operator").value_or(login_name());
  });
  const bool is_listed =
      std::any_of(choices.products.begin(), choices.products.end(),
                  [&](const Product& product) { return product.sequence == choices.last_sequence; });
  std::error_code unreadable;
  if (!is_listed && !station_.bench().require_release &&
      std::filesystem::is_regular_file(choices.last_sequence, unreadable))
    choices.products.insert(choices.products.begin(), product_in(choices.last_sequence));
  return choices;
}

Assignment Workplace::assign(const std::string& sequence, const std::string& order, const Badge& badge) {
  const Job job = prepare_job({.sequence = sequence, .order = trimmed(order)}, station_.bench(), &store_);
  Assignment assignment{sequence,
                        job.text->name,
                        job.text->version,
                        job.order,
                        job.order ? units_passed(job.order->name) : 0,
                        station_.doubt_about_serials(job)};
  const std::string in_full = sequence.starts_with(released_prefix)
                                  ? sequence
                                  : std::filesystem::absolute(find_sequence_file(sequence)).string();
  store_.write([&](db::Connection& connection) {
    db::set_setting(connection, "last sequence", in_full);
    db::set_setting(connection, "last operator", badge.name());
  });
  station_.set_job(job, badge);
  return assignment;
}

std::optional<db::Order> Workplace::order_named(const std::string& name) {
  return store_.read([&](db::Connection& connection) { return db::find_order(connection, name); });
}

std::int64_t Workplace::units_passed(const std::string& order) {
  return store_.read([&](db::Connection& connection) { return db::units_passed(connection, order); });
}

std::string try_slot(const SlotPlan& plan) {
  Equipment equipment(plan, Pace::real_time);
  equipment.link().open(PortOwner::station);
  Jig* jig = equipment.jig();
  if (jig == nullptr) return tr("The link opens. The operator will be asked to do what a jig would.");
  jig->connect({});
  for (int index = 0; index < key_count; ++index) {
    for (const bool closed : {true, false}) jig->set_contact(Key::at(index), closed);
  }
  const std::size_t high = jig->sense().count();
  jig->make_safe();
  return tr(
      "The link opens, the jig answers, and all 25 contacts switch. {} of its 6 inputs read high; with no "
      "unit in place, all should.",
      high);
}

}  // namespace firstpass::gui
