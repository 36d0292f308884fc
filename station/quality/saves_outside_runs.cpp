#include "station/quality/saves_outside_runs.hpp"

#include "db/line/serial_exchange.hpp"
#include "db/units/history_reader.hpp"
#include "db/units/recording.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {

SavesOutsideRuns::SavesOutsideRuns(db::Store& store, const Badge& badge, const std::string& label)
    : store_(store), badge_(badge), finder_(store, Scope::station) {
  if (!label.empty()) units_.insert(finder_.find(label).history.name());
}

void SavesOutsideRuns::recognise(const std::string& stored) {
  if (stored.empty()) return;
  std::optional<std::string> serial =
      store_.read([&](db::Connection& local) { return db::serial_with_data(local, stored); });
  try {
    if (!serial && finder_.has_server()) {
      const auto issued = finder_.read_widest(
          [&](db::Connection& server) { return db::find_serial_on_server(server, stored); });
      if (issued) serial = issued->text;
    }
  } catch (const db::Error&) {
    // The unit stays unknown, and the user is told so.
  }
  if (!serial || units_.contains(*serial)) return;
  finder_.ask_about(*serial);
  units_.insert(*serial);
}

std::optional<std::string> SavesOutsideRuns::record(const std::string& stored, const std::string& what) {
  constexpr std::size_t longest_kept = 300;
  recognise(stored);
  if (!what.empty()) unrecorded_.push_back(what);
  if (units_.empty() || unrecorded_.empty()) return std::nullopt;
  const std::string text = db::first_characters(db::printable(join(unrecorded_)), longest_kept);
  store_.write([&](db::Connection& local) {
    for (const std::string& name : units_) {
      db::History unit = db::find_history(local, name).value_or(db::History());
      if (unit.facts().empty()) unit.serial = name;  // Its runs have not come from the line yet.
      db::record_facts(local, {db::next_fact(unit, db::FactKind::console, badge_.name(), text)});
    }
  });
  unrecorded_.clear();
  tell_line(store_, Scope::station);
  return join({units_.begin(), units_.end()});
}

}  // namespace firstpass
