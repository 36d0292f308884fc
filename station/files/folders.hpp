// Where the station keeps and finds its files.
#pragma once

#include <filesystem>

#include "db/storage/store.hpp"
#include "station/files/environment.hpp"

namespace firstpass {

/// firstpass.db or simulated.db, in $XDG_DATA_HOME/firstpass.
std::filesystem::path default_database(db::Kind kind);
/// $XDG_CONFIG_HOME/firstpass/bench.toml
std::filesystem::path default_bench_file();
/// $XDG_DATA_HOME/firstpass/sequences, which no upgrade touches.
std::filesystem::path own_sequences_folder();
std::filesystem::path shipped_sequences_folder();

/// "firstpass 1.1.0", as records name it.
std::string software_version();

}  // namespace firstpass
