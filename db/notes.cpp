#include "db/notes.hpp"

#include <algorithm>
#include <set>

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

std::vector<Note> notes_of(Connection& connection, const std::vector<RunRecord>& runs) {
  std::set<std::string> names;
  for (const RunRecord& run : runs) names.insert(unit_name(run));
  std::vector<Note> notes;
  for (const std::string& name : names) {
    connection.query(std::string("SELECT ") + note_columns + " FROM notes WHERE unit = ?1 ORDER BY id",
                     {name}, [&](const Row& row) { notes.push_back(note_from(row)); });
  }
  std::stable_sort(notes.begin(), notes.end(), [](const Note& a, const Note& b) { return a.at < b.at; });
  return notes;
}

}  // namespace firstpass::db
