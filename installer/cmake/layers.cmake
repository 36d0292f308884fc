# How each part of the project is compiled, and what it may include.

if(NOT CMAKE_BUILD_TYPE)
  add_compile_options(-O2)
endif()
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_compile_options(-ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
if(FIRSTPASS_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=${FIRSTPASS_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${FIRSTPASS_SANITIZE})
endif()
if(FIRSTPASS_SANITIZE MATCHES address)
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)  # ASan makes GCC 12 misjudge <regex>.
endif()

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

# firstpass_library(NAME FOLDER glob...): a static library of the top-level FOLDER. A glob reaches into subfolders.
function(firstpass_library target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  add_library(${target} STATIC ${sources})
  firstpass_exports(${target} ${folder})
  firstpass_strict(${target})
  firstpass_batch(${target} 10)
endfunction()
