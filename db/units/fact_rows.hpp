// A fact as a row of the table `facts`, which a station and its line's server have alike.
#pragma once

#include "db/storage/sql.hpp"
#include "db/units/fact.hpp"

namespace firstpass::db {

constexpr const char* fact_columns =
    "uuid, kind, serial, label, knew, at, guessed_order, station, verdict, route, stage, work_order, detail";

/// The first of them, which are enough to put facts in order.
constexpr const char* order_columns_of_fact =
    "uuid, kind, serial, label, knew, at, guessed_order, station, verdict, route, stage";
constexpr int order_column_count = 11;
constexpr int fact_column_count = 13;

/// From a row that starts with `order_columns_of_fact`. Of a run, it says only whether it is a pass or a
/// failure.
Fact outline_from(const Row& row);
/// A run's steps are left out only if none of them failed.
enum class Steps { read, left_out };
/// From a row that starts with `fact_columns`. Throws Error if it is damaged.
Fact fact_from(const Row& row, Steps steps = Steps::read);

/// A digest's steps, as a fact stores them.
std::string pack_steps(const std::vector<Attempt>& steps);
std::vector<Attempt> unpack_steps(std::string_view text);

enum class Provenance {
  own,
  line,      ///< it came from the server, and is not sent back
  stand_in,  ///< the little that an earlier version kept of another station's run; the whole fact replaces it
};

/// One that is there already is left as it is. The fact belongs to no unit until `place_new_facts`.
void insert_fact(Connection& connection, const Fact& fact, Provenance provenance = Provenance::own);

}  // namespace firstpass::db
