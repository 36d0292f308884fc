// The benchmarks. Each prints its figures, and throws if the station did not do the work properly.
#pragma once

namespace firstpass::bench {

void cycle();
void camera_cycle();
void judging();
void cameras();
void views();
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
void runaways();
void ingest();

}  // namespace firstpass::bench
