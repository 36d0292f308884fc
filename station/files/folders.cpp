#include "station/files/folders.hpp"

namespace firstpass {

std::filesystem::path default_database(db::Kind kind) {
  return data_folder() / (kind == db::Kind::real ? "firstpass.db" : "simulated.db");
}
std::filesystem::path default_bench_file() { return config_folder() / "bench.toml"; }
std::filesystem::path own_sequences_folder() { return data_folder() / "sequences"; }

std::filesystem::path shipped_sequences_folder() {
  std::error_code ignored;
  return std::filesystem::weakly_canonical(shared_folder() / "firstpass/sequences", ignored);
}

std::string software_version() { return "firstpass " FIRSTPASS_VERSION; }

}  // namespace firstpass
