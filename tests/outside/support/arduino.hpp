// An Arduino under simavr that runs the real StandardFirmata, in the jig's default wiring.
#pragma once

#include <atomic>
#include <deque>

#include "fixtures/link/pseudo_terminal.hpp"
#include "fixtures/sim/firmata_board.hpp"
#include "tests/outside/support/background.hpp"

struct avr_t;
struct avr_irq_t;

namespace firstpass::test {

struct BoardType {
  struct Pin {
    char port;
    int bit;
  };
  const char* chip;
  const char* firmware;
  const char* bootloader;  ///< null if the firmware starts at once
  Pin power;
  std::array<Pin, most_outputs> sense;
};

inline constexpr BoardType uno{"atmega328p",
                               "firmata-uno.hex",
                               nullptr,
                               {'D', 2},
                               {{{'D', 3}, {'D', 4}, {'D', 5}, {'D', 6}, {'D', 7}, {'B', 0}}}};
inline constexpr BoardType mega{"atmega2560",
                                "firmata-mega.hex",
                                "bootloader-mega.hex",
                                {'E', 4},
                                {{{'E', 5}, {'G', 5}, {'E', 3}, {'H', 3}, {'H', 4}, {'H', 5}}}};

/// Pin 2 powers the rig's unit, pins 3 to 8 sense its outputs, and an ADG2128 on I²C closes its keys.
/// An INA226 on the same bus measures its supply.
/// It comes out of reset when it is made, and runs no faster than real time.
class Arduino {
 public:
  explicit Arduino(sim::Rig& rig, const BoardType& type = uno);

  const std::string& path() const { return port_.path(); }
  /// Whether the firmware has spoken since its reset, which it does after blinking its version.
  bool has_started() const { return bytes_sent_ > 0; }
  void wait_for_start() const;
  /// How long the chip has run, by its own clock.
  Duration age() const;
  /// Presses the reset button, and returns when the firmware has started again.
  void restart();
  /// The writes that the crosspoint has acknowledged since the last call, such as "93 01".
  std::vector<std::string> take_i2c_writes();

  std::atomic<bool> has_crosspoint = true;

 private:
  struct Terminate {
    void operator()(avr_t* chip) const;
  };
  using Chip = std::unique_ptr<avr_t, Terminate>;

  Chip make_chip();
  template <void (Arduino::*Hear)(std::uint32_t)>
  void listen(avr_irq_t* signal);

  void run_a_moment();
  void take_from_host();
  void drive_sense_pins();
  void follow_power_pin();
  void on_uart(std::uint32_t byte);
  void on_i2c(std::uint32_t event);
  void end_i2c_write();

  sim::Rig& rig_;
  const BoardType& type_;
  sim::Crosspoint crosspoint_{rig_};
  sim::InaChip meter_{rig_};
  PseudoTerminal port_{Baud{57600}};
  std::deque<Byte> from_host_;
  Bytes to_host_;
  Bytes i2c_written_;
  bool meter_is_addressed_ = false;
  Bytes i2c_reply_;
  std::size_t i2c_bytes_read_ = 0;
  std::mutex log_mutex_;
  std::vector<std::string> i2c_writes_;
  std::atomic<int> bytes_sent_ = 0;
  std::atomic<std::uint64_t> moments_ = 0;
  std::atomic<bool> reset_pressed_ = false;
  Instant due_ = rig_.clock().now();
  Chip chip_ = make_chip();
  Background running_{[this] { run_a_moment(); }};
};

}  // namespace firstpass::test
