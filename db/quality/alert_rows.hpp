// The alerts that this file's station has raised, about its own records or about its line's.
#pragma once

#include "db/storage/sql.hpp"

namespace firstpass::db {

/// One episode. No two that are open have the same kind and subject.
struct Alert {
  std::string kind;
  std::string subject;
  std::string text = {};
  /// The query of an address that lists its runs; empty if it has none.
  std::string runs = {};
  Timestamp opened_at = {};
  std::optional<Timestamp> cleared_at = {};
  std::int64_t id = 0;
};

/// Opens the episode or, if it has `cleared_at`, ends it.
void store_alert(Connection& file, bool of_line, const Alert& alert);
/// All that are open, and then so many of the others. Each part has its newest first.
std::vector<Alert> alerts_in(Connection& file, bool of_line, int most_cleared);

/// What the channel has yet to hear of, oldest first. An all-clear has `cleared_at`, and an alert does not.
std::vector<Alert> unposted_alerts(Connection& file, bool of_line, const std::string& channel);
void note_posted(Connection& file, const std::string& channel, const Alert& alert);
/// A new channel does not hear of episodes that ended before it.
void open_alert_channel(Connection& file, const std::string& channel);
bool is_alert_channel_open(Connection& file, const std::string& channel);

}  // namespace firstpass::db
