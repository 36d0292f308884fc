find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
find_package(rapidcheck REQUIRED)

# What the tests, the outside checks and the benchmarks share.
file(GLOB_RECURSE support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(firstpass_test_support STATIC ${support_sources})
firstpass_exports(firstpass_test_support tests)
firstpass_batch(firstpass_test_support 16)
target_link_libraries(firstpass_test_support PUBLIC firstpass_station nlohmann_json::nlohmann_json SQLite::SQLite3
  PRIVATE ZLIB::ZLIB PkgConfig::PANGO PkgConfig::HTTP)
target_compile_definitions(firstpass_test_support PRIVATE FIRSTPASS_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
firstpass_precompiled(firstpass_test_support plain)
add_dependencies(firstpass_test_support firstpass firstpass-web)

# Each NAME_test.cpp holds the suite NAME, which is one test for CTest.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS fixtures/*_test.cpp db/*_test.cpp sequences/*_test.cpp reports/*_test.cpp station/*_test.cpp)
add_executable(firstpass-tests main.cpp ${test_sources})
add_dependencies(firstpass-tests firstpass-gui)
firstpass_batch(firstpass-tests 18)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
target_precompile_headers(firstpass-tests PRIVATE ${firstpass_precompiled_header}
  <future> <random> <boost/test/unit_test.hpp> <nlohmann/json.hpp> support/checks.hpp support/simulated/station_bench.hpp)
target_link_libraries(firstpass-tests PRIVATE firstpass_test_support firstpass_presenters Boost::unit_test_framework rapidcheck)
target_compile_options(firstpass-tests PRIVATE -O0 $<$<CXX_COMPILER_ID:GNU>:-ffold-simple-inlines>)
# Of the copies of a template, mold keeps the first. These come before the tests' own, which are not optimised.
target_link_options(firstpass-tests PRIVATE $<TARGET_FILE:firstpass_sim> $<TARGET_FILE:firstpass_db> $<TARGET_FILE:firstpass_link>
  $<TARGET_FILE:firstpass_fixtures> $<TARGET_FILE:firstpass_engine> $<TARGET_FILE:firstpass_station>)
set(time_limit 900)
if(FIRSTPASS_SANITIZE)
  set(time_limit 2700)
endif()
foreach(source ${test_sources})
  get_filename_component(suite ${source} NAME_WE)
  string(REGEX REPLACE "_test$" "" suite ${suite})
  add_test(NAME ${suite} COMMAND firstpass-tests --run_test=${suite}_suite --catch_system_errors=no)
  set_tests_properties(${suite} PROPERTIES TIMEOUT ${time_limit})
  # The long ones start first, so that none is left to run alone at the end.
  if(suite MATCHES "window|^(over_ports|line|camera_|control|sweep|photo_reader|restore|web_pages)")
    set_tests_properties(${suite} PROPERTIES COST 1000)
  endif()
endforeach()

add_subdirectory(bench)
add_subdirectory(outside)
