# Only the parsers and what they call are instrumented, which keeps this build short.
file(GLOB_RECURSE fuzzed CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/fixtures/base/*.cpp ${PROJECT_SOURCE_DIR}/fixtures/display/*.cpp
     ${PROJECT_SOURCE_DIR}/fixtures/sim/*.cpp ${PROJECT_SOURCE_DIR}/fixtures/instruments/supply/*.cpp
     ${PROJECT_SOURCE_DIR}/station/files/orders/*.cpp ${PROJECT_SOURCE_DIR}/station/files/workbook/*.cpp)
foreach(source fixtures/camera/stream_parser fixtures/image/image
        fixtures/jig/firmata_protocol fixtures/jig/meter/ina_meter fixtures/link/i2c_link db/system/posix/files db/values/text
        fixtures/instruments/wire/scpi_instrument fixtures/instruments/wire/scpi_replies fixtures/instruments/wire/turns
        fixtures/link/posix/device_file tests/support/trials/instrument_checks station/files/posix/encodings
        sequences/definition/pattern sequences/lua/sandbox/tokens sequences/lua/sandbox/match_cost station/files/csv
        db/values/number db/values/part_numbers db/values/pattern_pieces sequences/definition/parameter_names tests/support/workbooks
        station/files/text_file reports/runs/query_address db/runs/record fixtures/camera/held_controls
        fixtures/link/posix/sockets tests/support/trials/parser_checks)
  list(APPEND fuzzed ${PROJECT_SOURCE_DIR}/${source}.cpp)
endforeach()
list(FILTER fuzzed EXCLUDE REGEX "terminal_bench|instrument_server|served_instruments")

add_executable(firstpass-fuzz fuzzer.cpp ${fuzzed})
firstpass_batch(firstpass-fuzz 20)
target_include_directories(firstpass-fuzz PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/fixtures/generated)
target_link_libraries(firstpass-fuzz PRIVATE fmt::fmt PkgConfig::SODIUM PkgConfig::WORKBOOKS tomlplusplus::tomlplusplus utf8cpp ZLIB::ZLIB)
target_compile_options(firstpass-fuzz PRIVATE -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(firstpass-fuzz PRIVATE -fsanitize=fuzzer,address,undefined)
