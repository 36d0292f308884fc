// What is appended to a unit's history apart from its runs: notes, dispositions and labels.
#pragma once

#include "db/runs/record.hpp"
#include "db/storage/sql.hpp"

namespace firstpass::db {

struct Note {
  std::string unit;  ///< its serial; failing that its label, or its one run's id
  /// "note", "rework", "scrap", "relabelled", "controller replaced" or "label failed"; "label sent" or "label
  /// sent again" for a printer; "label printed" or "label reprinted" for a file
  std::string kind;
  std::string text;
  std::string author;
  Timestamp at = wall_clock();
  std::string uuid = new_uuid(at);
};

/// The name under which notes are kept for the unit of this run.
std::string unit_name(const RunRecord& run);

/// A note that is there already is left as it is.
void add_note(Connection& connection, const Note& note);
/// Under any name that the runs give the unit; oldest first.
std::vector<Note> notes_of(Connection& connection, const std::vector<RunRecord>& runs);
/// The note by which QA scrapped the unit of this serial, or of this label. Either may be empty.
std::optional<Note> scrap_note(Connection& connection, const std::string& serial, const std::string& label);
/// SQL that is true where the note `n` is on the unit that the expression names. Letter case does not count,
/// except between two serials that an earlier version issued.
std::string note_is_on(const std::string& name);
/// The same for a board's label. A note under a serial belongs to that serial, even if a label reads alike.
std::string note_is_on_label(const std::string& label);
/// The columns that `note_from` reads.
constexpr const char* note_columns = "unit, kind, text, author, at, uuid";
Note note_from(const Row& row);

}  // namespace firstpass::db
