// Whether an order and a sequence go together, and what the sequence makes of the order's columns.
#pragma once

#include "db/production/orders.hpp"
#include "db/storage/store.hpp"
#include "sequences/definition/sequence.hpp"

namespace firstpass {

/// Throws BadInput if the sequence is for another model or part, or `overrides` name another part.
void require_order_fits(const db::Order& order, const Sequence& sequence, const db::Params& overrides);

/// The release that the order's column `sequence` names; empty if it has none.
std::string ordered_release(const db::Order& order);
/// Throws BadInput unless the sequence is that release's current text, or an earlier stage of its route.
void require_ordered_release(db::Store& store, const db::Order& order, const Sequence& sequence);

/// One for each column that a planner may believe to set a parameter, and that does not.
std::vector<Message> doubts_about_columns(const db::Params& columns, const Sequence& sequence);

/// Whether the sequence's text holds this name as a word, in any letter case.
bool names_parameter(const Sequence& sequence, const std::string& name);

}  // namespace firstpass
