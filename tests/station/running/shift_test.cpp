// What a station still knows after its program has ended.
#include "db/production/releases.hpp"
#include "fixtures/base/text.hpp"
#include "station/gui/presenters/station_session.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct Restarted {
  Ended run(const Words& more, const std::string& input = {}) const {
    Words words{"run", sequence, "--sim", "--fast", "--json", "--db", folder / "db", "--user", "ana"};
    words.insert(words.end(), more.begin(), more.end());
    return run_firstpass(words, input);
  }
  bool holds_after(const char* fault) const {
    const Ended ended = fault != nullptr ? run({"--fault", fault}) : run({});
    BOOST_TEST(ended.status == (fault != nullptr ? 1 : 0), ended.all());
    return events_in(ended.output, "result").at(0).contains("hold");
  }
  gui::StationSession& restart(std::size_t slots = 1) {
    session.reset();
    return session.emplace(
        simulated_bench(slots), folder / "db", [](const Event&) {}, Pace::virtual_time);
  }
  std::string audit_trail() {
    return restart().store().read(
        [](db::Connection& c) { return join(c.texts("SELECT who || ' ' || action FROM audit")); });
  }

  Folder folder;
  std::string sequence = folder.write("s.lua", sequence_of("recover {}, keypad_loop {}, gpo_loop {}"));
  std::optional<gui::StationSession> session;
};

BOOST_FIXTURE_TEST_SUITE(shift_suite, Restarted)

BOOST_AUTO_TEST_CASE(failures_in_a_row_add_up_over_restarts_in_their_own_slot) {
  for (const char* fault : {"row_open", "row_open", "output_stuck_low", "row_open", "row_open"})
    BOOST_TEST(!holds_after(fault));
  run({"--engineering"});
  BOOST_TEST(holds_after("row_open"));
  Station& station = restart(2).station();
  BOOST_TEST(has(station.slot(1).hold(), "3 units in a row failed at Keypad"));
  BOOST_TEST(station.slot(2).hold() == "");
}

BOOST_AUTO_TEST_CASE(a_script_without_input_tests_on_in_a_held_slot_and_is_audited) {
  for (int unit = 1; unit <= 4; ++unit) BOOST_TEST(holds_after("row_open") == (unit >= 3));
  const Ended passed = run({});
  BOOST_TEST(passed.status == 0);
  BOOST_TEST(
      has(events_in(passed.output, "notice").at(0)["text"].get<std::string>(), "this slot is blocked"));
  BOOST_TEST(!holds_after(nullptr));
  BOOST_TEST(audit_trail() == "ana tested despite hold, ana tested despite hold");
}

BOOST_AUTO_TEST_CASE(an_answer_to_the_prompt_for_a_unit_releases_the_hold) {
  for (int unit = 1; unit <= 3; ++unit) holds_after("row_open");
  const std::string bench =
      folder.write("b.toml", "station = 'sim'\n[[slot]]\nlink = 'sim'\njig = 'sim'\nunits = ['row_open']");
  const Ended ended = run_firstpass(
      {"run", sequence, "--bench", bench, "--fast", "--scan", "--db", folder / "db", "--user", "ana"},
      "PCB-1\n");
  BOOST_TEST(has(ended.output, "? 3 units in a row"));
  BOOST_TEST(!holds_after("row_open"));
  BOOST_TEST(audit_trail() == "ana released hold");
}

BOOST_AUTO_TEST_CASE(a_slot_need_not_learn_its_power_off_time_again) {
  sequence = "VK204-25";
  const auto restarts = [this] {
    return events_in(run({"--fault", "hold_up:3"}).output, "result").at(0)["restarts"].dump();
  };
  BOOST_TEST(has(restarts(), "missed"));
  const std::string again = restarts();
  BOOST_TEST((contains(again, "observed") && !contains(again, "missed")), again);
}

BOOST_AUTO_TEST_CASE(a_shift_goes_on_until_another_person_or_a_long_break) {
  const auto units_of = [this](const char* person) {
    return restart().sign_in(person, "").shift.value().yield().units;
  };
  run({});
  BOOST_TEST(units_of("ana") == 0);
  run({});
  run({"--fault", "row_open"});
  const gui::Shift shift = restart().sign_in("ana", "").shift.value();
  BOOST_TEST((shift.yield().units == 2 && shift.yield().passed_last == 1));
  BOOST_TEST(shift.top_failures().at(0).name == "Keypad");
  BOOST_TEST((units_of("bo") == 0 && units_of("ana") == 0));
  run({});
  for (const auto& [later, units] : {std::pair{5h, 1}, {7h, 0}}) {
    BOOST_TEST(restart().store().write([later = later](db::Connection& c) {
      return gui::take_up_shift(c, "sim", "ana", db::wall_clock() + later).yield().units;
    }) == units);
  }
}

BOOST_AUTO_TEST_CASE(a_released_product_is_one_row_and_that_row_is_chosen) {
  const std::string own = folder.write("own.lua", shipped_text("VK204-25") + "-- changed\n");
  const Sequence changed = loaded(bytes_of_file(own));
  const auto rows = [&](const gui::Choices& choices) {
    Words found;
    for (const gui::Product& product : choices.products) {
      if (product.name == changed.text->name)
        found.push_back(product.sequence + (product.sequence == choices.last_sequence ? " chosen" : ""));
    }
    return join(found);
  };
  gui::StationSession& place = restart();
  const Badge badge = place.sign_in("ana", "").badge;
  place.assign(own, "", badge);
  place.store().write([&](db::Connection& c) {
    db::add_release(c, {*changed.text, "VK204-25", "ana", "new"});
  });
  const std::string release = "released:" + changed.text->name;
  BOOST_TEST(rows(place.choices()) == release + " chosen");
  BOOST_TEST(rows(place.choices("VK204-25")) == release + " chosen");
  BOOST_TEST(rows(place.choices(own)) == own + " chosen, " + release);
}

BOOST_AUTO_TEST_SUITE_END()
