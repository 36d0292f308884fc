// Equipment that reports success and does something else, with a good unit and with every bad one.
#include "fixtures/sim/faults.hpp"
#include "fixtures/sim/meter/supply_faults.hpp"
#include "station/bench/slot_devices.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(silent_faults_suite)

/// One model on one link, under one sequence.
class Pairs {
 public:
  Pairs(const std::string& model, LinkKind link, const std::string& text)
      : model_(model_named(model)), link_(link), sequence_(loaded(text)) {
    BOOST_TEST_REQUIRE(verdict_of(test("good")) == "pass");
    shipped_ = as_shipped();
  }

  void by_hand() { bench_.jig = nullptr; }
  void fit_meter() { bench_.fit_meter(); }
  int writes_with(const std::string& unit) {
    test(unit);
    return bench_.unit().writes();
  }

  /// A bad unit never passes, and a good one that passes has all that a good one should.
  void check(const std::string& lie, const std::string& unit, bool is_bad) {
    const db::RunRecord run = test(lie + "+" + unit);
    ++pairs;
    if (run.outcome != db::Outcome::pass) return;
    BOOST_TEST((!is_bad && as_shipped() == shipped_), model_.id() << " passed with " << lie << "+" << unit);
  }

  void check_every_unit(const std::string& lie) {
    check(lie, "good", false);
    for (const sim::Fault& fault : sim::fault_catalogue()) {
      // Where no manual names the oldest firmware, none is too old.
      if (fault.name == "old_firmware" && !model_.oldest_firmware) continue;
      if (fault.is_defect() && fault.applies_to(model_, link_)) check(lie, std::string(fault.name), true);
    }
  }

  int pairs = 0;

 private:
  db::RunRecord test(const std::string& unit) {
    bench_.load(model_.id(), unit, link_);
    SlotEquipment equipment{bench_.clock, *bench_.link, bench_.roles(), *bench_.person};
    return test_unit(sequence_, equipment, bench_.recorder, bench_.ledger, {});
  }

  sim::Settings as_shipped() {
    sim::Settings saved = bench_.unit().saved();
    saved.identity.clear();
    return saved;
  }

  const Model& model_;
  LinkKind link_;
  Sequence sequence_;
  SimBench bench_;
  sim::Settings shipped_;
};

const std::vector<std::pair<std::string, LinkKind>> swept{{"VK204-25", LinkKind::serial},
                                                          {"LK204-25", LinkKind::i2c},
                                                          {"AV204", LinkKind::usb},
                                                          {"VK202-25-classic", LinkKind::serial},
                                                          {"VFD2041", LinkKind::serial}};

BOOST_AUTO_TEST_CASE(no_lie_passes_a_bad_unit) {
  for (const auto& [model, link] : swept) {
    int count = 0;
    // Each lie gets a new ledger: a high classic serial has the very bits that `memory_bit_stuck` holds.
    const auto sweep = [&, &model = model, link = link](std::string_view lie, bool by_hand) {
      Pairs pairs(model, link, shipped_text(model));
      if (by_hand) pairs.by_hand();
      pairs.check_every_unit(std::string(lie));
      count += pairs.pairs;
    };
    for (const sim::Fault& lie : sim::lying_equipment()) {
      if (lie.name.starts_with("psu_")) continue;  // These slots have no supply: see supply_faults_suite.
      if (lie.applies_to(model_named(model), link)) sweep(lie.name, false);
    }
    for (const char* lie : {"relay_welded", "hold_up"}) sweep(lie, true);
    BOOST_TEST(count >= 90);
  }
}

BOOST_AUTO_TEST_CASE(with_a_meter_no_lie_passes_a_unit_that_draws_the_wrong_current) {
  for (const auto& [model, link] : swept) {
    Pairs pairs(model, link, shipped_text(model));
    pairs.fit_meter();
    for (const auto* lies : {&sim::lying_equipment(), &sim::meter_troubles()}) {
      for (const sim::Fault& lie : *lies) {
        if (!lie.applies_to(model_named(model), link)) continue;
        pairs.check(std::string(lie.name), "good", false);
        for (const sim::Fault& fault : sim::current_faults())
          pairs.check(std::string(lie.name), std::string(fault.name), true);
      }
    }
    BOOST_TEST(pairs.pairs >= 50);
  }
}

BOOST_AUTO_TEST_CASE(no_contact_or_sense_line_hides_the_fault_at_its_own_place) {
  for (const char* model : {"VK204-25", "VK202-25-classic"}) {
    Pairs pairs(model, LinkKind::serial, shipped_text(model));
    for (int key = 1; key <= key_count; ++key)
      pairs.check(fmt::format("contact_open:{}", key), fmt::format("key_stuck:{}", key), true);
    for (int output = 1; output <= most_outputs; ++output) {
      for (const char* sensed : {"high", "low"}) {
        for (const char* stuck : {"high", "low"})
          pairs.check(fmt::format("sense_stuck_{}:{}", sensed, output),
                      fmt::format("output_stuck_{}:{}", stuck, output), true);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(no_board_passes_for_another_at_any_restart) {
  const std::string unlocked = sequence_of(
      "recover {}, write_identity {}, step { run = function(ctx) ctx.jig:power(false) "
      "ctx.jig:power(true) end }, keypad_loop {}");
  for (const std::string& text : {shipped_text("VK204-25"), unlocked}) {
    Pairs pairs("VK204-25", LinkKind::serial, text);
    for (const char* lie : {"board_swapped:1", "board_swapped:2"}) {
      for (const char* unit : {"good", "row_open", "lock_not_saved"}) pairs.check(lie, unit, true);
    }
  }
}

// These are the faults whose proof is that something does not happen, and the settings that cannot be read
// back.
BOOST_AUTO_TEST_CASE(no_lost_write_hides_a_fault_or_leaves_a_setting_unsaved) {
  const std::string steps =
      "recover {}, set_baud { baud = 9600 }, set_i2c_address { address = 0x52 }, write_identity {}, "
      "shipping_settings { brightness = 50 }";
  const auto sweep = [](Pairs& pairs, const std::string& unit, bool is_bad) {
    for (int write = pairs.writes_with(unit); write > 0; --write)
      pairs.check(fmt::format("write_dropped:{}", write), unit, is_bad);
  };
  for (const LinkKind link : {LinkKind::serial, LinkKind::i2c}) {
    Pairs pairs("LK204-25", link,
                sequence_of(steps + ", data_lock { levels = { 'address', 'setting' } }", "LK204-25"));
    sweep(pairs, "dark+customised+keys_remapped+remember_on", false);
    for (const char* fault : {"data_not_saved", "brightness_not_saved", "lock_not_saved",
                              "address_lock_ignored", "setting_lock_ignored"})
      sweep(pairs, fault, true);
    BOOST_TEST(pairs.pairs >= 200);
  }
  Pairs classic("VK202-25-classic", LinkKind::serial, sequence_of(steps, "VK202-25-classic"));
  sweep(classic, "dark+customised", false);
  sweep(classic, "data_not_saved", true);
}

BOOST_AUTO_TEST_SUITE_END()
