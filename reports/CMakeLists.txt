firstpass_library(firstpass_reports reports *.cpp)
target_link_libraries(firstpass_reports PUBLIC firstpass_db
  PRIVATE PkgConfig::PANGO PkgConfig::PICTURES PkgConfig::XLSX PkgConfig::SODIUM ${ZINT_LIBRARY} nlohmann_json::nlohmann_json utf8cpp)
