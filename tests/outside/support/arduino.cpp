#include "tests/outside/support/arduino.hpp"

#include <cstdlib>
#include <utility>

#include <simavr/avr_ioport.h>
#include <simavr/avr_twi.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_hex.h>

#include "tests/outside/support/live_bench.hpp"

namespace firstpass::test {
namespace {

constexpr std::uint32_t crystal_hz = 16'000'000;
/// A little more than a byte takes at 57600 baud, so that one byte a moment never overruns the UART.
constexpr auto moment = std::chrono::microseconds(200);
constexpr std::uint64_t cycles_a_moment = crystal_hz / (std::chrono::seconds(1) / moment);

avr_irq_t* uart_signal(avr_t* chip, int which) {
  return avr_io_getirq(chip, AVR_IOCTL_UART_GETIRQ('0'), which);
}

avr_irq_t* i2c_signal(avr_t* chip, int which) { return avr_io_getirq(chip, AVR_IOCTL_TWI_GETIRQ(0), which); }

avr_irq_t* pin_signal(avr_t* chip, BoardType::Pin pin) {
  return avr_io_getirq(chip, AVR_IOCTL_IOPORT_GETIRQ(pin.port), pin.bit);
}

/// Returns the address at which the code starts.
std::uint32_t load_code(avr_t* chip, const std::string& file) {
  std::uint32_t size = 0;
  std::uint32_t start = 0;
  const std::unique_ptr<Byte, void (*)(void*)> code(read_ihex_file(outside_part(file).c_str(), &size, &start),
                                                    std::free);
  if (!code) throw std::runtime_error("simavr cannot read " + file);
  avr_loadcode(chip, code.get(), size, start);
  return start;
}

/// Left alone, simavr prints what the UART sends, and sleeps whenever the firmware polls it.
void quieten_uart(avr_t* chip) {
  std::uint32_t flags = 0;
  avr_ioctl(chip, AVR_IOCTL_UART_SET_FLAGS('0'), &flags);
}

}  // namespace

Arduino::Arduino(sim::Rig& rig, const BoardType& type) : rig_(rig), type_(type) {}

Duration Arduino::age() const { return moment * static_cast<std::int64_t>(moments_); }

void Arduino::Terminate::operator()(avr_t* chip) const {
  avr_terminate(chip);
  std::free(chip);
}

template <void (Arduino::*Hear)(std::uint32_t)>
void Arduino::listen(avr_irq_t* signal) {
  const auto hear = [](avr_irq_t* /*signal*/, std::uint32_t value, void* self) {
    (static_cast<Arduino*>(self)->*Hear)(value);
  };
  avr_irq_register_notify(signal, hear, this);
}

Arduino::Chip Arduino::make_chip() {
  Chip chip(avr_make_mcu_by_name(type_.chip));
  if (!chip || avr_init(chip.get()) != 0)
    throw std::runtime_error(std::string("simavr has no ") + type_.chip);
  chip->frequency = crystal_hz;
  load_code(chip.get(), type_.firmware);
  if (type_.bootloader != nullptr) chip->pc = load_code(chip.get(), type_.bootloader);
  quieten_uart(chip.get());
  listen<&Arduino::on_uart>(uart_signal(chip.get(), UART_IRQ_OUTPUT));
  listen<&Arduino::on_i2c>(i2c_signal(chip.get(), TWI_IRQ_OUTPUT));
  return chip;
}

void Arduino::wait_for_start() const {
  constexpr std::uint64_t time_to_say_its_name = std::chrono::milliseconds(50) / moment;
  wait_until("StandardFirmata's start", [this] { return has_started(); });
  const std::uint64_t done = moments_ + time_to_say_its_name;
  wait_until("StandardFirmata's name", [&] { return moments_ >= done; });
}

void Arduino::restart() {
  reset_pressed_ = true;
  wait_until("the board's reset", [this] { return !reset_pressed_; });
  wait_for_start();
}

std::vector<std::string> Arduino::take_i2c_writes() {
  const std::scoped_lock lock(log_mutex_);
  return std::exchange(i2c_writes_, {});
}

void Arduino::run_a_moment() {
  if (reset_pressed_) {
    chip_ = make_chip();
    bytes_sent_ = 0;
    reset_pressed_ = false;
  }
  take_from_host();
  drive_sense_pins();
  for (const avr_cycle_count_t end = chip_->cycle + cycles_a_moment; chip_->cycle < end;) {
    const int state = avr_run(chip_.get());
    if (state == cpu_Crashed || state == cpu_Done) throw std::runtime_error("StandardFirmata has crashed");
  }
  follow_power_pin();
  port_.write(std::exchange(to_host_, {}));
  ++moments_;
  // On a busy machine it makes up for a short delay, and forgets a long one.
  due_ = std::max(due_ + moment, rig_.clock().now() - std::chrono::milliseconds(100));
  rig_.clock().sleep_until(due_);
}

void Arduino::take_from_host() {
  for (const Byte byte : port_.read()) from_host_.push_back(sim::resample(byte, port_.baud().rate, 57600));
  if (from_host_.empty()) return;
  avr_raise_irq(uart_signal(chip_.get(), UART_IRQ_INPUT), from_host_.front());
  from_host_.pop_front();
}

void Arduino::drive_sense_pins() {
  const OutputSet high = rig_.use([](sim::Unit& unit) { return unit.output_levels(); });
  for (int output = 0; output < most_outputs; ++output)
    avr_raise_irq(pin_signal(chip_.get(), type_.sense.at(output)), high[output] ? 1 : 0);
}

void Arduino::follow_power_pin() {
  avr_ioport_state_t port{};
  avr_ioctl(chip_.get(), AVR_IOCTL_IOPORT_GETSTATE(type_.power.port), &port);
  const bool driven_high = ((port.port & port.ddr) >> type_.power.bit & 1) != 0;
  rig_.use([driven_high](sim::Unit& unit) { unit.set_power(driven_high); });
}

void Arduino::on_uart(std::uint32_t byte) {
  to_host_.push_back(low_byte(byte));
  ++bytes_sent_;
}

void Arduino::on_i2c(std::uint32_t event) {
  const avr_twi_msg_t message = avr_twi_msg_irq_t{{event}}.u.twi;
  const bool is_meter = message.addr >> 1 == sim::InaChip::address && meter_.acknowledges();
  if (!is_meter && (!has_crosspoint || message.addr >> 1 != sim::Crosspoint::address)) return;
  const auto answer = [&](Byte condition, Byte data) {
    avr_raise_irq(i2c_signal(chip_.get(), TWI_IRQ_INPUT), avr_twi_irq_msg(condition, message.addr, data));
  };
  if ((message.msg & (TWI_COND_START | TWI_COND_STOP)) != 0) end_i2c_write();
  meter_is_addressed_ = is_meter;
  if ((message.msg & TWI_COND_WRITE) != 0) i2c_written_.push_back(message.data);
  if ((message.msg & (TWI_COND_START | TWI_COND_WRITE)) != 0) answer(TWI_COND_ACK, 1);
  if ((message.msg & TWI_COND_READ) == 0) return;
  if (i2c_bytes_read_ == 0) i2c_reply_ = is_meter ? meter_.read() : crosspoint_.read();
  answer(TWI_COND_READ, i2c_reply_.at(i2c_bytes_read_++));
}

void Arduino::end_i2c_write() {
  i2c_bytes_read_ = 0;
  if (i2c_written_.empty()) return;
  if (meter_is_addressed_) return meter_.write(std::exchange(i2c_written_, {}));
  crosspoint_.write(i2c_written_);
  const std::scoped_lock lock(log_mutex_);
  i2c_writes_.push_back(hex(std::exchange(i2c_written_, {})));
}

}  // namespace firstpass::test
