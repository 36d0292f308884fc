#include "station/web/pages/visit.hpp"

#include "reports/render/html_pages.hpp"

namespace firstpass::web {

std::string LongLists::keep(const std::string& ids) {
  constexpr std::size_t most_lists = 200;
  std::string key = db::sha256_hex(ids).substr(0, 24);
  const std::scoped_lock lock(mutex_);
  std::erase_if(lists_, [&](const auto& list) { return list.first == key; });
  lists_.emplace_back(key, ids);
  if (lists_.size() > most_lists) lists_.pop_front();
  return key;
}

std::string LongLists::find(const std::string& key) {
  const std::scoped_lock lock(mutex_);
  for (const auto& [its_key, ids] : lists_) {
    if (its_key == key) return ids;
  }
  throw Rebuff(
      410,
      phrase(
          "This list was too long for an address, and has been forgotten. Open it again from its report."));
}

Desk::Desk(const WebPlan& web_plan, const LineWatch::Complaint& complain)
    : plan(web_plan),
      store(plan.database, db::IfMissing::refuse),
      exposure(plan, (exchange_users(store), Badge::is_needed(store))),
      sessions(store, exposure.is_networked()),
      readers(plan.database, scope(), 2),
      watch(plan, orders, complain) {}

std::string Visit::address_with(const std::string& name, const std::string& value) const {
  Request changed{.path = request.path, .query = request.query};
  if (name != "format" && name != "lang") changed.query.erase("page");
  changed.query.erase("lang");
  changed.query.erase(name);
  if (!value.empty()) changed.query.emplace(name, value);
  return changed.address();
}

std::string Visit::address_of(const reports::RunLink& link) const {
  constexpr std::size_t longest_ids = 1500;
  if (const std::optional<std::int64_t> run = reports::single_run_of(link))
    return fmt::format("/runs/{}", *run);
  if (!link->unit.empty()) return "/units/" + reports::percent_encoded(link->unit);
  reports::AddressFields fields = reports::fields_of(*link);
  if (const std::string ids = value_in(fields, "ids"); ids.size() > longest_ids) {
    fields.erase("ids");
    fields.emplace("list", desk.long_lists.keep(ids));
  } else if (link->ids && ids.empty()) {
    return {};
  }
  return web::address_with("/runs", fields);
}

}  // namespace firstpass::web
