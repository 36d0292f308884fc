firstpass_library(firstpass_db db HOT runs/*.cpp storage/*.cpp system/*.cpp totals/*.cpp units/*.cpp upkeep/*.cpp values/*.cpp)
target_link_libraries(firstpass_db
  PRIVATE SQLite::SQLite3 PkgConfig::PQ ZLIB::ZLIB PkgConfig::SODIUM nlohmann_json::nlohmann_json utf8cpp)

firstpass_library(firstpass_production db line/*.cpp production/*.cpp quality/*.cpp staff/*.cpp)
target_link_libraries(firstpass_production PUBLIC firstpass_db PRIVATE PkgConfig::PQ PkgConfig::SODIUM)
