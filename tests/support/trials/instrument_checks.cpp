#include "tests/support/trials/instrument_checks.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/instruments/supply/slot_supply.hpp"
#include "fixtures/instruments/supply/supply_replies.hpp"
#include "fixtures/instruments/wire/scpi_replies.hpp"
#include "fixtures/sim/instruments/supply.hpp"

namespace firstpass::test {
namespace {

void instrument_rule(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

class Playback final : public Channel {
 public:
  explicit Playback(std::string_view input) : pieces_(split(input, '|')) {}

  void open(DeadlineWatch& /*watch*/) override {}
  void write(std::string_view bytes, DeadlineWatch& /*watch*/) override {
    const std::string command = trimmed(bytes);
    if (command.find('?') != std::string::npos) {
      if (next_ < pieces_.size()) due_ += pieces_[next_++];
      return;
    }
    const bool sets_volts = command.starts_with("VSET") || command.find(":VOLT ") != std::string::npos;
    instrument_rule(!sets_volts || parse_number(command.substr(command.find_last_of(": ") + 1)) <= 5.25,
                    "no reply leads to a setting above the most");
  }
  std::string read(Duration patience, DeadlineWatch& watch) override {
    if (due_.empty()) watch.sleep(patience);
    return std::exchange(due_, {});
  }

 private:
  std::vector<std::string> pieces_;
  std::size_t next_ = 0;
  std::string due_;
};

}  // namespace

void check_instrument_reply(std::string_view input) {
  for (const std::string& reply : split(input, '\n')) {
    const std::optional<double> number = parse_scpi_number(reply);
    instrument_rule(!number || (std::abs(*number) < 9.9e37 && !is_scpi_overload(reply)),
                    "an overload is no value");
    instrument_rule(!number || (!parse_scpi_error(reply) && !parse_scpi_identity(reply)),
                    "a reading is neither an error code nor an identity");
    instrument_rule(!number || !parse_siglent_status(reply), "nor is it a status word");
    const std::optional<double> korad = parse_korad_number(reply);
    instrument_rule(!korad || (*korad >= 0 && *korad < 100 && !parse_korad_status(reply)),
                    "a Korad's number is small, and is no status");
    instrument_rule(is_printable_ascii(parse_korad_identity(reply)), "an identity can be printed");
  }
}

void check_supply_talk(std::string_view input) {
  for (const bool is_korad : {false, true}) {
    VirtualClock clock;
    SlotSupply supply("it",
                      is_korad ? make_korad_supply("it", std::make_unique<Playback>(input))
                               : make_scpi_supply("it", std::make_unique<Playback>(input)),
                      {.max_volts = {5.25}}, clock);
    try {
      supply.connect({});
      supply.set_power(true);
      const MeterReading reading = supply.read_meter();
      instrument_rule(std::isfinite(reading.current.value) && reading.voltage < Volts{5.4},
                      "a reading is a number, and too high a voltage is an error");
      supply.make_safe();
    } catch (const StationError&) {
      // The one way in which it may refuse.
    }
  }
}

void check_simulated_instrument(std::string_view input) {
  VirtualClock clock;
  sim::Rig rig(clock, sim::Build(model_named("VK204-25")));
  sim::Connection(*sim::make_multimeter(rig)).hear(input, clock.now());
  for (const char* make : {"rigol", "siglent", "korad"}) {
    const sim::Supply supply(make);
    supply.outputs->front().wire_to(rig, false);
    sim::Connection(*supply.instrument).hear(input, clock.now());
    for (const sim::SupplyTerminals& output : *supply.outputs)
      instrument_rule(output.volts_setting() >= 0 && output.volts_setting() <= 32,
                      "a setting stays in range");
  }
}

}  // namespace firstpass::test
