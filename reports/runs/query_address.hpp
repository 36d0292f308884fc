// A query for runs as the part of a web address that follows the question mark.
#pragma once

#include <map>

#include "db/runs/run_query.hpp"

namespace firstpass::reports {

using AddressFields = std::multimap<std::string, std::string>;

std::string percent_encoded(std::string_view text);
std::string address_text(const AddressFields& fields);
/// For what `address_text` made.
AddressFields fields_in(std::string_view address);

/// A filter that the command line has keeps the name of its option.
AddressFields fields_of(const db::RunQuery& query);
/// Reads the names that `fields_of` gives, and passes over others. Throws db::Refused.
db::RunQuery query_in(const AddressFields& fields);

}  // namespace firstpass::reports
