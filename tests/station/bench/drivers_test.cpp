// A new driver is one file and one row.
#include "station/bench/drivers/drivers.hpp"

#include "station/bench/bench_file.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "station/engineering/reference.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/station_bench.hpp"

/// A relay on a simulated unit's supply. It fills one role.
class TestRelay final : public Device, public PowerSwitch {
 public:
  TestRelay(sim::Rig& rig, int coil) : rig_(rig), coil_(coil) {}
  void take_roles(Roles& roles) override { roles.power = this; }
  void connect(const std::stop_token& /*stop*/) override {}
  void make_safe() override { set_power(false); }
  void set_power(bool on) override {
    if (on) switched_coils.push_back(coil_);
    rig_.use([on](sim::Unit& unit) { unit.set_power(on); });
  }

  static inline std::vector<int> switched_coils;

 private:
  sim::Rig& rig_;
  int coil_;
};

struct WithRelayDriver {
  WithRelayDriver() {
    all_drivers().push_back(
        {.key = "jig",
         .scheme = "relay",
         .target = Target::device,
         .example = "relay:/dev/hidraw0",
         .is_simulated = true,
         .fields = {{.name = "coil", .type = FieldType::integer, .help = "The relay's number.", .most = 8}},
         .make = [](const SlotPlan& plan, SlotParts& parts) {
           parts.devices.push_back(
               std::make_unique<TestRelay>(parts.units->rig(), plan.keys["coil"].as_int()));
         }});
  }
  ~WithRelayDriver() { all_drivers().pop_back(); }

  static Bench bench_with(const std::string& keys) {
    return parse_bench("[[slot]]\nlink = 'sim'\noperator = 'sim'\n" + keys, "b.toml");
  }
};

BOOST_FIXTURE_TEST_SUITE(drivers_suite, WithRelayDriver)

BOOST_AUTO_TEST_CASE(the_bench_file_and_its_reference_know_a_new_driver_and_its_keys) {
  BOOST_TEST(has(thrown_by([] { bench_with("jig = 'relais'"); }), "manual, sim and relay:/dev/hidraw0"));
  BOOST_TEST(has(thrown_by([] { bench_with("jig = 'relay:/r'\ncoil = 9"); }), "b.toml:5"));
  BOOST_TEST(has(bench_reference(), "`relay:/dev/hidraw0`"));
  BOOST_TEST(has(bench_reference(), "The relay's number."));
}

BOOST_AUTO_TEST_CASE(a_device_fills_its_role_and_the_operator_stands_in_for_the_rest) {
  StationBench bench(bench_with("jig = 'relay:/r'\ncoil = 3"));
  bench.set_steps("recover {}, keypad_loop {}, gpo_loop {}");
  bench.station.start(1);
  BOOST_TEST(name_of(bench.next<event::RunEnded>().record->outcome) == "pass");
  bench.station.wait_until_idle();
  BOOST_TEST(TestRelay::switched_coils == std::vector({3, 3}));
}

BOOST_AUTO_TEST_CASE(a_choice_may_be_written_in_any_letter_case) {
  const Bench bench =
      parse_bench("scanner_layout = 'US'\n[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'Sim'", "b.toml");
  BOOST_TEST((bench.scans.layout == ScannerLayout::us));
  BOOST_TEST(bench.slots[0].simulated_operator);
}

BOOST_AUTO_TEST_SUITE_END()
