// The shipped sequences against every model, link and fault of the simulator.
#include "fixtures/base/text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(shipped_suite)

void for_each_model_and_link(const std::function<void(const Model&, LinkKind)>& check) {
  for (const Model& model : all_models()) {
    for (const LinkKind link : {LinkKind::serial, LinkKind::usb, LinkKind::i2c}) {
      if (!model.has_link(link)) continue;
      BOOST_TEST_CONTEXT(model.id() << " on link " << static_cast<int>(link)) { check(model, link); }
    }
  }
}

BOOST_AUTO_TEST_CASE(each_sequence_passes_its_model_over_each_link) {
  for_each_model_and_link([](const Model& model, LinkKind link) {
    SimBench bench;
    bench.load(model.id(), "", link);
    BOOST_TEST(verdict_of(bench.test_shipped()) == "pass");
    BOOST_TEST(bench.is_safe());
    BOOST_TEST((model.has_address_jumpers() || bench.unit().garbled_bytes() == 0));
  });
}

BOOST_AUTO_TEST_CASE(each_sequence_passes_with_a_manual_jig) {
  for_each_model_and_link([](const Model& model, LinkKind link) {
    SimBench bench;
    bench.jig = nullptr;
    bench.load(model.id(), "", link);
    BOOST_TEST(verdict_of(bench.test_shipped()) == "pass");
    BOOST_TEST(bench.is_safe());
  });
}

BOOST_AUTO_TEST_CASE(the_unit_gets_what_was_asked_for_and_nothing_else) {
  for (const char* arrival : {"", "remember_on", "locked", "odd_rate"}) {
    SimBench bench;
    bench.load("VK204-25", arrival);
    BOOST_TEST(verdict_of(bench.test_shipped()) == "pass");
    sim::Settings wanted = sim::Settings::from_factory(model_named("VK204-25"));
    wanted.baud = {38400};
    wanted.address = {0x52};
    wanted.identity = to_bytes("VK000001        ");
    wanted.lock = 0x18;
    BOOST_TEST((bench.unit().saved() == wanted), "arriving " << arrival);
  }
}

BOOST_AUTO_TEST_CASE(each_fault_fails_at_its_step_and_leaves_the_unit_unlocked) {
  int defects = 0;
  for (const sim::Fault& fault : sim::fault_catalogue()) defects += fault.is_defect() ? 1 : 0;
  BOOST_TEST(defects >= 25);
  for_each_model_and_link([](const Model& model, LinkKind link) {
    for (const sim::Fault& fault : sim::fault_catalogue()) {
      if (!fault.is_defect() || !fault.applies_to(model, link)) continue;
      if (fault.name == "old_firmware" && !model.oldest_firmware) continue;
      SimBench bench;
      bench.load(model.id(), std::string(fault.name), link);
      BOOST_TEST_CONTEXT(fault.name) {
        BOOST_TEST(has(verdict_of(bench.test_shipped()), fmt::format("fail at {}:", fault.caught_by)));
        BOOST_TEST(bench.unit().saved().lock == 0);
        BOOST_TEST(bench.is_safe());
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_manual_jig_finds_the_same_faults_with_the_same_words) {
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    if (fault.caught_by != "keypad_loop" && fault.caught_by != "gpo_loop") continue;
    SimBench automatic;
    SimBench manual;
    manual.jig = nullptr;
    for (SimBench* bench : {&automatic, &manual}) bench->load("VK204-25", std::string(fault.name));
    BOOST_TEST(verdict_of(manual.test_shipped()) == verdict_of(automatic.test_shipped()));
  }
}

BOOST_AUTO_TEST_CASE(awkward_good_units_pass_and_pass_again) {
  for_each_model_and_link([](const Model& model, LinkKind link) {
    Words quirks;
    for (const sim::Fault& fault : sim::fault_catalogue()) {
      if (!fault.is_defect() && fault.applies_to(model, link)) quirks.emplace_back(fault.name);
    }
    quirks.push_back(join(quirks, "+"));
    for (const std::string& quirk : quirks) {
      SimBench bench;
      bench.load(model.id(), quirk, link);
      BOOST_TEST_CONTEXT(quirk) {
        for (int round = 0; round < 2; ++round) BOOST_TEST(verdict_of(bench.test_shipped()) == "pass");
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(a_wrong_model_is_refused_with_nothing_saved) {
  for_each_model_and_link([](const Model& wanted, LinkKind link) {
    for (const Model& loaded_model : all_models()) {
      if (&loaded_model == &wanted || !loaded_model.has_link(link)) continue;
      SimBench bench;
      bench.load(loaded_model.id(), "", link);
      BOOST_TEST_CONTEXT("given a " << loaded_model.id()) {
        const db::RunRecord run = bench.test(shipped_text(wanted.id()));
        BOOST_TEST(has(verdict_of(run), "fail at recover"));
        BOOST_TEST((link == LinkKind::i2c || run.cause == "wrong model"), run.message);
        BOOST_TEST(bench.unit().saves() == 0);
        BOOST_TEST(run.serial.empty());
        for (const char* saving : {"FE 33", "FE 34", "FE 39", "FE 93", "FE CB"})
          BOOST_TEST(!contains(sent_in(run), saving));
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(what_a_link_cannot_show_is_never_a_pass) {
  SimBench bench;
  BOOST_TEST(name_of(write_of(bench.test_shipped(), "i2c_address").status) == "unverified");

  bench.load("VK204-25", "", LinkKind::i2c);
  db::RunRecord run = bench.test_shipped();
  BOOST_TEST(has(write_of(run, "i2c_address").proof, "no longer at 0x50"));
  BOOST_TEST(name_of(step_of(run, "set_baud").outcome) == "skip");

  bench.load("VK202-25-classic", "", LinkKind::i2c);
  run = bench.test_shipped();
  for (const char* step : {"check_module_type", "check_version", "one_wire_loop"})
    BOOST_TEST(name_of(step_of(run, step).outcome) == "skip");
  BOOST_TEST(name_of(write_of(run, "serial").status) == "unverified");
  BOOST_TEST(hex(bench.unit().saved().identity) == "FF FF");

  bench.load("VFD2041", "rs232_levels");
  run = bench.test_shipped();
  BOOST_TEST(has(step_of(run, "check_module_type").message, "TTL levels only"));
  BOOST_TEST(has(write_of(run, "baud").proof, "the operator read back a code"));
  BOOST_TEST(bench.unit().build().jumpers.names(true) == "J2");
}

BOOST_AUTO_TEST_CASE(a_silent_vfd2041_with_bad_jumpers_still_fails) {
  SimBench bench;
  bench.load("VFD2041", "rs232_levels+jumper_pad_open");
  BOOST_TEST(has(verdict_of(bench.test_shipped()), "fail at set_baud: text sent at 9600 baud does not show"));
}

BOOST_AUTO_TEST_SUITE_END()
