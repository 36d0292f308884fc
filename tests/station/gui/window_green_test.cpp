// The real window shows green only over a unit that may ship, and tells the operator's ear too.
#include "station/gui/presenters/speaker.hpp"
#include "tests/station/gui/bench_window.hpp"
#include "tests/support/programs/postgres.hpp"

BOOST_FIXTURE_TEST_SUITE(window_green_suite, BenchWindow)

BOOST_AUTO_TEST_CASE(a_hold_or_a_scrap_from_elsewhere_takes_the_green_away) {
  open();
  test("PCB-1");
  wait_for_green(true);
  command({"hold", "add", "PCB-1", "--reason", "dropped", "--until-released"});
  wait_for_title("Slot 1 is now HELD. Take it to QA");
  wait_for_green(false);
  command({"note", "PCB-1", "--disposition", "scrap"});
  wait_for_title("Slot 1 is now SCRAP");
}

BOOST_AUTO_TEST_CASE(so_does_a_hold_at_another_station_of_the_line) {
  const Postgres server;
  command({"sync", "--join", server.address()});
  BOOST_TEST_REQUIRE(run_firstpass({"sync", "--join", server.address(), "--db", folder / "qa"}).status == 0);
  open();
  test("PCB-1");
  wait_for_green(true);
  wait_until("the run at the server", [&] { return server.value("SELECT count(*) FROM runs") == "1"; });
  BOOST_TEST(run_firstpass({"hold", "add", "PCB-1", "--reason", "dropped", "--db", folder / "qa"}).status ==
             0);
  wait_for_title("Slot 1 is now HELD");
}

BOOST_AUTO_TEST_CASE(a_pop_up_or_the_f2_page_leaves_no_pass_over_the_next_unit) {
  open();
  test("PCB-1");
  take_focus_away();
  wait_for_title("cannot hear the scanner");
  wait_for_green(false);
  focus("Firstpass");
  wait_for_title("^Ready - Firstpass$");
  BOOST_TEST(!shows_green());
  press({"F12"});
  wait_for_green(true);

  press({"F2"});
  wait_for_title("^Sign in");
  scan("PCB-2");
  wait_for_title("PCB-2 was not tested");
  press({"Escape"});
  wait_for_title("^Ready");
  BOOST_TEST(!shows_green());
  BOOST_TEST(test("PCB-2") == "PCB-2 pass");
  wait_for_green(true);
}

BOOST_AUTO_TEST_CASE(scrapping_asks_first_and_enter_is_no_yes) {
  open();
  test("PCB-1");
  press({"ctrl+2"});
  scan("PCB-1");
  wait_for_title("^Unit PCB-1");
  for (const char* answer : {"Return", "y"}) {
    BOOST_TEST(!stored("SELECT 1 FROM notes WHERE kind = 'scrap'"));
    press({"alt+n"});
    focus("^Add to the history");
    type("cracked\r", scanner_pace);  // Its Enter is not taken.
    xdotool({"sleep", "0.5"});
    press({"Tab", "End", "alt+a"});
    focus("^Scrap PCB-1");
    press({answer});
    wait_until("the question's end", [this] { return !has_title("^Scrap"); });
    focus("^Unit PCB-1");
  }
  BOOST_TEST(wait_for_stored("SELECT text FROM notes WHERE kind = 'scrap'") == "cracked");
}

// ALSA's own plug-in writes to a file what a sound card would get.
BOOST_AUTO_TEST_CASE(each_verdict_has_its_sound_until_the_sounds_are_turned_off) {
  launch.environment["ALSA_CONFIG_PATH"] =
      folder.write("alsa.conf", "pcm.default { type file, slave.pcm { type null }, format raw, file '" +
                                    folder / "sound" + "' }");
  const auto wait_for = [this](gui::Sound sound) {
    const std::vector<std::int16_t> samples = gui::samples_of(sound);
    const std::string bytes(reinterpret_cast<const char*>(samples.data()), 2 * samples.size());
    wait_until("a sound", [&] {
      return std::filesystem::exists(folder / "sound") && bytes_of_file(folder / "sound").starts_with(bytes);
    });
  };
  set_bench("", 1, "'good', 'row_open', 'good', 'good'");
  open();
  test("PCB-1");
  wait_for(gui::Sound::pass);
  test("PCB-2");
  wait_for(gui::Sound::fail);
  scan("ASK-3");
  wait_for(gui::Sound::needs_you);
  press({"F10"});
  wait_for_stored("SELECT 1 FROM settings WHERE name = 'sounds for tester' AND value = 'off'");
  open();
  std::filesystem::remove(folder / "sound");
  scan("PCB-4");
  wait_for_stored("SELECT 1 FROM runs WHERE label = 'PCB-4'");
  wait_for_title("^Ready");
  press({"ctrl+q"});
  BOOST_TEST(window->wait() == 0);
  BOOST_TEST(!std::filesystem::exists(folder / "sound"));
}

BOOST_AUTO_TEST_SUITE_END()
