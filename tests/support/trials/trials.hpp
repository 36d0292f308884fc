// Long trials of the whole program. The tests run them small, and the benchmarks at full size.
// Each returns a line of figures, and throws if a promise was broken.
#pragma once

#include <string>

namespace firstpass::test {

/// Kills a station of four slots at random moments, and on showing a verdict. Its units are simulated
/// in this process, so they outlive each kill and are retested.
std::string kill_trial(int kills);

/// Stations test units while their server is stopped and restarted, and they are killed.
std::string line_trial(int stations, int units);

}  // namespace firstpass::test
