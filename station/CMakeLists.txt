firstpass_library(firstpass_station station alerts/*.cpp base/*.cpp bench/*.cpp engineering/*.cpp files/*.cpp quality/*.cpp
  running/*.cpp scanning/*.cpp)
target_link_libraries(firstpass_station PUBLIC firstpass_lua firstpass_sim firstpass_reports
  PRIVATE nlohmann_json::nlohmann_json tomlplusplus::tomlplusplus PkgConfig::WORKBOOKS utf8cpp)
target_compile_definitions(firstpass_station PRIVATE FIRSTPASS_VERSION="${PROJECT_VERSION}")

# The programs find their data beside them, in the build folder as in a package.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/firstpass)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/sequences/products ${PROJECT_BINARY_DIR}/share/firstpass/sequences SYMBOLIC)

file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(firstpass ${cli_sources})
target_link_libraries(firstpass PRIVATE firstpass_station CLI11::CLI11 nlohmann_json::nlohmann_json)
firstpass_strict(firstpass)
firstpass_precompiled(firstpass plain)
firstpass_batch(firstpass 16)

add_subdirectory(gui)
add_subdirectory(web)
add_custom_target(programs)
add_dependencies(programs firstpass firstpass-gui firstpass-web)
