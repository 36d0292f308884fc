// Tells from what a unit has stored which serial, if any, it already carries.
#pragma once

#include "sequences/api/records_api.hpp"

namespace firstpass {

/// All FF, all 00 or all spaces; on a classic unit, FF FF.
bool is_erased_identity(ByteView stored);
/// Erased, or what the bench calls blank and the ledger does not know as a serial.
bool is_blank_identity(RecordsApi& run, const Bytes& stored);
/// Whether the bench calls it blank.
bool is_assumed_blank(const Assumptions& assumed, const Bytes& stored);

std::optional<db::Serial> serial_stored_as(RecordsApi& run, const Bytes& stored);

/// A write that lost its power half-way leaves our first bytes, then blank ones. These are the unconfirmed
/// issues that start so; at most two.
std::vector<db::Issue> cut_off_writes(RecordsApi& run, Bytes stored);

/// Makes the serial this run's. Throws UnitFault if it belongs to another model, or to a unit in another
/// slot, and TurnedAway if it does not go with the label.
void carry_serial(RecordsApi& run, const db::Serial& serial);

/// Ties the run to a serial that the ledger knows the unit by, so that even an early failure
/// goes into that unit's history. `stored` is empty for a unit that cannot say. Throws TurnedAway.
void recognise_retest(RecordsApi& run, const Bytes& stored);

}  // namespace firstpass
