// Runs inside the guest, against the nodes that vivid_test.cpp has made there.
#include <algorithm>

#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/ioctl.h>

#include "fixtures/camera/live_camera.hpp"
#include "fixtures/camera/v4l2_source.hpp"
#include "fixtures/link/posix/device_file.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(v4l2_suite)

const std::string webcam = "/dev/video0";

/// Another program that has the webcam open.
class Bystander {
 public:
  bool ask(unsigned long request, void* argument) const {
    return ::ioctl(file_.descriptor(), request, argument) == 0;
  }

  void set(const std::string& name, int value = 1) const {
    v4l2_control control{id_of(name), value};
    BOOST_TEST_REQUIRE(ask(VIDIOC_S_CTRL, &control), name);
  }

  int get(const std::string& name) const {
    v4l2_control control{id_of(name), 0};
    BOOST_TEST_REQUIRE(ask(VIDIOC_G_CTRL, &control), name);
    return control.value;
  }

  void choose(const std::string& menu, const std::string& item) const {
    for (v4l2_querymenu entry{.id = id_of(menu)}; ask(VIDIOC_QUERYMENU, &entry); ++entry.index) {
      if (reinterpret_cast<const char*>(entry.name) == item) return set(menu, static_cast<int>(entry.index));
    }
    BOOST_FAIL("vivid has no " + item);
  }

 private:
  std::uint32_t id_of(const std::string& name) const {
    v4l2_queryctrl control{.id = V4L2_CTRL_FLAG_NEXT_CTRL};
    for (; ask(VIDIOC_QUERYCTRL, &control); control.id |= V4L2_CTRL_FLAG_NEXT_CTRL) {
      if (reinterpret_cast<const char*>(control.name) == name) return control.id;
    }
    throw std::runtime_error("vivid has no control " + name);
  }

  DeviceFile file_{::open(webcam.c_str(), O_RDWR)};
};

/// The emulated processor has to draw each frame too.
constexpr PictureSize small_size{320, 180};

struct Webcam {
  explicit Webcam(CameraSettings settings = {.mode = {small_size, PixelFormat::yuyv}},
                  const std::string& path = webcam)
      : camera(path, v4l2_source(path, settings)) {}

  Image first_picture() {
    camera.connect({});
    camera.start_watching({});
    return next();
  }
  Image next() { return *camera.next_frame(Instant::clock::now() + 1min).value().image; }
  std::string error_after_the_kept_frames() {
    return thrown_by<StationError>([this] {
      for (std::size_t i = 0; i <= most_waiting_frames; ++i) next();
    });
  }

  LiveCamera camera;
};

/// vivid's own full range is from 1 to 254. The limited one, unexpanded, would be from 16 to 235.
bool is_chequered(const Image& picture) {
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      const bool is_white = (x / 16 + y / 16) % 2 == 0;
      if (is_white ? picture.row(y)[x] < 254 : picture.row(y)[x] > 1) return false;
    }
  }
  return true;
}

struct Chequers {
  Chequers() {
    Bystander().choose("Test Pattern", "16x16 Checkers");
    Bystander().choose("OSD Text Mode", "None");
  }
};

BOOST_FIXTURE_TEST_CASE(every_pixel_arrives_in_the_full_range_at_the_usual_size_and_at_a_given_one,
                        Chequers) {
  const Image usual = Webcam(CameraSettings()).first_picture();
  BOOST_TEST((usual.width == 1280 && usual.height == 720));
  BOOST_TEST(is_chequered(usual), hex(ByteView(usual.pixels).first(40)));
  for (const char* range : {"Limited Range", "Full Range", "Default"}) {
    Bystander().choose("Quantization", range);
    for (const PixelFormat format : {PixelFormat::grey, PixelFormat::yuyv}) {
      const Image small = Webcam({.mode = {small_size, format}}).first_picture();
      BOOST_TEST((small.width == 320 && is_chequered(small)), range << hex(ByteView(small.pixels).first(40)));
    }
  }
  BOOST_TEST(has(thrown_by([] {
                   Webcam({.mode = {PictureSize{333, 222}}}).first_picture();
                 }),
                 "one of 320x180, 640x360"));
}

BOOST_AUTO_TEST_CASE(the_gain_is_held_and_put_back) {
  const Bystander other;
  BOOST_TEST_REQUIRE(other.get("Gain, Automatic") == 1);
  {
    Webcam held;
    held.first_picture();
    BOOST_TEST(other.get("Gain, Automatic") == 0);
    BOOST_TEST(!held.camera.lengthen_exposure());
  }
  BOOST_TEST(other.get("Gain, Automatic") == 1);
  BOOST_TEST(has(thrown_by([] {
                   Webcam({{small_size}, {.exposure = 10ms}}).first_picture();
                 }),
                 "does not take camera_exposure"));
}

BOOST_FIXTURE_TEST_CASE(an_unplug_is_an_error_and_the_next_run_opens_the_camera_again, Chequers) {
  Webcam one;
  one.first_picture();
  // vivid comes back only when nobody has it open, so this also shows that the lost node is closed.
  Bystander().set("Disconnect");
  BOOST_TEST(has(one.error_after_the_kept_frames(), "the camera /dev/video0 is gone"));
  BOOST_TEST(is_chequered(one.first_picture()));
}

BOOST_FIXTURE_TEST_CASE(a_flagged_frame_is_passed_over_and_a_failed_stream_is_started_again, Chequers) {
  Webcam one;
  one.first_picture();
  Bystander().set("Inject V4L2_BUF_FLAG_ERROR");
  one.camera.start_watching({});
  for (int i = 0; i < 5; ++i) BOOST_TEST(is_chequered(one.next()));
  Bystander().set("Inject Fatal Streaming Error");
  BOOST_TEST(has(one.error_after_the_kept_frames(), "has failed (Input/output error)"));
  Bystander().set("Inject VIDIOC_STREAMON Error");
  BOOST_TEST(has(thrown_by<StationError>([&] { one.first_picture(); }), "has failed"));
  BOOST_TEST(is_chequered(one.first_picture()));
}

BOOST_FIXTURE_TEST_CASE(a_camera_that_falls_silent_is_an_error, Chequers) {
  Webcam one;
  one.first_picture();
  Bystander().set("Percentage of Dropped Buffers", 100);
  BOOST_TEST(has(one.error_after_the_kept_frames(), "sends no pictures"));
  Bystander().set("Percentage of Dropped Buffers", 0);
  BOOST_TEST(is_chequered(one.first_picture()));
}

BOOST_AUTO_TEST_CASE(other_nodes_and_a_camera_in_use_are_refused) {
  const auto refusal_of = [](const std::string& path) {
    return thrown_by<StationError>([&] { Webcam({}, path).first_picture(); });
  };
  BOOST_TEST(has(refusal_of("/dev/video1"), "gives no pictures"));
  BOOST_TEST(has(refusal_of("/dev/video2"), "gives no pictures"));
  BOOST_TEST(has(refusal_of("/dev/video9"), "does not exist"));
  const Bystander viewer;
  v4l2_requestbuffers request{.count = 2, .type = V4L2_BUF_TYPE_VIDEO_CAPTURE, .memory = V4L2_MEMORY_MMAP};
  BOOST_TEST_REQUIRE(viewer.ask(VIDIOC_REQBUFS, &request));
  BOOST_TEST(has(refusal_of(webcam), "is busy: close the other program"));
}

BOOST_AUTO_TEST_SUITE_END()
