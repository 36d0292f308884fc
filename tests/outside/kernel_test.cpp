// The real program on a real kernel: libusb, ftdi_sio and i2c-dev, with devices that come and go.
#include "fixtures/base/text.hpp"
#include "tests/outside/support/guest.hpp"
#include "tests/outside/support/i2c_adapter.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(kernel_suite)

const std::string through_libusb = fmt::format(R"(link = "usb:{}"\nusb_id = "0403:6001")", Guest::ft232_port);
const std::string through_ftdi_sio = R"(link = "serial:/dev/ttyUSB0")";
const std::string through_i2c_dev = R"(link = "i2c:/dev/i2c-0")";

/// The station in the guest, and the unit, its jig and its operator outside.
class GuestStation {
 public:
  GuestStation(const std::string& model, LinkKind link) : bench(model, link), guest(bench), model_(model) {}

  void plug_ft232(bool plugged) {
    guest.set_ft232_plugged(plugged);
    if (plugged) guest.wait_until_true("test -c /dev/ttyUSB0");
  }

  void plug_i2c_adapter(bool plugged) {
    if (!plugged) return adapter_.reset();
    guest.wait_until_true("test ! -e /dev/i2c-0");
    adapter_.emplace(guest.redirection_path(), bench.rig());
    guest.wait_until_true("test -c /dev/i2c-0");
  }

  /// A USB module's bridge is on the bus only while the module has power, and its cable is in.
  void let_ft232_follow_power() {
    following_.emplace([this] {
      guest.set_ft232_plugged(cable_is_in && bench.unit(&sim::Unit::is_on_usb));
      std::this_thread::sleep_for(2ms);
    });
  }

  /// The shipped sequence must pass, and the unit must really have what the record says.
  void expect_pass(const std::string& link) {
    const Json result = test(link, [] {});
    BOOST_TEST_REQUIRE(verdict_in(result) == "pass");
    BOOST_TEST(status_ == 0);
    BOOST_TEST(has(to_text(bench.unit(&sim::Unit::saved).identity), result["serial"].get<std::string>()));
  }

  /// `unplug` is called when the keypad's step has closed a contact.
  void expect_error(const std::string& link, const std::function<void()>& unplug, const std::string& why) {
    const std::string verdict = verdict_in(test(link, [&] {
      wait_until("a key", [this] { return bench.unit(&sim::Unit::contacts).any(); });
      unplug();
    }));
    BOOST_TEST(has(verdict, "error at keypad_loop"));
    BOOST_TEST(has(verdict, why));
    BOOST_TEST(status_ == 3);
  }

  LiveBench bench;
  Guest guest;
  std::atomic<bool> cable_is_in = true;

 private:
  Json test(const std::string& link, const std::function<void()>& at_keypad_step) {
    guest.run(fmt::format(R"(printf 'simulated = true\n[[slot]]\n{}\njig = "firmata:{}"\n' >/tmp/bench.toml)",
                          link, Guest::jig_port));
    Json result;
    const auto follow = [&](const std::string& line) {
      if (!line.starts_with('{')) return;
      const Json event = Json::parse(line);
      if (event["event"] == "step_started" && event["kind"] == "keypad_loop") at_keypad_step();
      if (event["event"] == "prompt") answer(event);
      if (event["event"] == "result") result = event;
    };
    const Ended ended = guest.run("firstpass run --json --bench /tmp/bench.toml " + model_, follow);
    BOOST_TEST_REQUIRE(result.is_object(), ended.output);
    BOOST_TEST(bench.is_safe());
    status_ = ended.status;
    return result;
  }

  void answer(const Json& prompt) {
    const std::string text = prompt["kind"] == "screen_code" ? bench.screen_code() : "yes";
    guest.type(Json{{"id", prompt["id"]}, {"answer", text}}.dump());
  }

  std::string model_;
  int status_ = -1;
  std::optional<I2cAdapter> adapter_;
  std::optional<Background> following_;
};

/// Takes a USB module through a run, in which the kernel must have seen it arrive at each power-on.
void expect_pass_with_replugs(GuestStation& station, const std::string& link) {
  station.let_ft232_follow_power();
  station.expect_pass(link);
  const int boots = station.bench.unit(&sim::Unit::boots);
  BOOST_TEST(boots >= 2);
  BOOST_TEST(station.guest.count_in_kernel_log("New USB device found, idVendor=0403") == boots);
}

BOOST_AUTO_TEST_CASE(libusb_follows_a_module_through_power_cycles_and_an_unplug) {
  GuestStation station("VK204-25-USB", LinkKind::usb);
  expect_pass_with_replugs(station, through_libusb);
  station.expect_error(
      through_libusb, [&] { station.cable_is_in = false; }, "the module on USB port 1-1 is gone");
  station.cable_is_in = true;
  station.expect_pass(through_libusb);
}

BOOST_AUTO_TEST_CASE(ftdi_sio_follows_a_module_through_power_cycles_and_an_unplug) {
  GuestStation station("VK204-25-USB", LinkKind::usb);
  expect_pass_with_replugs(station, through_ftdi_sio);
  station.expect_error(
      through_ftdi_sio, [&] { station.cable_is_in = false; }, "the port /dev/ttyUSB0 is gone");
  station.cable_is_in = true;
  station.expect_pass(through_ftdi_sio);
}

BOOST_AUTO_TEST_CASE(libusb_gives_an_adapter_back_to_the_kernel) {
  GuestStation station("VK204-25", LinkKind::serial);
  station.plug_ft232(true);
  station.expect_pass(through_libusb);
  BOOST_TEST(station.guest.count_in_kernel_log("now disconnected from ttyUSB0") > 0);
  BOOST_TEST(has(station.guest.run("readlink /sys/bus/usb/devices/1-1:1.0/driver").output, "ftdi_sio"));
  station.expect_pass(through_ftdi_sio);
  BOOST_TEST(station.bench.unit(&sim::Unit::saved).baud.rate == 38400);
}

BOOST_AUTO_TEST_CASE(a_serial_adapter_works_again_after_an_unplug) {
  GuestStation station("VK204-25", LinkKind::serial);
  station.plug_ft232(true);
  station.expect_error(
      through_ftdi_sio, [&] { station.plug_ft232(false); }, "the port /dev/ttyUSB0 is gone");
  station.plug_ft232(true);
  station.expect_pass(through_ftdi_sio);
}

BOOST_AUTO_TEST_CASE(i2c_dev_passes_a_unit_and_works_again_after_an_unplug) {
  GuestStation station("VK204-25", LinkKind::i2c);
  station.plug_i2c_adapter(true);
  station.expect_pass(through_i2c_dev);
  BOOST_TEST(station.bench.unit(&sim::Unit::saved).address.text() == "0x52");
  station.expect_error(
      through_i2c_dev, [&] { station.plug_i2c_adapter(false); }, "the I²C bus /dev/i2c-0 failed");
  station.plug_i2c_adapter(true);
  station.expect_pass(through_i2c_dev);
}

BOOST_AUTO_TEST_CASE(a_built_in_port_refuses_the_rate_that_it_would_round) {
  GuestStation station("VK204-25", LinkKind::serial);
  station.plug_ft232(true);
  const auto send = [&](const char* port, int baud) {
    return station.guest.run(fmt::format("firstpass send --link serial:{} --baud {} clear", port, baud));
  };
  const Ended refused = send("/dev/ttyS2", 76800);
  BOOST_TEST(refused.status == 3);
  BOOST_TEST(has(refused.output, "the port /dev/ttyS2 cannot run at 76800 baud, and would run at 57600"));
  for (const int baud : {9600, 14400, 28800, 115200})
    BOOST_TEST(!contains(send("/dev/ttyS2", baud).output, "cannot run at"), baud);
  BOOST_TEST(!contains(send("/dev/ttyUSB0", 76800).output, "cannot run at"));
}

BOOST_AUTO_TEST_CASE(ports_lists_what_the_kernel_has) {
  GuestStation station("VK204-25", LinkKind::serial);
  station.plug_ft232(true);
  station.plug_i2c_adapter(true);
  Words listed;
  for (const Json& port : Json::parse(station.guest.run("firstpass ports --json").output)) {
    BOOST_TEST(port["problem"] == "");
    listed.push_back(join({port["kind"], port["address"], port["description"]}, " | "));
  }
  // The kernel also has a ttyS3, with no UART behind it.
  const Words expected{"serial | serial:/dev/ttyS0 | built-in port",
                       "serial | serial:/dev/ttyS1 | built-in port",
                       "serial | serial:/dev/ttyS2 | built-in port",
                       "serial | serial:/dev/ttyUSB0 | QEMU QEMU USB SERIAL (ttyUSB0, 0403:6001)",
                       "i2c | i2c:/dev/i2c-0 | i2c-tiny-usb at bus 001 device 003"};
  BOOST_TEST(join(listed, "\n") == join(expected, "\n"));
}

BOOST_AUTO_TEST_SUITE_END()
