# How each part of the project is compiled, and what it may include.

# Most code waits for a wire, a disk or a person, and -Og compiles it in less than half the time of -O2. See HOT below.
if(NOT CMAKE_BUILD_TYPE)
  add_compile_options(-Og)
endif()
# GCC collects no garbage until it holds this many kB.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=600000>)
find_program(MOLD mold)
if(MOLD)
  add_link_options(-fuse-ld=mold)
endif()
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_compile_options(-pthread -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
if(FIRSTPASS_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=${FIRSTPASS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${FIRSTPASS_SANITIZE})
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)  # The sanitizers make GCC 12 misjudge <regex> and <optional>.
endif()

# A precompiled header serves only the level of optimisation that it was made with, so there are two.
set(firstpass_precompiled_header ${PROJECT_SOURCE_DIR}/installer/cmake/common/product.hpp)
if(NOT CMAKE_BUILD_TYPE AND NOT FIRSTPASS_SANITIZE)
  set(firstpass_hot_options -O2 -DFIRSTPASS_HOT)
endif()
file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
add_library(firstpass_plain OBJECT ${PROJECT_BINARY_DIR}/nothing.cpp)
add_library(firstpass_hot STATIC installer/cmake/common/instances.cpp)
target_compile_options(firstpass_hot PRIVATE ${firstpass_hot_options})
foreach(target firstpass_plain firstpass_hot)
  target_precompile_headers(${target} PRIVATE ${firstpass_precompiled_header})
  target_link_libraries(${target} PUBLIC fmt::fmt Threads::Threads)
endforeach()

function(firstpass_precompiled target level)
  target_link_libraries(${target} PUBLIC firstpass_hot)
  target_compile_options(${target} PRIVATE ${firstpass_${level}_options})
  target_precompile_headers(${target} REUSE_FROM firstpass_${level})
endfunction()

# Compiles a target's files a batch at a time, so that their headers are parsed once a batch.
# Names in unnamed namespaces must therefore differ within a target.
function(firstpass_batch target size)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${size})
endfunction()

function(firstpass_strict target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Werror -Wno-missing-field-initializers
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>  # GCC 12 sees overlaps in std::string's operator+ that are not there.
    $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>)  # GCC's -Wconversion leaves this out in C++.
endfunction()

# Lets a target, and those that link to it, include one top-level folder of the project. The
# repository's root is on no include path, so an include that points the wrong way does not compile.
function(firstpass_exports target folder)
  set(root ${PROJECT_BINARY_DIR}/include/${folder})
  file(MAKE_DIRECTORY ${root})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${root}/${folder} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${root})
endfunction()

# firstpass_library(NAME FOLDER [HOT] glob...): a static library of the top-level FOLDER. A glob reaches into
# subfolders. HOT is for code that goes over every pixel, or over every run.
function(firstpass_library target folder)
  cmake_parse_arguments(is "HOT" "" "" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${is_UNPARSED_ARGUMENTS})
  add_library(${target} STATIC ${sources})
  firstpass_exports(${target} ${folder})
  firstpass_strict(${target})
  if(is_HOT)
    firstpass_precompiled(${target} hot)
  else()
    firstpass_precompiled(${target} plain)
  endif()
  firstpass_batch(${target} 24)
endfunction()
