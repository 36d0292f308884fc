firstpass_library(firstpass_figures reports HOT analysis/*.cpp runs/*.cpp)
target_link_libraries(firstpass_figures PUBLIC firstpass_production PRIVATE Eigen3::Eigen)

firstpass_library(firstpass_reports reports documents/*.cpp export/*.cpp layout/*.cpp render/*.cpp)
target_link_libraries(firstpass_reports PUBLIC firstpass_figures
  PRIVATE PkgConfig::PANGO PkgConfig::PICTURES PkgConfig::EXIF PkgConfig::XLSX PkgConfig::SODIUM ${ZINT_LIBRARY} nlohmann_json::nlohmann_json utf8cpp)
