#include "db/units/ties.hpp"

#include <set>

#include <fmt/format.h>

#include "db/units/identity.hpp"
#include "db/values/text.hpp"

namespace firstpass::db {
namespace {

std::optional<Timestamp> when_last_proved(Connection& connection, const std::string& serial) {
  const auto at = connection.integer(
      "SELECT max(at) FROM (SELECT at FROM ties WHERE serial = ?1 AND proved = 1 UNION ALL "
      "SELECT at FROM serial_events WHERE serial = ?1 AND state = 'written')",
      {serial});
  return at ? std::optional(Timestamp(Micros(*at))) : std::nullopt;
}

/// `select` gives a serial, its pattern, number and model, and its data in hexadecimal.
std::optional<Tie> read_tie(Connection& connection, const std::string& select, const std::string& serial) {
  std::optional<Tie> tie;
  connection.query(select, {serial}, [&](const Row& row) {
    tie = Tie{serial_from(row), from_hex(row.view(4))};
  });
  if (tie) tie->proved_at = when_last_proved(connection, tie->serial.text);
  return tie;
}

std::string label_with_serials(Connection& local, const std::string& label) {
  const std::vector<std::string> serials = serials_of_label(local, label);
  if (serials.size() < 2) return {};
  return fmt::format(
      "label {0} has the serials {1}: find the board, and say which it holds with 'firstpass resolve {0} "
      "--relabelled SERIAL --reason TEXT'",
      label, fmt::join(serials, " and "));
}

std::string serial_with_labels(Connection& local, const std::string& serial) {
  const std::vector<std::string> labels = labels_of_serial(local, serial);
  if (labels.size() < 2) return {};
  return fmt::format(
      "serial {0} has the labels {1}, so one of those boards may never have been tested: find the board "
      "that holds it, and say so with 'firstpass resolve LABEL --relabelled {0} --reason TEXT'",
      serial, fmt::join(labels, " and "));
}

}  // namespace

std::optional<Tie> find_issued(Connection& connection, const std::string& serial) {
  auto own =
      read_tie(connection,
               "SELECT serial, pattern, number, model, (SELECT data FROM serial_events v WHERE v.serial = "
               "l.serial AND state IN ('reserved', 'written') ORDER BY id DESC LIMIT 1) FROM serials l "
               "WHERE lower(serial) = lower(?1) ORDER BY serial <> ?1, id LIMIT 1",
               serial);
  if (own && own->serial.text == serial) return own;
  auto others = read_tie(
      connection,
      "SELECT serial, pattern, number, model, data FROM ties WHERE serial = ?1 ORDER BY id DESC LIMIT 1",
      serial);
  return others ? others : own;
}

std::vector<std::string> serials_of_label(Connection& connection, const std::string& label) {
  return connection.texts(
      "SELECT DISTINCT serial FROM standing_ties WHERE lower(label) = lower(?1) ORDER BY 1", {label});
}

std::vector<Tie> ties_of_label(Connection& connection, const std::string& label) {
  std::vector<Tie> ties;
  if (label.empty()) return ties;
  for (const std::string& serial : serials_of_label(connection, label))
    ties.push_back(find_issued(connection, serial).value());
  // A board label that happens to read like another unit's serial stays with its own.
  if (const auto itself = ties.empty() ? find_issued(connection, label) : std::nullopt)
    ties.push_back(*itself);
  return ties;
}

std::vector<std::string> labels_of_serial(Connection& connection, const std::string& serial) {
  return connection.texts(
      "SELECT min(label) FROM standing_ties WHERE serial = ?1 GROUP BY lower(label) ORDER BY 1", {serial});
}

void relabel(Connection& connection, const std::string& label, const Tie& tie) {
  const Timestamp now = wall_clock();
  std::set<std::string> labels{label};
  for (std::string& old : labels_of_serial(connection, tie.serial.text)) labels.insert(std::move(old));
  for (const std::string& uuid : connection.texts(
           "SELECT uuid FROM standing_ties WHERE lower(label) = lower(?1) AND serial <> ?2 UNION "
           "SELECT uuid FROM standing_ties WHERE serial = ?2 AND lower(label) <> lower(?1)",
           {label, tie.serial.text})) {
    connection.query(
        fmt::format(
            "INSERT INTO ties ({}) SELECT ?1, label, serial, pattern, number, model, data, 0, ?2, uuid "
            "FROM ties WHERE uuid = ?3",
            tie_columns),
        {new_uuid(now), now, uuid});
  }
  const Serial& serial = tie.serial;
  connection.query(
      fmt::format("INSERT INTO ties ({}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, '')", tie_columns),
      {new_uuid(now), label, serial.text, serial.pattern, serial.number, serial.model, to_hex(tie.data),
       tie.proved_at.has_value(), tie.proved_at.value_or(now)});
  place_new_facts(connection, labels);
}

std::string conflict_of(Connection& connection, const std::string& serial) {
  const std::vector<std::string> labels = labels_of_serial(connection, serial);
  if (labels.size() > 1) return serial_with_labels(connection, serial);
  return labels.empty() ? "" : label_with_serials(connection, labels[0]);
}

std::vector<std::string> describe_conflicts(Connection& local, Whose whose) {
  constexpr std::size_t most_told = 20;
  std::vector<std::string> sentences;
  std::set<std::string> labels_told;
  std::set<std::string> serials_told;
  local.query(
      "SELECT label, serial FROM doubted_ties d CROSS JOIN standing_ties t ON t.uuid = d.uuid WHERE ?1 OR "
      "EXISTS (SELECT 1 FROM ties o WHERE lower(o.label) = lower(t.label) AND NOT o.from_line) OR "
      "EXISTS (SELECT 1 FROM ties o WHERE o.serial = t.serial AND NOT o.from_line)",
      {whose == Whose::anyones}, [&](const Row& row) {
        if (sentences.size() >= most_told) return;
        if (labels_told.insert(folded(row.view(0))).second)
          sentences.push_back(label_with_serials(local, row.text(0)));
        if (serials_told.insert(row.text(1)).second)
          sentences.push_back(serial_with_labels(local, row.text(1)));
        std::erase(sentences, "");
      });
  return sentences;
}

}  // namespace firstpass::db
