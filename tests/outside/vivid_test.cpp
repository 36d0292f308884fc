// The V4L2 code on a real kernel, with its virtual camera. Most of the checking is in in_guest/v4l2_test.cpp.
#include "tests/outside/support/guest.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(vivid_suite)

/// video0 is a webcam, video1 an output, and video2 the webcam's metadata.
struct VividGuest {
  VividGuest() {
    const Ended loaded = guest.run(
        "for module in $(cat /modules/video_order); do insmod /modules/$module.ko; done; "
        "insmod /modules/vivid.ko node_types=0x20101 num_inputs=1 input_types=0 num_outputs=1 "
        "output_types=1");
    BOOST_TEST_REQUIRE(loaded.status == 0, loaded.output);
  }

  LiveBench bench{"VK204-25"};
  Guest guest{bench};
};

BOOST_FIXTURE_TEST_CASE(the_cases_in_the_guest_pass, VividGuest) {
  const Ended ended = guest.run("firstpass-in-guest --report_level=short --color_output=no");
  BOOST_TEST(ended.status == 0, ended.output);
}

BOOST_FIXTURE_TEST_CASE(ports_lists_the_webcam_and_not_its_other_nodes, VividGuest) {
  Words cameras;
  for (const Json& port : Json::parse(guest.run("firstpass ports --json").output)) {
    if (port["kind"] == "camera") cameras.push_back(join({port["address"], port["description"]}, " | "));
  }
  BOOST_TEST(join(cameras) == "v4l2:/dev/video0 | vivid-000-vid-cap (video0)");
  BOOST_TEST(guest.run("test -c /dev/video2").status == 0);
}

BOOST_AUTO_TEST_SUITE_END()
