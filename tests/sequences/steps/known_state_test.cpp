// A unit leaves with the factory's settings and the sequence's own, and no part is blamed for a setting.
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(known_state_suite, SimBench)

const std::string every_setting = "?dark+?customised+?keys_remapped+?replies_elsewhere+?remember_on+?locked";

BOOST_AUTO_TEST_CASE(recovery_alone_saves_the_factorys_settings) {
  for (const Model& model : all_models()) {
    for (const LinkKind kind : {LinkKind::serial, LinkKind::i2c}) {
      if (!model.has_link(kind)) continue;
      load(model.id(), every_setting, kind);
      sim::Settings wanted = sim::Settings::from_factory(model);
      if (kind == LinkKind::i2c) wanted.baud = unit().saved().baud;
      BOOST_TEST(verdict_of(test_steps("recover {}")) == "pass", model.id());
      BOOST_TEST((unit().saved() == wanted), model.id() << " on link " << static_cast<int>(kind));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_dark_unit_is_locked_with_the_factorys_settings_and_the_sequences_own) {
  load("LK204-25", every_setting);
  BOOST_TEST(verdict_of(test_steps(
                 "recover {}, keypad_loop {}, display_check {}, shipping_settings { contrast = 90 }, "
                 "data_lock { levels = { 'setting', 'address' } }")) == "pass");
  sim::Settings wanted = sim::Settings::from_factory(model_named("LK204-25"));
  wanted.contrast = 90;
  wanted.lock = 0x18;
  BOOST_TEST((unit().saved() == wanted));
}

BOOST_AUTO_TEST_CASE(key_codes_are_restored_also_when_the_keypad_test_is_skipped) {
  load("VK204-25", "keys_remapped");
  test_steps("recover {}, keypad_loop { when = false }");
  BOOST_TEST(
      (unit().saved().key_down == key_codes_from('A') && unit().saved().key_up == key_codes_from('a')));
}

BOOST_AUTO_TEST_CASE(a_unit_that_keeps_its_settings_is_tested_in_spite_of_them) {
  load("LK204-25", "dark+customised+replies_elsewhere");
  BOOST_TEST(
      verdict_of(test_steps("recover { factory_settings = false }, set_baud { baud = 9600 }, keypad_loop {}, "
                            "gpo_loop {}, display_check {}, shipping_settings { startup_screen = { 'A' } }, "
                            "data_lock { levels = { 'setting', 'address', 'display' } }")) == "pass");
  const sim::Settings& saved = unit().saved();
  BOOST_TEST((!saved.display_on && saved.backlight == 0 && !saved.replies_on_serial &&
              saved.debounce == 200 && saved.startup_outputs == 0b101001));
}

BOOST_AUTO_TEST_CASE(kept_key_codes_are_not_blamed_on_a_short) {
  load("VK204-25", "keys_remapped");
  const db::RunRecord run = test_steps("recover { factory_settings = false }, keypad_loop {}");
  BOOST_TEST(run.cause == "other key codes");
  BOOST_TEST(step_of(run, "keypad_loop").parts.empty());
  load("VK204-25", "rows_bridged");
  BOOST_TEST(test_steps("recover { factory_settings = false }, keypad_loop {}").cause ==
             "rows 2 and 3 bridged");
}

BOOST_AUTO_TEST_CASE(the_setting_lock_is_proved_on_a_start_up_output) {
  db::RunRecord run = test_steps("recover {}, data_lock { levels = { 'setting', 'address' } }");
  const std::string after_the_lock = sent_in(run).substr(sent_in(run).find("FE CB F5 A0 18"));
  BOOST_TEST(has(after_the_lock, "FE C3 01 01"));
  BOOST_TEST(!contains(after_the_lock, "FE 34"));
  BOOST_TEST(unit().boots() == 3);
  // Alone, it has no other level to show that it lasted.
  load("VK204-25");
  BOOST_TEST(verdict_of(test_steps("recover {}, data_lock { levels = { 'setting' } }")) == "pass");
  BOOST_TEST(unit().boots() == 4);
  for (const char* fault :
       {"lock_not_saved", "setting_lock_ignored", "setting_lock_ignored+sense_stuck_low:1"}) {
    load("VK204-25", fault);
    BOOST_TEST(test_steps("recover {}, data_lock { levels = { 'setting' } }").cause == "setting lock open",
               fault);
    BOOST_TEST(unit().saved().startup_outputs.none());
  }
}

BOOST_AUTO_TEST_CASE(a_classic_unit_gets_its_rate_and_address_with_remember_on) {
  load("VK202-25-classic");
  const std::string sent =
      sent_in(test_steps("recover {}, set_baud { baud = 9600 }, set_i2c_address { address = 0x54 }"));
  BOOST_TEST(has(sent, "FE 93 01 FE 36 FE 36 FE 39 20 FE 36 FE 93 00"));
  BOOST_TEST(has(sent, "FE 93 01 FE 36 FE 33 54 FE 36 FE 93 00"));
  const sim::Settings& saved = unit().saved();
  BOOST_TEST(
      (saved.baud.rate == 9600 && saved.address.write == 0x54 && !saved.remember && saved.auto_transmit));
}

BOOST_AUTO_TEST_CASE(over_i2c_keys_are_polled_except_on_a_classic_unit) {
  for (const char* quirk : {"", "bare_key_reads"}) {
    load("VK204-25", quirk, LinkKind::i2c);
    const db::RunRecord run = test_steps("recover {}, keypad_loop {}");
    BOOST_TEST(verdict_of(run) == "pass");
    BOOST_TEST(has(sent_in(run), "FE 4F FE 26"));
  }
  load("VK202-25-classic", "", LinkKind::i2c);
  const db::RunRecord run = test_steps("recover {}, keypad_loop {}");
  BOOST_TEST((verdict_of(run) == "pass" && !contains(sent_in(run), "FE 26")));
}

BOOST_AUTO_TEST_CASE(a_byte_that_a_classic_unit_refuses_is_not_sent_again) {
  sim::Build slow(model_named("VK204-25"), LinkKind::i2c);
  slow.i2c_recovery = 1200us;
  load(slow);
  BOOST_TEST(verdict_of(test_steps("recover {}, gpo_loop {}")) == "pass");
  slow = sim::Build(model_named("VK202-25-classic"), LinkKind::i2c);
  slow.i2c_recovery = 1200us;
  load(slow);
  BOOST_TEST(
      has(verdict_of(test_steps("recover {}, gpo_loop {}")), "error at recover: the bytes came too fast"));
  BOOST_TEST(unit().saves() == 0);
  BOOST_TEST(verdict_of(test_steps(
                 "recover {}, gpo_loop {}, shipping_settings { startup_screen = { 'A' } }")) == "pass");
}

BOOST_AUTO_TEST_CASE(the_vfd2041_keeps_to_its_manuals_ranges) {
  const Model& model = model_named("VFD2041");
  BOOST_TEST(hex(encode(command_for(Op::vertical_bar), model, {1, 20})) == "FE 3D 01 14");
  BOOST_TEST(has(thrown_by([&] { encode(command_for(Op::vertical_bar), model, {1, 21}); }), "0 to 20"));
  BOOST_TEST(hex(encode(command_for(Op::display_on), model, {100})) == "FE 42 64");
  BOOST_TEST(has(thrown_by([&] { encode(command_for(Op::display_on), model, {101}); }), "0 to 100"));
}

BOOST_AUTO_TEST_SUITE_END()
