// Cameras in a bench file.
#include "fixtures/camera/camera.hpp"
#include "station/bench/bench_file.hpp"
#include "station/bench/slot_devices.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(camera_keys_suite)

std::string slot_with(const std::string& keys, const std::string& link = "serial:/dev/a") {
  return "[[slot]]\nlink = '" + link + "'\njig = 'manual'\n" + keys + "\n";
}

BOOST_AUTO_TEST_CASE(a_camera_is_read_and_written_back_and_is_no_jig) {
  const Bench bench = parse_bench("simulated = true\n" +
                                      slot_with("camera = 'V4L2:/dev/null'\ncamera_size = '640 × "
                                                "480'\ncamera_format = 'MJPEG'\ncamera_exposure = 8.3") +
                                      slot_with("", "serial:/dev/b"),
                                  "b.toml");
  const Bench again = parse_bench(bench_file_text(bench), "b.toml");
  BOOST_TEST(again.slots.at(0).camera.text() == "v4l2:/dev/null");
  BOOST_TEST(!again.slots.at(1).has_camera());
  const SlotDevices devices(bench.slots[0], Pace::real_time);
  BOOST_TEST((devices.roles().camera != nullptr && !devices.roles().has_jig()));
  BOOST_TEST(has(thrown_by<StationError>([&] { devices.roles().connect({}); }), "/dev/null is no camera"));
}

BOOST_AUTO_TEST_CASE(mistakes_are_named_with_their_line) {
  const std::string camera = "camera = 'v4l2:/dev/v'\n";
  for (const auto& [text, complaint] : std::vector<std::pair<std::string, std::string>>{
           {slot_with("camera = '/dev/video0'"), "b.toml:4: the camera \"/dev/video0\" is none of v4l2:"},
           {slot_with("camera = 'stream'"), "b.toml:4: the camera \"stream\" is none of"},
           {slot_with(camera, "sim"), "b.toml:4: a simulated link goes with camera = \"sim\""},
           {slot_with(camera) + slot_with(camera, "serial:/dev/b"), "b.toml:9: /dev/v is used twice"},
           {slot_with(camera + "camera_size = '720p'"), "b.toml:5: camera_size: write the size as"},
           {slot_with(camera + "camera_size = '90000x2'"), "the most is 8192 a side"},
           {slot_with("camera = 'stream:/f'\ncamera_focus = 3"),
            "b.toml:5: camera_focus is for a slot whose"}})
    BOOST_TEST(has(thrown_by<BadInput>([&text = text] { parse_bench(text, "b.toml"); }), complaint));
}

BOOST_AUTO_TEST_SUITE_END()
