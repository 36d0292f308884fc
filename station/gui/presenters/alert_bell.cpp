#include "station/gui/presenters/alert_bell.hpp"

#include "station/alerts/alerts.hpp"

namespace firstpass::gui {

void AlertBell::watch(std::filesystem::path database, Scope scope) {
  database_ = std::move(database);
  scope_ = scope;
  next_look_ = {};
  open_.clear();
}

void AlertBell::tick(Instant now) {
  constexpr auto between_looks = std::chrono::seconds(10);
  if (database_.empty() || is_looking_ || now < next_look_) return;
  is_looking_ = true;
  next_look_ = now + between_looks;
  work_.run(
      [database = database_, scope = scope_] {
        ReportSource source(database, Badge::of_program(), scope);
        return update_alerts(source);
      },
      [this, database = database_](std::vector<db::Alert> alerts) {
        is_looking_ = false;
        if (database != database_ || std::ranges::equal(alerts, open_, {}, &db::Alert::id, &db::Alert::id))
          return;
        open_ = std::move(alerts);
        changed_();
      });
}

}  // namespace firstpass::gui
