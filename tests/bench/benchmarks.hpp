// The benchmarks. Each prints its figures, and throws if the station did not do the work properly.
#pragma once

#include <string>

#include "tests/support/files.hpp"

namespace firstpass::bench {

void cycle();
void camera_cycle();
void judging();
void cameras();
void views();
void short_exposures();
void camera_memory();
void meter();
void slots();
void step();
void start();
void memory();
void database();
void lists();
void line_lists();
void quality();
void way();
void window();
void web();
void alerts();
void burn_in();

/// Makes it in the folder, or takes the one that FIRSTPASS_MILLION names.
std::string station_with_million(const test::Folder& folder);
void runaways();
void ingest();

}  // namespace firstpass::bench
