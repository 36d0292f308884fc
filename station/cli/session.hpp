// The database that a command works on, and who is signed in at it.
#pragma once

#include "station/bench/bench.hpp"
#include "station/cli/options.hpp"

namespace firstpass::cli {

/// --db, or the default for the kind. A command that only reads falls back on the simulated runs
/// where there are no real ones.
std::filesystem::path database_path(const Options& options, db::IfMissing if_missing,
                                    std::optional<db::Kind> kind = std::nullopt);

/// Asks for a PIN if the station has users.
Badge sign_in(db::Store& store, const Options& options);

struct Session {
  Session(const Options& options, db::IfMissing if_missing, std::optional<db::Kind> kind = std::nullopt)
      : store(database_path(options, if_missing, kind), if_missing), badge(sign_in(store, options)) {}

  db::Store store;
  Badge badge;
};

/// Reads a bench file, and prints its warnings.
Bench open_bench(const std::filesystem::path& file);

/// The simulated link that --link chooses.
Address simulated_link(const Options& options);

/// The values of --set.
db::Params parse_settings(const Options& options);

}  // namespace firstpass::cli
