#include "station/running/slots/camera_aim.hpp"

#include <future>
#include <thread>

#include <boost/test/unit_test.hpp>

#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/simulated/virtual_slot.hpp"

using namespace firstpass;

namespace {

/// What the live view first says of this unit. The unit must be left switched off.
CameraAim::Sight first_sight_of(const std::string& faults) {
  const Model& model = model_named("VK204-25");
  VirtualSlot slot(build_unit(model, LinkKind::serial, faults));
  slot.fit_camera(sim::small_view());
  CameraAim aim;
  CameraAim::Sight sight;
  {
    const std::jthread watching([&](const std::stop_token& stop) { aim.watch(model, slot.equipment, stop); });
    for (; sight.looks == 0; sight = aim.sight()) std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  BOOST_TEST(!slot.rig.use([](sim::Unit& unit) { return unit.is_powered(); }));
  return sight;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(camera_aim_suite)

BOOST_AUTO_TEST_CASE(a_good_view_has_its_picture_its_grid_and_its_figures) {
  const CameraAim::Sight sight = first_sight_of("odd_rate");
  BOOST_TEST(sight.is_good);
  BOOST_TEST((sight.picture && sight.grid));
  BOOST_TEST(sight.hint.english().starts_with("the camera sees every dot: 4 pixels a dot"), sight.hint);
}

BOOST_AUTO_TEST_CASE(a_bad_view_says_what_to_adjust) {
  for (const auto& [fault, advice] : {std::pair{"camera_blurred", "focus the camera"},
                                      {"camera_cut_off", "aim the camera at its middle"},
                                      {"camera_overexposed", "shorten the camera's exposure"},
                                      {"camera_frozen", "frozen"},
                                      {"camera_unplugged", "check its cable"},
                                      {"dot_dead", "this unit would fail: row 2, column 7"}}) {
    const CameraAim::Sight sight = first_sight_of(fault);
    BOOST_TEST(!sight.is_good);
    BOOST_TEST(sight.hint.english().find(advice) != std::string::npos, fault << ": " << sight.hint);
  }
}

BOOST_AUTO_TEST_SUITE_END()
