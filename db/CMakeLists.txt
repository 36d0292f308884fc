firstpass_library(firstpass_records db HOT runs/*.cpp storage/*.cpp system/*.cpp totals/*.cpp units/*.cpp values/*.cpp)
target_link_libraries(firstpass_records PRIVATE SQLite::SQLite3 PkgConfig::PQ ZLIB::ZLIB PkgConfig::SODIUM nlohmann_json::nlohmann_json utf8cpp)

firstpass_library(firstpass_db db line/*.cpp production/*.cpp quality/*.cpp staff/*.cpp upkeep/*.cpp)
target_link_libraries(firstpass_db PUBLIC firstpass_records PRIVATE PkgConfig::PQ PkgConfig::SODIUM)
