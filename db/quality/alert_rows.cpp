#include "db/quality/alert_rows.hpp"

#include "db/storage/store.hpp"

namespace firstpass::db {
namespace {

std::vector<Alert> select_alerts(Connection& file, const std::string& sql, const Values& values) {
  std::vector<Alert> alerts;
  file.query(sql, values, [&](const Row& row) {
    alerts.push_back({row.text(0), row.text(1), row.text(2), row.text(3), row.time(4),
                      row.is_null(5) ? std::nullopt : std::optional(row.time(5)), row.integer(6)});
  });
  return alerts;
}

}  // namespace

void store_alert(Connection& file, bool of_line, const Alert& alert) {
  if (alert.cleared_at)
    return file.query(
        "UPDATE alerts SET cleared_at = max(?4, opened_at) WHERE of_line = ?1 AND kind = ?2 AND subject = ?3 "
        "AND cleared_at "
        "IS NULL",
        {of_line, alert.kind, alert.subject, alert.cleared_at});
  file.query(
      "INSERT INTO alerts (of_line, kind, subject, text, runs, opened_at) VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON "
      "CONFLICT DO NOTHING",
      {of_line, alert.kind, alert.subject, alert.text, alert.runs, alert.opened_at});
}

std::vector<Alert> alerts_in(Connection& file, bool of_line, int most_cleared) {
  return select_alerts(
      file,
      "SELECT kind, subject, text, runs, opened_at, cleared_at, id FROM alerts WHERE of_line = ?1 AND "
      "(cleared_at IS NULL OR id IN "
      "(SELECT id FROM alerts WHERE of_line = ?1 AND cleared_at IS NOT NULL ORDER BY id DESC LIMIT ?2)) "
      "ORDER BY cleared_at IS NOT NULL, opened_at DESC, id DESC",
      {of_line, most_cleared});
}

std::vector<Alert> unposted_alerts(Connection& file, bool of_line, const std::string& channel) {
  return select_alerts(
      file,
      "SELECT kind, subject, text, runs, opened_at, iif(is_clear, cleared_at, NULL), id FROM alerts, "
      "(SELECT 0 AS is_clear UNION ALL SELECT 1) AS news WHERE of_line = ?1 AND (NOT is_clear OR cleared_at "
      "IS NOT NULL) AND NOT EXISTS "
      "(SELECT 1 FROM alert_posts p WHERE channel = ?2 AND alert = id AND p.is_clear = news.is_clear) ORDER "
      "BY id, is_clear",
      {of_line, channel});
}

void note_posted(Connection& file, const std::string& channel, const Alert& alert) {
  file.query("INSERT OR IGNORE INTO alert_posts (channel, alert, is_clear) VALUES (?1, ?2, ?3)",
             {channel, alert.id, alert.cleared_at.has_value()});
}

bool is_alert_channel_open(Connection& file, const std::string& channel) {
  return setting(file, "alerts by " + channel).has_value();
}

void open_alert_channel(Connection& file, const std::string& channel) {
  if (is_alert_channel_open(file, channel)) return;
  set_setting(file, "alerts by " + channel, "open");
  for (const int is_clear : {0, 1})
    file.query(
        "INSERT OR IGNORE INTO alert_posts (channel, alert, is_clear) SELECT ?1, id, ?2 FROM alerts WHERE "
        "cleared_at IS NOT NULL",
        {channel, is_clear});
}

}  // namespace firstpass::db
