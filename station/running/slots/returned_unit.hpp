// Gives a unit that has come back the order and the parameters with which it was shipped.
#pragma once

#include "db/production/ledger.hpp"
#include "sequences/definition/review.hpp"

namespace firstpass {

/// Nothing for any other unit, and for one to which QA has given another order.
std::optional<Circumstances> circumstances_of_return(db::Ledger& ledger, const std::string& label,
                                                     Circumstances usual);

}  // namespace firstpass
