#include <boost/test/unit_test.hpp>

#include "fixtures/image/image_files.hpp"
#include "station/bench/simulated/simulated_units.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/view_trial.hpp"

using namespace firstpass;
using namespace firstpass::test;

namespace {

sim::Build glass_with(const std::string& faults, const std::string& model = "VK204-25") {
  return build_unit(model_named(model), LinkKind::serial, faults);
}

std::string seen_by_camera(const std::string& faults, const std::string& model = "VK204-25",
                           const std::string& keys = {}) {
  const db::RunRecord run = check_glass(glass_with(faults, model), sim::small_view(), keys);
  return fmt::format("{}: {}", name_of(run.outcome), run.message.substr(0, run.message.find(": check")));
}

double figure_of(const db::RunRecord& run, const std::string& name) {
  const std::vector<db::Measurement>& all = step_of(run, "display_check").measurements;
  const auto found = std::ranges::find(all, name, &db::Measurement::name);
  BOOST_TEST_REQUIRE((found != all.end()), name);
  return found->number.value().real();
}

db::RunRecord shipped_with_camera(const std::string& faults,
                                  const std::string& text = shipped_text("VK204-25"),
                                  bool has_meter = false) {
  VirtualSlot slot(glass_with(faults));
  slot.fit_camera({});
  if (has_meter) slot.fit_meter();
  db::Store store(":memory:", db::IfMissing::create);
  db::Recorder recorder(store, db::Kind::simulated);
  db::Ledger ledger(recorder);
  return test_unit(loaded(text), slot.equipment, recorder, ledger, {}, {});
}

}  // namespace

BOOST_AUTO_TEST_SUITE(camera_check_suite)

BOOST_AUTO_TEST_CASE(a_good_unit_passes_at_one_look_with_no_question_and_a_small_picture) {
  const db::RunRecord run = shipped_with_camera("good");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(run.operator_time.count() == 0);
  BOOST_TEST(step_of(run, "display_check").message == "the camera saw all 2800 dots");
  BOOST_TEST(figure_of(run, "camera looks") == 1);
  BOOST_TEST(figure_of(run, "evenness") > 90);
  BOOST_TEST(std::abs(figure_of(run, "brightness when dimmed") - 25) < 3);
  BOOST_TEST_REQUIRE(run.attachments.size() == 1);
  BOOST_TEST(run.attachments[0].bytes.size() <= 20'000);
  BOOST_TEST(decode_image(to_bytes(run.attachments[0].bytes)).width > 400);
}

BOOST_AUTO_TEST_CASE(the_patterns_go_out_while_the_probe_converts_unless_the_display_step_may_not_run) {
  const db::RunRecord early = shipped_with_camera("good");
  std::string text = shipped_text("VK204-25");
  text.replace(text.find("display_check {}"), 16, "display_check { when = function() return true end }");
  const db::RunRecord late = shipped_with_camera("good", text);
  BOOST_TEST(verdict_of(late) == "pass");
  BOOST_TEST((late.duration - early.duration > std::chrono::milliseconds(100)));
}

// A condition that is a function keeps the look from starting early.
BOOST_AUTO_TEST_CASE(a_look_that_runs_beside_other_steps_changes_no_verdict_and_no_reading_of_the_meter) {
  const std::string overlapped = shipped_text("VK204-25");
  const std::string in_turn =
      replaced(overlapped, "display_check {}", "display_check { when = function() return true end }");
  const auto story_of = [](const db::RunRecord& run) {
    std::string story = verdict_of(run);
    for (const db::Attempt& attempt : run.attempts) {
      story += fmt::format("\n{} {}", attempt.name, name_of(attempt.outcome));
      for (const db::Measurement& one : attempt.measurements)
        story += one.name.starts_with("current, ") ? fmt::format(" {:.0f}", one.number.value().real()) : "";
    }
    return story;
  };
  std::vector<std::string> faults{"good", "dot_dead", "current_low", "current_high"};
  for (const sim::Fault& fault : sim::fault_catalogue()) {
    const bool is_beside = fault.caught_by == "keypad_loop" || fault.caught_by == "gpo_loop" ||
                           fault.caught_by == "one_wire_loop";
    if (is_beside && fault.applies_to(model_named("VK204-25"), LinkKind::serial))
      faults.emplace_back(fault.name);
  }
  BOOST_TEST(faults.size() > 15U);
  for (const std::string& fault : faults) {
    const db::RunRecord run = shipped_with_camera(fault, overlapped, true);
    BOOST_TEST((run.outcome == db::Outcome::pass) == (fault == "good"), fault);
    BOOST_TEST(story_of(run) == story_of(shipped_with_camera(fault, in_turn, true)));
  }
}

BOOST_AUTO_TEST_CASE(a_slow_link_is_not_taken_for_bands_nor_a_faint_contrast_for_a_dead_glass) {
  const std::string slow = sequence_of("recover {}, set_baud { baud = 1200 }, display_check {}");
  BOOST_TEST(verdict_of(shipped_with_camera("good", slow)) == "pass");
  BOOST_TEST(shipped_with_camera("dot_dead", slow).cause == shipped_with_camera("dot_dead").cause);
  BOOST_TEST(has(seen_by_camera("good", "LK202-25", "contrast = 32"),
                 "error: the camera sees nothing at a contrast of 32"));
}

BOOST_AUTO_TEST_CASE(a_scanned_vfd_passes_when_good_and_fails_by_name) {
  BOOST_TEST(seen_by_camera("glass_scanned").starts_with("pass"));
  BOOST_TEST(seen_by_camera("glass_scanned+dot_dead:57") == "fail: row 3, column 17: one dot is dead");
  BOOST_TEST(
      seen_by_camera("glass_scanned+cell_dim:33").starts_with("fail: row 2, column 13: the cell is dim"));
}

BOOST_AUTO_TEST_CASE(a_short_exposure_is_lengthened_or_else_named_and_the_glass_is_not_blamed) {
  BOOST_TEST(has(seen_by_camera("glass_scanned+camera_exposure_short"),
                 "error: the VFD's scanning makes bands in the picture: lengthen"));
  for (const int exposure_ms : {5, 12, 20}) {
    sim::View view = sim::small_view();
    view.scan = sim::Scan();
    view.exposure = std::chrono::milliseconds(exposure_ms);
    view.brightness = 0.3;
    BOOST_TEST(verdict_of(check_glass(glass_with("good"), view)) == "pass", exposure_ms << " ms");
  }
}

BOOST_AUTO_TEST_CASE(a_camera_that_fails_during_the_conversion_is_blamed_under_the_display_step) {
  const db::RunRecord run = shipped_with_camera("camera_unplugged");
  BOOST_TEST(verdict_of(run) == "error at display_check: the simulated camera is unplugged: check its cable");
}

BOOST_AUTO_TEST_CASE(each_fault_of_the_dots_is_named_by_its_cell) {
  BOOST_TEST(seen_by_camera("dot_dead:57") == "fail: row 3, column 17: one dot is dead");
  BOOST_TEST(seen_by_camera("dot_stuck:80") == "fail: row 4, column 20: one dot is stuck on");
  BOOST_TEST(seen_by_camera("dots_shorted:21") ==
             "fail: row 2, column 1: one dot is shorted to another, or copies it");
  BOOST_TEST(seen_by_camera("cell_copies:4") ==
             "fail: row 1, column 4: the cell is shorted to another, or copies it");
  BOOST_TEST(seen_by_camera("cells_shorted:25").starts_with("fail: row 2, column 5: the cell is "));
  BOOST_TEST(seen_by_camera("cell_dim:33").starts_with("fail: row 2, column 13: the cell is dim, at "));
}

BOOST_AUTO_TEST_CASE(a_dead_edge_does_not_shift_the_grid) {
  BOOST_TEST(seen_by_camera("cell_dead:1") == "fail: row 1, column 1: the cell is dead");
  BOOST_TEST(seen_by_camera("dot_line_dead:1") == "fail: row 1, every column: line 1 of the dots is dead");
  BOOST_TEST(seen_by_camera("display_column_dead:1+dot_dead:57") ==
             "fail: column 1: the whole column is dead; row 3, column 17: one dot is dead");
  BOOST_TEST(seen_by_camera("display_row_dead:1+dot_dead:27") ==
             "fail: row 1: the whole row is dead; row 2, column 7: one dot is dead");
}

BOOST_AUTO_TEST_CASE(controls_and_data_lines_that_do_nothing_fail_the_unit) {
  BOOST_TEST(seen_by_camera("brightness_stuck").starts_with("fail: the brightness does not change"));
  BOOST_TEST(
      seen_by_camera("brightness_stuck", "LK202-25").starts_with("fail: the brightness does not change"));
  BOOST_TEST(seen_by_camera("contrast_stuck", "LK202-25") == "fail: the contrast does not change");
  BOOST_TEST(seen_by_camera("display_data_line_open") == "fail: different characters look the same");
}

// The characters that it shows in place of the patterns can look like a blur, for some lots.
BOOST_AUTO_TEST_CASE(a_stuck_data_line_never_passes_and_is_mostly_named) {
  int named = 0;
  sim::View view = sim::small_view();
  for (view.seed = 1; view.seed <= 4; ++view.seed) {
    const db::RunRecord run = check_glass(glass_with("display_data_line_stuck"), view);
    BOOST_TEST(verdict_of(run) != "pass");
    named += run.message.starts_with("the glass changes, but does not show the patterns") ? 1 : 0;
  }
  BOOST_TEST(named > 2);
}

BOOST_AUTO_TEST_CASE(blank_glass_and_the_next_slots_glass_fail_and_name_the_cameras_aim) {
  for (const char* fault : {"display_blank", "camera_on_next_slot"}) {
    const db::RunRecord run = check_glass(glass_with(fault), sim::small_view());
    BOOST_TEST(name_of(run.outcome) == "fail");
    BOOST_TEST(run.message.find("the camera's aim") != std::string::npos, run.message);
  }
}

BOOST_AUTO_TEST_CASE(time_that_runs_out_for_the_camera_is_not_the_units_fault) {
  const db::RunRecord run = check_glass(glass_with("camera_silent"), sim::small_view(), "timeout_s = 2");
  BOOST_TEST(name_of(run.outcome) == "error");
  BOOST_TEST(run.message.starts_with("the camera's check timed out after 2 s"), run.message);
}

BOOST_AUTO_TEST_CASE(a_camera_that_cannot_see_is_a_station_error_that_says_what_to_adjust) {
  for (const auto& [trouble, advice] : {std::pair{"camera_silent", "sends no pictures"},
                                        {"camera_frozen", "frozen"},
                                        {"camera_blurred", "focus the camera"},
                                        {"camera_overexposed", "shorten the camera's exposure"},
                                        {"camera_cut_off", "cut off"},
                                        {"camera_too_far", "move the camera closer"}}) {
    for (const char* model : {"VK204-25", "LK202-25"}) {
      const db::RunRecord run = check_glass(glass_with(trouble, model), sim::small_view());
      BOOST_TEST(name_of(run.outcome) == "error", trouble << ", " << model << ": " << run.message);
      BOOST_TEST(run.message.find(advice) != std::string::npos,
                 trouble << ", " << model << ": " << run.message);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_overexposed_camera_is_turned_down_if_it_can_be) {
  sim::View view = sim::small_view();
  view.brightness = 3;
  BOOST_TEST(verdict_of(check_glass(glass_with("good"), view)) == "pass");
  BOOST_TEST(check_glass(glass_with("cell_dim"), view).cause == "dim cell");
}

BOOST_AUTO_TEST_CASE(a_camera_that_makes_up_for_the_dimming_does_not_fail_the_backlight) {
  sim::View view = sim::small_view();
  view.surroundings = 0.1;
  view.auto_exposure = std::chrono::milliseconds(60);
  BOOST_TEST(verdict_of(check_glass(glass_with("good", "LK202-25"), view)) == "pass");
  BOOST_TEST(check_glass(glass_with("brightness_stuck", "LK202-25"), view).cause == "brightness stuck");
}

BOOST_AUTO_TEST_CASE(the_limits_are_the_steps_keys) {
  BOOST_TEST(seen_by_camera("cell_dim", "VK204-25", "min_cell_pct = 35").starts_with("pass"));
  BOOST_TEST(seen_by_camera("good", "VK204-25", "min_brightness_pct = 90")
                 .starts_with("fail: the glass's brightness is "));
  BOOST_TEST(seen_by_camera("good", "LK202-25", "max_dimmed_pct = 30")
                 .starts_with("fail: the brightness does not change"));
}

BOOST_AUTO_TEST_SUITE_END()
