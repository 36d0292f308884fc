// How a name that somebody typed is matched, in every command: exactly or, failing that, in any letter case.
#pragma once

#include "db/production/orders.hpp"
#include "db/runs/run_query.hpp"
#include "db/storage/store.hpp"

namespace firstpass {

std::optional<std::string> name_among(const std::vector<std::string>& names, const std::string& typed);

/// For something that gets its name now. Throws BadInput.
std::string checked_name(const std::string& typed);

/// `store` is null where there is no database yet. Throws BadInput if there is no such order.
db::Order order_named(db::Store* store, const std::string& typed);

/// With its names as the records spell them. Throws BadInput for one that they
/// do not have, since that is a slip, and would quietly select nothing.
db::Filter with_known_names(db::Connection& records, db::Filter filter);

/// What the records know, for lists to choose from. A long list has only its newest names.
struct KnownNames {
  std::vector<std::string> models;
  std::vector<std::string> orders;
  std::vector<std::string> operators;
  std::vector<std::string> stations;
  std::vector<std::string> slots;
  std::vector<std::string> versions;
  std::vector<std::string> stages;
  std::vector<std::string> lots;
  std::vector<std::string> steps;
  std::vector<std::string> causes;
  std::vector<std::string> measurements;
  /// The release's number at this station, a space, and its name and version. `known_names` leaves it empty.
  std::vector<std::string> releases;
};
KnownNames known_names(db::Connection& records);

/// Throws BadInput if the query's step or measurement is one that no run has. It may read many rows, so it is
/// for a list that came out empty.
void require_known_steps(db::Connection& records, const db::RunQuery& query);

}  // namespace firstpass
