// What the standard steps find, and what they say to repair.
#include "fixtures/base/text.hpp"
#include "sequences/steps/testing/keypad_diagnosis.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(steps_suite, SimBench)

BOOST_AUTO_TEST_CASE(each_keypad_line_is_named) {
  const auto finding = [this](const std::string& fault, LinkKind kind = LinkKind::serial) {
    load("VK204-25", fault, kind);
    return test_steps("recover {}, keypad_loop {}");
  };
  BOOST_TEST(finding("row_open:3").message == "row 3 is open: K L M N O gave no code");
  BOOST_TEST(finding("row_open:1+column_open:5").message ==
             "row 1 is open: A B C D E gave no code; column 5 is open: E J O T Y gave no code");
  BOOST_TEST(finding("rows_swapped:1").message ==
             "rows 1 and 2 are swapped: A B C D E gave the codes of F G H I J");
  for (const LinkKind kind : {LinkKind::serial, LinkKind::i2c}) {
    for (const std::string axis : {"row", "column"}) {
      for (int line = 1; line <= 5; ++line)
        BOOST_TEST(finding(fmt::format("{}_open:{}", axis, line), kind).cause ==
                   fmt::format("{} {} open", axis, line));
      for (int line = 1; line <= 4; ++line) {
        for (const char* how : {"swapped", "bridged"}) {
          BOOST_TEST(finding(fmt::format("{}s_{}:{}", axis, how, line), kind).cause ==
                     fmt::format("{}s {} and {} {}", axis, line, line + 1, how));
        }
      }
    }
    for (int key = 0; key < 25; ++key)
      BOOST_TEST(finding(fmt::format("key_stuck:{}", key + 1), kind).cause ==
                 fmt::format("key {} stuck", Key::at(key).letter()));
  }
}

BOOST_AUTO_TEST_CASE(a_bridge_is_found_also_where_firmware_reports_only_the_first_key) {
  KeypadEvidence evidence;
  for (int index = 0; index < 25; ++index)
    evidence.heard.at(index) = {low_byte('A' + index - (Key::at(index).row == 3 ? 5 : 0))};
  evidence.heard[24].clear();
  BOOST_TEST(diagnose_keypad(evidence, key_codes_from('A')).value().what() ==
             "rows 2 and 3 are bridged: look for solder between their pins; key Y gave no code: check the "
             "contact of row 5 and column 5");
}

BOOST_AUTO_TEST_CASE(each_output_is_named_whichever_level_is_on) {
  for (const char* model : {"VK204-25", "VK202-25-classic"}) {
    const auto cause = [&](const std::string& fault) {
      load(model, fault);
      return test_steps("recover {}, gpo_loop {}").cause;
    };
    for (int n = 1; n <= 6; ++n) {
      for (const char* level : {"high", "low"})
        BOOST_TEST(cause(fmt::format("output_stuck_{}:{}", level, n)) ==
                   fmt::format("output {} stuck {}", n, level));
      for (const char* how : {"bridged", "swapped"})
        BOOST_TEST((n == 6 || cause(fmt::format("outputs_{}:{}", how, n)) ==
                                  fmt::format("outputs {} and {} {}", n, n + 1, how)));
    }
  }
}

BOOST_AUTO_TEST_CASE(both_kinds_of_probe_are_read_also_below_zero) {
  sim::Build build(model_named("VK204-25"));
  build.probes = {{0x10, 1, -10.5}, {0x28, 2, 25.0625}};
  load(build);
  const db::RunRecord run =
      test_steps("recover {}, one_wire_loop { devices = 2, min_c = -20, marginal_max_c = 25 }");
  BOOST_TEST(step_of(run, "one_wire_loop").measurements.at(1).number.value() == -10.5);
  BOOST_TEST(step_of(run, "one_wire_loop").measurements.at(2).number.value() == 25.0625);
  BOOST_TEST(run.marginal);
  BOOST_TEST(
      has(verdict_of(test_steps("recover {}, one_wire_loop {}")), "found 2 1-Wire devices in place of 1"));
  build.link = LinkKind::i2c;
  load(build);
  BOOST_TEST(has(step_of(test_steps("recover {}, one_wire_loop { devices = 2 }"), "one_wire_loop").message,
                 "not checked"));
  BOOST_TEST(has(verdict_of(test_steps("recover {}, one_wire_loop {}")), "fail"));
}

BOOST_AUTO_TEST_CASE(a_probe_that_never_converted_fails_even_within_its_limits) {
  load("VK204-25", "probe_unpowered");
  BOOST_TEST(has(test_steps("recover {}, one_wire_loop { max_c = 100 }").message, "never converted"));
}

BOOST_AUTO_TEST_CASE(recovery_brings_back_any_rate_under_any_lock) {
  for (const Rate& rate : model_named("VK202-25").rates()) {
    for (int locks = 0; locks < 16; ++locks) {
      sim::Build build(model_named("VK202-25"));
      build.saved.baud = rate.baud;
      build.saved.lock = low_byte((locks & 3) << 3 | (locks & 12) << 4);
      load(build);
      BOOST_TEST(verdict_of(test_steps("recover {}")) == "pass");
      BOOST_TEST(
          (unit().saved() == sim::Settings::from_factory(*build.model) && unit().garbled_bytes() == 0));
    }
  }
}

BOOST_AUTO_TEST_CASE(every_rate_of_every_generation_can_be_set) {
  for (const char* model : {"VK202-25", "AL204", "VK202-25-classic"}) {
    load(model);
    for (const Rate& rate : model_named(model).rates()) {
      BOOST_TEST(verdict_of(test(
                     replaced(shipped_text(model), "\"{baud}\"", std::to_string(rate.baud.rate)))) == "pass");
      BOOST_TEST(unit().saved().baud.rate == rate.baud.rate);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_version_that_equals_the_type_byte_confuses_nothing) {
  sim::Build build(model_named("VK204-25-USB"), LinkKind::usb);
  build.version = 0x58;
  load(build);
  BOOST_TEST(verdict_of(test_steps("recover {}, check_version { min = '5.8', max = '5.8' }, keypad_loop {}, "
                                   "data_lock { levels = { 'command' } }")) == "pass");
}

BOOST_AUTO_TEST_CASE(each_lock_level_is_proved_and_each_that_does_not_hold_is_named) {
  const std::string steps =
      "recover {}, write_identity {}, data_lock { levels = { 'address', 'setting', 'command', 'display' } }";
  for (const LinkKind kind : {LinkKind::serial, LinkKind::i2c}) {
    load("VK204-25", "slow_boot", kind);
    BOOST_TEST(verdict_of(test_steps(steps)) == "pass");
    BOOST_TEST(unit().saved().lock == 0xD8);
    for (const LockName& lock : lock_names) {
      sim::Build build(model_named("VK204-25"), kind);
      build.ineffective_locks = static_cast<Byte>(lock.level);
      load(build);
      const db::RunRecord run = test_steps(steps);
      BOOST_TEST(run.cause == std::string(lock.name) + " lock open");
      BOOST_TEST((unit().saved().lock == 0 && unit().saved().baud == factory_baud &&
                  unit().saved().address.write == 0x50));
      BOOST_TEST(trimmed(to_text(unit().saved().identity)) == run.serial);
    }
  }
}

BOOST_AUTO_TEST_CASE(silence_alone_does_not_prove_the_command_lock) {
  sim::Build build(model_named("VK204-25"));
  build.forget = [](sim::Settings& saved, const sim::Settings&) {
    saved.baud = {saved.lock != 0 ? 300 : 19200};
  };
  load(build);
  BOOST_TEST(
      has(verdict_of(test_steps("recover {}, data_lock { levels = { 'command' } }")), "fail at data_lock"));
}

const std::string shipping =
    "recover {}, write_identity { serial = 'S{n}' }, keypad_loop {}, shipping_settings { startup_screen = { "
    "'ACME', '{serial}' },"
    "brightness = 50, startup_outputs = { 2, 5 }, key_codes = '123456789*0#abcdefghijklm' }";

BOOST_AUTO_TEST_CASE(shipping_settings_are_saved_and_proved_and_survive_a_retest) {
  for (const LinkKind kind : {LinkKind::serial, LinkKind::i2c}) {
    load("VK204-25", "", kind);
    for (int round = 0; round < 2; ++round) {
      const db::RunRecord run = test_steps(shipping);
      BOOST_TEST(verdict_of(run) == "pass");
      for (const char* setting : {"startup_screen", "brightness", "startup_outputs", "key_codes"})
        BOOST_TEST(name_of(write_of(run, setting).status) == "verified");
      BOOST_TEST(to_text(unit().saved().startup_screen).substr(0, 22) == "ACME                " + run.serial);
    }
    BOOST_TEST((unit().saved().brightness == 2 && unit().saved().startup_outputs.to_ulong() == 0b10010 &&
                unit().saved().key_down[9] == '*'));
    BOOST_TEST(
        has(test_steps("recover { factory_settings = false }, keypad_loop {}").message, "other key codes"));
    BOOST_TEST(verdict_of(test_steps(
                   "recover { factory_settings = false, reset_key_codes = true }, keypad_loop {}")) ==
               "pass");
  }
}

BOOST_AUTO_TEST_CASE(a_shipping_setting_that_is_lost_fails_its_step) {
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    if (fault.caught_by != "shipping_settings") continue;
    load("LK204-25", std::string(fault.name));
    const db::RunRecord run = test_steps(shipping + ", data_lock { levels = { 'setting' } }");
    BOOST_TEST(run.failed_step + ": " + run.cause == "shipping_settings: not saved",
               fault.name << ": " << run.message);
    BOOST_TEST(unit().saved().lock == 0);
  }
}

BOOST_AUTO_TEST_CASE(brightness_means_the_same_on_every_generation) {
  load("VK202-25-classic");
  BOOST_TEST(verdict_of(test_steps(
                 "recover {}, shipping_settings { brightness = 25, startup_screen = { 'a', 'b' } }")) ==
             "pass");
  BOOST_TEST(unit().saved().brightness == 0);
  load("AL202");
  const db::RunRecord run = test_steps("recover {}, shipping_settings { brightness = 20, contrast = 99 }");
  BOOST_TEST((unit().saved().backlight == 51 && unit().saved().contrast == 99));
  BOOST_TEST(name_of(write_of(run, "contrast").status) == "unverified");
}

BOOST_AUTO_TEST_SUITE_END()
