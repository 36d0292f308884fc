// What a station tells the window or the command line. Events come from any thread.
#pragma once

#include <variant>

#include "db/production/golden.hpp"
#include "db/runs/record.hpp"
#include "db/units/identity.hpp"
#include "db/units/standing.hpp"
#include "db/values/routes.hpp"
#include "fixtures/operator/operator.hpp"
#include "sequences/api/standing_words.hpp"

namespace firstpass {

namespace event {

struct RunStarted {
  std::string run;
  std::string label;
  int step_count = 0;
};
struct StepStarted {
  db::Attempt attempt;
};
struct AttemptEnded {
  db::Attempt attempt;
};
/// Of a burn-in. It is on disk.
struct ReadingTaken {
  db::Reading reading;
  Duration left{};
};
struct SerialKnown {
  std::string serial;
};
struct PromptOpened {
  std::int64_t id = 0;
  Prompt prompt;
};
struct PromptClosed {
  std::int64_t id = 0;
  bool answered = false;
};
struct GuideShown {
  Guide guide;
};
struct Notice {
  Message text;
};
/// The record is on disk, unless its outcome says otherwise, and the slot is free.
struct RunEnded {
  std::shared_ptr<const db::RunRecord> record;
  std::optional<db::GoldenUnit> golden;
  /// Why the slot now waits to be acknowledged; empty if it does not.
  Message hold;
  /// The record's, in a form that can be translated.
  Message message;
  /// Its place among the unit's verdicts.
  db::UnitTurn turn = {};
  /// Of the unit, after this run. Nothing if the database could not say.
  std::optional<db::Standing> standing = {};

  /// A run that was turned away may have had another board than its label's.
  bool may_ship() const { return record->outcome == db::Outcome::pass && standing && standing->may_ship(); }
  /// After a pass at an earlier stage, if nothing else is wrong: where the unit goes next. Otherwise empty.
  std::string onward_stage() const {
    const bool is_on_its_way = record->outcome == db::Outcome::pass &&
                               record->purpose == db::Purpose::production && standing &&
                               standing->next == db::Next::test && standing->next_stage != record->stage &&
                               !db::is_last_stage(record->route, record->stage);
    return is_on_its_way ? standing->next_stage : "";
  }
  /// For a pass in production that does not let its unit ship; otherwise empty.
  Message why_not_to_ship() const {
    if (record->outcome != db::Outcome::pass || record->purpose != db::Purpose::production) return {};
    return standing ? firstpass::why_not_to_ship(*standing)
                    : phrase("The unit's history could not be read, so do not ship it.");
  }
};
/// No run began, and the slot is free. `outcome` is `aborted` after a stop, and otherwise `error`.
struct NotStarted {
  db::Outcome outcome = db::Outcome::error;
  Message message;
};
/// The result of trying a slot's equipment before any unit; `problem` is empty if all is well.
struct EquipmentTried {
  Message problem;
};
/// The slot's jig needs a service or, if `warning` is empty, no longer does.
struct JigWear {
  Message warning;
};
struct UnitArrived {};
struct LabelPrinted {
  std::string serial;
  Message problem;  ///< empty if it was printed
  /// The unit may not have it, so printing it again will not help.
  bool is_withheld = false;
  bool is_reprint = false;
};
/// The state of a line's synchronisation; its slot is 0.
struct Backlog {
  std::int64_t records = 0;
  std::string problem;
  /// A sentence for each unit that was let go while another station was stopping it.
  std::vector<std::string> units_to_fetch = {};
};

/// From the serial scanner, as it was sent; its slot is 0.
struct Scanned {
  std::string text;
  bool is_broken = false;  ///< it may be only a part of the code, and must be refused
};
/// The serial scanner was opened or lost; its slot is 0, and `problem` is empty while it works.
struct ScannerState {
  Message problem;
};

// These come only from a run under the debugger.
struct Traced {
  db::Trace::Entry entry;
};
struct Paused {
  std::size_t next_step = 0;
  bool ending = false;
};
struct ConsoleReply {
  std::string text;
};

}  // namespace event

struct Event {
  int slot = 0;  ///< from 1
  std::variant<event::RunStarted, event::StepStarted, event::AttemptEnded, event::SerialKnown,
               event::PromptOpened, event::PromptClosed, event::GuideShown, event::Notice, event::RunEnded,
               event::NotStarted, event::EquipmentTried, event::UnitArrived, event::LabelPrinted,
               event::Backlog, event::Scanned, event::ScannerState, event::Traced, event::Paused,
               event::ConsoleReply, event::JigWear, event::ReadingTaken>
      what;
};

/// Must not block, and must not call back into the station.
using EventSink = std::function<void(Event)>;

/// Makes one visitor of several lambdas.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace firstpass
