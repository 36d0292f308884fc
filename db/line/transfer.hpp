// Moves records between a station and its server, so that one bad record holds up no other.
//
// A counter in the station's file tells how far each kind of record has got. One that fails is noted as
// held before the counter passes it, and stays so until a later try succeeds.
#pragma once

#include "db/storage/store.hpp"

namespace firstpass::db {

using RowIds = std::vector<std::int64_t>;

/// For "id IN (...)".
std::string sql_list(const RowIds& ids);

enum class Direction { up, down };

/// One kind of record, in one direction.
struct Flow {
  Direction direction;
  /// Starts with "sent " or "received ", so that a restore resets it.
  const char* counter;
  /// Selects `id` and `name` where the records come from. The name is for a person: "run 01a2...".
  const char* records;
  /// Moves all of these or throws. It may be given a record that it has moved before.
  std::function<void(const RowIds&)> move;
  int batch_size = 50;
};

struct Transferred {
  std::int64_t records = 0;
  bool has_more = false;
};

/// Moves the held records that are due, and one batch of new ones. Throws Unavailable if the server is away.
Transferred transfer_batch(Store& store, Connection& server, const Flow& flow);
/// Returns how many records were moved.
std::int64_t transfer_all(Store& store, Connection& server, const Flow& flow);

/// Makes every held record due for one more try.
void try_held_records_again(Store& store);
/// A sentence for each of the first ten, and one for the rest.
std::vector<std::string> describe_held_records(Connection& local);

}  // namespace firstpass::db
