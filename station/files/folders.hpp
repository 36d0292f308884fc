// Where the station keeps and finds its files.
#pragma once

#include <filesystem>

#include "db/storage/store.hpp"

namespace firstpass {

/// firstpass.db or simulated.db, in $XDG_DATA_HOME/firstpass.
std::filesystem::path default_database(db::Kind kind);
/// $XDG_CONFIG_HOME/firstpass/bench.toml
std::filesystem::path default_bench_file();
/// $XDG_DATA_HOME/firstpass/sequences, which no upgrade touches.
std::filesystem::path own_sequences_folder();
/// $XDG_STATE_HOME/firstpass
std::filesystem::path state_folder();
/// share/firstpass and share/locale, beside the folder of the running program.
std::filesystem::path shared_folder();
std::filesystem::path shipped_sequences_folder();

/// "firstpass 1.0.0", as records name it.
std::string software_version();
std::string login_name();

}  // namespace firstpass
