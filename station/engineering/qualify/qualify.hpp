// Tries the station's assumptions on one known good unit.
#pragma once

#include <stop_token>

#include "db/runs/record.hpp"
#include "fixtures/display/protocol/wire.hpp"
#include "sequences/api/slot_equipment.hpp"

namespace firstpass::qualify {

enum class Status { confirmed, contradicted, not_tried };

struct Finding {
  std::string key;  ///< of the bench file
  Status status = Status::not_tried;
  std::string text;  ///< what was seen, or why nothing was
};

enum class Ending { finished, unit_failed, station_error, stopped };

struct Qualification {
  std::string model;
  std::vector<Finding> findings;
  /// The keys whose values must change for the bench to fit this unit.
  db::Params fitting;
  /// What is, or may be, different in the unit from before.
  std::vector<std::string> not_put_back;
  Ending ending = Ending::finished;
  std::string problem;  ///< why it did not finish
  db::Trace trace;
  /// The serial or the customer data that the unit holds.
  Bytes identity;
  bool may_remember = true;
  /// TOML comments that suggest limits, if several units were measured.
  std::string limits = {};

  bool has(Status status) const;
};

/// Tries `equipment.assumed` on a unit that is at `home`. However it ends, it first puts the unit back as far
/// as it can, and makes the bench safe. For that it may ask the operator for help even after a stop.
Qualification try_assumptions(const Model& model, SlotEquipment& equipment, Tuning home,
                              const std::stop_token& stop = {});

/// The findings as comments, and then the lines that fit: TOML that can be appended to the bench file.
std::string bench_lines(const Qualification& result);
/// Those lines, the bench's own assumptions and the wire log, for us to read.
std::string full_report(const Qualification& result, const std::string& slot, const Assumptions& tried);

}  // namespace firstpass::qualify
