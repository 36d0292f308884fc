// What a custom step can do with the unit and the jig.
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(script_api_suite, SimBench)

BOOST_AUTO_TEST_CASE(a_script_saves_nothing_to_a_unit_that_is_not_identified) {
  BOOST_TEST(
      has(verdict_of(test_steps(custom("ctx.unit:send('FE 58 FE 39 19')"))), "has not been identified"));
  BOOST_TEST(unit().saves() == 0);
}

BOOST_AUTO_TEST_CASE(a_script_can_use_the_unit_and_the_jig) {
  const db::RunRecord run = test_steps("recover {}," + custom(R"(
    local unit = ctx.unit
    assert(unit:read_type() == 0x0F)
    unit:set_custom_baud(31250)
    unit:write_customer_data("mine")
    ctx.jig:power_cycle()
    assert(unit.read_customer_data() == "mine            ")
    unit:output_on(2)
    assert(ctx.jig:outputs()[2] and not ctx.jig:outputs()[3])
    unit:auto_transmit_on()
    ctx.jig:press("U")
    assert(unit:read_version() == 0x73 and unit:read_key(1) == "U")
    local rom = unit:one_wire_search()[1]
    assert(unit:one_wire_transaction(1, 8, 64, { 0x33 }) == rom)
    unit:auto_transmit_off()
    unit:remember(true)
    print("done", 1))") + "keypad_loop {}");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(unit().saved().baud.rate == 31250);
  BOOST_TEST((!unit().saved().remember && unit().saved().auto_transmit));
  BOOST_TEST(name_of(write_of(run, "write_customer_data").status) == "unverified");
}

BOOST_AUTO_TEST_CASE(a_silent_unit_fails_a_script_unless_the_script_expects_it) {
  load("VK204-25", "transmit_open");
  BOOST_TEST(
      has(verdict_of(test_steps(custom("ctx.unit:read_type()"))), "fail at step: the unit does not answer"));
  BOOST_TEST(verdict_of(test_steps(custom("assert(not pcall(ctx.unit.read_type))"))) == "pass");
}

BOOST_AUTO_TEST_SUITE_END()
