// The floor is for an ideal station: it knows that the unit is new, sends each command once, needs no
// margin, and may do the steps in any order that keeps the promises. Those ask for three boots, since
// the writes are proved before the lock is saved, and the lock after.
#include "tests/bench/support/floor.hpp"

#include <numbers>

#include "fixtures/sim/camera/view.hpp"
#include "fixtures/sim/unit/timings.hpp"
#include "tests/bench/support/measuring.hpp"

namespace firstpass::bench {
namespace {

namespace timing = sim::timing;

struct Term {
  const char* what;
  Duration takes;
};

Duration at_factory_rate(int bytes) { return from_seconds(bytes * 10 / 19200.0); }
Duration at_shipping_rate(int bytes) { return from_seconds(bytes * 10 / 38400.0); }
Duration on_one_wire(int bits) { return timing::one_wire_reset + bits * timing::one_wire_bit; }

Duration show_sum(std::initializer_list<Term> terms) {
  Duration sum{};
  for (const Term& term : terms) {
    say("{:7.1f} ms  {}", in_milliseconds(term.takes), term.what);
    sum += term.takes;
  }
  return sum;
}

/// Each dot lit and dark, neighbours parted in both directions, and one pattern dimmed: two chequers of dots
/// and two stripes would do. Each stays for one frame and its exposure.
Term glass_term(GlassJudge judge) {
  if (judge == GlassJudge::person)
    return {"80 cells, 3 patterns, 4 levels and the screen code",
            at_shipping_rate(80 + 3 * 11 + 4 * 3 + 2 + 4)};
  const sim::View view;
  // An LCD must get past half way to each pattern, and to its lower contrast.
  const Duration turns = judge == GlassJudge::camera_on_lcd
                             ? from_seconds(5 * std::numbers::ln2 * in_seconds(view.lcd_fall))
                             : Duration();
  return {"80 cells, 4 patterns for one frame each, an LCD's turns, and the last frame's delay",
          at_shipping_rate(80 + 4 * 11 + 2 * 3) + 4 * (view.frame_time + view.exposure) + turns + view.delay};
}

}  // namespace

Duration show_floor(GlassJudge judge) {
  constexpr int query = 2 + 1;
  constexpr int customer_data = 2 + 16;
  constexpr int one_wire_command = 6;
  constexpr int one_wire_reply = 5;

  say("While the probe converts:");
  const Duration meanwhile = show_sum({
      {"read the old data; save baud, address and data",
       at_factory_rate(customer_data + 3) + at_shipping_rate(3 + customer_data) + 18 * timing::save_byte},
      {"25 keys, each down and up at the shortest debounce", 25 * 2 * timing::debounce_step},
      {"6 outputs on and off", at_shipping_rate(6 * 2 * 3)},
      {"1-Wire search", at_shipping_rate(3 + one_wire_reply + 9) + on_one_wire(8 + 3 * 64)},
  });
  say("Beside those, since it is other hardware:");
  const Duration look = show_sum({glass_term(judge)});
  say("The floor:");
  const Duration floor = show_sum({
      {"3 boots", 3 * timing::boot},
      {"2 discharges", 2 * timing::discharge},
      {"read type and version; start the conversion",
       at_factory_rate(2 * query + one_wire_command + 2) + on_one_wire(16)},
      {"the conversion, or either of the above if longer",
       std::max<Duration>({timing::conversion, meanwhile, look})},
      {"read the probe", at_shipping_rate(one_wire_command + 2 + one_wire_reply + 9) + on_one_wire(16 + 72)},
      {"read the data back; save the lock", at_shipping_rate(customer_data + 5) + timing::save_byte},
      {"try a new rate and a start-up output", at_shipping_rate(3 + 4 + query)},
      {"mark 2 restarts, and see each mark come and go", at_shipping_rate(2 * (5 + 2 * query))},
  });
  say("{:7.1f} ms  in all", in_milliseconds(floor));
  return floor;
}

}  // namespace firstpass::bench
