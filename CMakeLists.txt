cmake_minimum_required(VERSION 3.25)
project(firstpass VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "Test and provisioning station for Matrix Orbital character displays")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

option(FIRSTPASS_TESTS "Build the tests, the outside checks and the benchmarks" OFF)
option(FIRSTPASS_FUZZ "Build the fuzzer, which needs Clang" OFF)
set(FIRSTPASS_SANITIZE "" CACHE STRING "Sanitizers to build with: address,undefined or thread")

include(GNUInstallDirs)
include(installer/cmake/dependencies.cmake)
include(installer/cmake/layers.cmake)

add_subdirectory(fixtures)
add_subdirectory(db)
add_subdirectory(sequences)
add_subdirectory(reports)
add_subdirectory(station)
include(installer/cmake/package.cmake)

if(FIRSTPASS_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(FIRSTPASS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
