#include "station/gui/presenters/scan_reader.hpp"

#include <algorithm>

#include "db/production/golden.hpp"
#include "db/staff/users.hpp"
#include "db/units/history_reader.hpp"
#include "fixtures/base/text.hpp"
#include "station/scanning/label_shapes.hpp"

namespace firstpass::gui {
namespace {

/// The newest comes first.
std::vector<std::string> recent_labels(db::Connection& local, const std::string& station) {
  return local.texts(
      "SELECT label FROM run_starts WHERE id > (SELECT max(id) FROM run_starts) - 2000 AND station = ?1 AND "
      "label <> '' "
      "AND lower(label) NOT IN (SELECT lower(unit) FROM golden_units) ORDER BY id DESC LIMIT 200",
      {station});
}

}  // namespace

Recognised ScanReader::meaning_of(const std::string& text) {
  Recognised scan{.text = text,
                  .is_like_a_label = rules_.has_stated_shape(text),
                  .label_problem = problem_with_label(rules_, &store_, text)};
  store_.read([&](db::Connection& local) {
    const auto is_it = [&](const std::string& name) { return lower_case(name) == lower_case(text); };
    scan.order = db::find_order(local, text);
    scan.is_user = std::ranges::any_of(names_of(db::all_users(local)), is_it);
    if (db::golden_named(db::golden_units(local), text) != nullptr) return void(scan.is_like_a_label = true);
    if (const std::optional<db::History> unit = db::find_history(local, text)) {
      const db::Standing standing = db::standing_of(*unit);
      if (standing.pass != nullptr && standing.came_back == nullptr && standing.shipment == nullptr)
        scan.passed_for_order = standing.pass->run.order;
      scan.is_like_a_label = true;
    }
    if (!rules_.label_shapes.empty() || scan.is_like_a_label) return;
    if (scan.is_user || is_it(db::setting(local, "last operator").value_or(""))) {
      scan.label_doubt = phrase("{} is an operator's name. Is it also this unit's label?", text);
      return;
    }
    const std::vector<std::string> earlier = recent_labels(local, station_);
    scan.label_doubt = doubt_about_scan(text, earlier);
    scan.is_like_a_label = !earlier.empty() && scan.label_doubt.empty();
  });
  return scan;
}

void ScanReader::post(std::function<Recognised()> work, const Then& then,
                      const BackgroundWork::Complaint& refuse) {
  ++unread_;
  background_.run(
      std::move(work),
      [this, then](const Recognised& scan) {
        --unread_;
        then(scan);
      },
      [this, refuse](const std::string& why) {
        --unread_;
        refuse(why);
      });
}

void ScanReader::read(const Scan& scan, const Then& then, const BackgroundWork::Complaint& refuse) {
  const auto is_known = [this](const std::string& reading) {
    const Recognised found = meaning_of(reading);
    return found.order || found.is_user ||
           db::golden_named(store_.read(db::golden_units), reading) != nullptr;
  };
  post([this, scan, is_known] { return meaning_of(true_text(scan, rules_, is_known)); }, then, refuse);
}

void ScanReader::look_up(const std::string& typed, const Then& then,
                         const BackgroundWork::Complaint& refuse) {
  post([this, typed] { return meaning_of(typed); }, then, refuse);
}

void ScanReader::after_scans(const std::function<void()>& task) {
  post([] { return Recognised(); }, [task](const Recognised&) { task(); }, {});
}

}  // namespace firstpass::gui
