// The database that a command works on, and who is signed in at it.
#pragma once

#include "station/bench/bench.hpp"
#include "station/cli/options.hpp"

namespace firstpass::cli {

/// --db, or the default for the kind. A command that creates no database falls back on the simulated runs
/// where there are no real ones.
std::filesystem::path database_path(const Options& options, db::IfMissing if_missing,
                                    std::optional<db::Kind> kind = std::nullopt);

inline db::Store existing_store(const Options& options) {
  return {database_path(options, db::IfMissing::refuse), db::IfMissing::refuse};
}

/// Asks for a PIN if the station has users.
Badge sign_in(db::Store& store, const Options& options);

struct Session {
  Session(const Options& options, db::IfMissing if_missing, std::optional<db::Kind> kind = std::nullopt)
      : store(database_path(options, if_missing, kind), if_missing), badge(sign_in(store, options)) {
    if (kind) store.require_kind(*kind);
  }

  db::Store store;
  Badge badge;
};

/// Reads a bench file, and prints its warnings.
Bench open_bench(const std::filesystem::path& file);

/// By --slot and --address.
const SlotPlan& slot_asked_for(const Options& options, const Bench& bench);
std::optional<I2cAddress> address_asked_for(const Options& options);

/// The simulated link that --link chooses.
Address simulated_link(const Options& options);

/// The values of --set.
db::Params parse_settings(const Options& options);

}  // namespace firstpass::cli
