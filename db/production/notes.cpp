#include "db/production/notes.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

namespace firstpass::db {

std::string unit_name(const RunRecord& run) {
  if (!run.serial.empty()) return run.serial;
  return run.label.empty() ? run.uuid : run.label;
}

Note note_from(const Row& row) {
  return {row.text(0), row.text(1), row.text(2), row.text(3), row.time(4), row.text(5)};
}

void add_note(Connection& connection, const Note& note) {
  connection.query(std::string("INSERT INTO notes (") + note_columns +
                       ") VALUES (?1, ?2, ?3, ?4, ?5, ?6) ON CONFLICT (uuid) DO NOTHING",
                   {note.unit, note.kind, note.text, note.author, note.at, note.uuid});
}

std::string note_is_on(const std::string& name) {
  return fmt::format(
      "(lower(n.unit) = lower({0}) AND (n.unit = {0} OR (SELECT count(*) FROM serials WHERE serial IN "
      "(n.unit, {0})) < 2))",
      name);
}

std::string note_is_on_label(const std::string& label) {
  return fmt::format(
      "(lower(n.unit) = lower({}) AND NOT EXISTS (SELECT 1 FROM serials WHERE serial = n.unit) AND "
      "NOT EXISTS (SELECT 1 FROM ties WHERE serial = n.unit))",
      label);
}

std::optional<Note> scrap_note(Connection& connection, const std::string& serial, const std::string& label) {
  std::optional<Note> note;
  connection.query(fmt::format("SELECT {} FROM notes n WHERE ({} OR {}) AND kind = 'scrap' LIMIT 1",
                               note_columns, note_is_on("?1"), note_is_on_label("?2")),
                   {serial, label}, [&](const Row& row) { note = note_from(row); });
  return note;
}

std::vector<Note> notes_of(Connection& connection, const std::vector<RunRecord>& runs) {
  std::set<std::pair<std::string, std::string>> names;
  for (const RunRecord& run : runs) names.emplace(run.serial, run.label.empty() ? unit_name(run) : run.label);
  std::set<std::string> seen;
  std::vector<Note> notes;
  for (const auto& [serial, label] : names) {
    connection.query(fmt::format("SELECT {} FROM notes n WHERE {} OR {} ORDER BY id", note_columns,
                                 note_is_on("?1"), note_is_on_label("?2")),
                     {serial, label}, [&](const Row& row) {
                       if (Note note = note_from(row); seen.insert(note.uuid).second)
                         notes.push_back(std::move(note));
                     });
  }
  std::stable_sort(notes.begin(), notes.end(), [](const Note& a, const Note& b) { return a.at < b.at; });
  return notes;
}

}  // namespace firstpass::db
