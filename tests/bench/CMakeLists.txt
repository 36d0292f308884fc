# The benchmarks. tests/bench/run builds and runs them; CTest does not.
file(GLOB_RECURSE bench_sources CONFIGURE_DEPENDS *.cpp)
add_executable(firstpass-bench EXCLUDE_FROM_ALL ${bench_sources})
firstpass_batch(firstpass-bench 12)
firstpass_strict(firstpass-bench)
target_link_libraries(firstpass-bench PRIVATE firstpass_test_support)
target_compile_options(firstpass-bench PRIVATE -O0)  # What is timed lies in the libraries.
