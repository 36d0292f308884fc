# The checks against software that others wrote. tests/outside/run builds and runs them; CTest does not.
add_subdirectory(photos)

option(FIRSTPASS_OUTSIDE "Build the outside checks, which need libsimavr-dev" OFF)
if(NOT FIRSTPASS_OUTSIDE)
  return()
endif()

find_library(SIMAVR_LIBRARY simavr REQUIRED)

file(GLOB outside_sources CONFIGURE_DEPENDS *.cpp support/*.cpp)
add_executable(firstpass-outside ../main.cpp ${outside_sources})
firstpass_batch(firstpass-outside 12)
firstpass_strict(firstpass-outside)
set_source_files_properties(../main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(firstpass-outside PRIVATE firstpass_test_support Boost::unit_test_framework ${SIMAVR_LIBRARY})
target_compile_options(firstpass-outside PRIVATE -O0)

# The cases that run inside QEMU.
add_executable(firstpass-in-guest ../main.cpp in_guest/v4l2_test.cpp)
firstpass_strict(firstpass-in-guest)
target_link_libraries(firstpass-in-guest PRIVATE firstpass_test_support Boost::unit_test_framework)
target_compile_options(firstpass-in-guest PRIVATE -O0)
