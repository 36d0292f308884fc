// What a long burn-in costs.
#include <thread>

#include "tests/bench/benchmarks.hpp"
#include "tests/bench/support/measuring.hpp"
#include "tests/support/programs/controller.hpp"

namespace firstpass::bench {

void burn_in() {
  constexpr int slots = 16;
  const test::Folder folder;
  const auto command = [&](const char* hours) {
    return test::Words{"run",     "lk202-25-burn-in", "--engineering", "--sim",
                       "--meter", "--json",           "--slots=16",    std::string("--set=hours=") + hours,
                       "--db",    folder / hours};
  };
  for (const char* hours : {"4", "48"}) {
    test::Words words = command(hours);
    words.emplace_back("--fast");
    test::Process station(test::firstpass_command(words));
    double megabytes = 0;
    for (int lines = 0; station.read_line(); ++lines)
      megabytes = lines % 100 == 0 ? peak_megabytes(station).value_or(megabytes) : megabytes;
    require(station.wait() == 0, "each unit passes: " + station.errors());
    const double stored = static_cast<double>(std::filesystem::file_size(folder / hours)) / slots / 1e6;
    say("{} hours: {:.0f} MB of memory, and {:.2f} MB stored for a unit; {}", hours, megabytes, stored,
        against(stored, 1, "MB"));
  }
  test::Process station(test::firstpass_command(command("1")));
  for (int slot = 0; slot < slots; ++slot) test::next_event(station, "reading");
  const auto processor_ms = [&] {
    clockid_t clock{};
    timespec time{};
    require(::clock_getcpuclockid(station.id(), &clock) == 0 && ::clock_gettime(clock, &time) == 0,
            "its processor time can be read");
    return 1e3 * static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e6;
  };
  const double before = processor_ms();
  std::this_thread::sleep_for(std::chrono::seconds(62));
  const double share = 100 * (processor_ms() - before) / 62'000;
  say("16 slots in real time: {:.2f}% of a core; {}", share, against(share, 2, "%"));
}

}  // namespace firstpass::bench
