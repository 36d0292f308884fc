// Reads and writes the bench file.
#pragma once

#include "sequences/definition/fields.hpp"
#include "station/bench/bench.hpp"

namespace firstpass {

constexpr std::size_t largest_bench_file = 64 << 10;

/// Both throw BadInput, as FILE:LINE: message.
Bench read_bench_file(const std::filesystem::path& path);
Bench parse_bench(const std::string& text, const std::filesystem::path& path);

/// The station's name, `simulated`, and each slot's addresses and shunt, as a file.
std::string bench_file_text(const Bench& bench);

const Fields& bench_fields();
/// With every driver's own.
Fields slot_fields();
const Fields& label_fields();
const Fields& mes_fields();

}  // namespace firstpass
