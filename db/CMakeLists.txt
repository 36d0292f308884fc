firstpass_library(firstpass_db db *.cpp)
target_link_libraries(firstpass_db PUBLIC fmt::fmt Threads::Threads
  PRIVATE SQLite::SQLite3 PkgConfig::PQ ZLIB::ZLIB PkgConfig::SODIUM nlohmann_json::nlohmann_json utf8cpp)
