// ffmpeg feeds a `stream:` camera with a picture that we know.
#include <csignal>

#include <sys/stat.h>

#include "fixtures/camera/live_camera.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(ffmpeg_suite)

struct FfmpegCamera {
  /// A slope over every level. Its odd size makes the colour planes round up.
  FfmpegCamera() {
    BOOST_TEST_REQUIRE(::mkfifo(fifo.c_str(), 0600) == 0);
    for (int y = 0; y < scene.height; ++y) {
      for (int x = 0; x < scene.width; ++x) scene.row(y)[x] = low_byte(std::min(255, (x + y) / 3));
    }
    folder.write("scene.pgm",
                 fmt::format("P5 {} {} 255\n", scene.width, scene.height) + to_text(scene.pixels));
  }

  void start_ffmpeg(const std::string& options) {
    Words command{"ffmpeg", "-nostdin", "-loglevel", "error", "-y",
                  "-re",    "-loop",    "1",         "-i",    folder / "scene.pgm"};
    for (const std::string& word : split(options, ' ')) command.push_back(word);
    command.push_back(fifo);
    ffmpeg.emplace(command);
  }

  Image next() { return *camera.next_frame(Instant::clock::now() + 1min).value().image; }

  int worst_difference(const Image& picture) const {
    BOOST_TEST_REQUIRE((picture.width == scene.width && picture.height == scene.height));
    int worst = 0;
    for (std::size_t i = 0; i < scene.pixels.size(); ++i)
      worst = std::max(worst, std::abs(picture.pixels[i] - scene.pixels[i]));
    return worst;
  }

  /// One camera sees each ffmpeg start, and then die.
  void expect_scene(const std::string& options, int tolerance) {
    BOOST_TEST_CONTEXT(options) {
      start_ffmpeg(options);
      wait_until("ffmpeg's start",
                 [this] { return thrown_by([this] { camera.connect({}); }) == "nothing was thrown"; });
      camera.start_watching({});
      for (int i = 0; i < 5; ++i) BOOST_TEST(worst_difference(next()) <= tolerance);
      ffmpeg->signal(SIGKILL);
      BOOST_TEST(has(thrown_by<StationError>([this] {
                       for (;;) next();
                     }),
                     "no program writes pictures"));
    }
  }

  Folder folder;
  std::string fifo = folder / "camera";
  Image scene{641, 361};
  LiveCamera camera{fifo, stream_source(fifo)};
  std::optional<Process> ffmpeg;
};

BOOST_FIXTURE_TEST_CASE(yuv4mpeg2_arrives_in_each_layout_and_range, FfmpegCamera) {
  expect_scene("-pix_fmt gray -f yuv4mpegpipe", 0);
  // 256 levels pass through 220, and are rounded each way.
  for (const char* layout : {"yuv420p", "yuv422p", "yuv444p"})
    expect_scene(fmt::format("-pix_fmt {} -f yuv4mpegpipe", layout), 1);
  expect_scene("-pix_fmt yuvj420p -f yuv4mpegpipe", 0);
}

BOOST_FIXTURE_TEST_CASE(jpeg_frames_arrive_in_each_layout_with_restarts_and_between_boundaries,
                        FfmpegCamera) {
  constexpr int jpeg_loss = 4;
  for (const char* layout : {"yuvj420p", "yuvj422p", "yuvj444p"})
    expect_scene(fmt::format("-pix_fmt {} -q:v 2 -threads 1 -f mjpeg", layout), jpeg_loss);
  expect_scene("-pix_fmt yuvj420p -q:v 2 -threads 4 -thread_type slice -f mjpeg", jpeg_loss);
  expect_scene("-pix_fmt yuvj420p -q:v 2 -f mpjpeg", jpeg_loss);
}

BOOST_FIXTURE_TEST_CASE(ten_bits_a_pixel_are_refused, FfmpegCamera) {
  const auto refusal = [this] {
    return thrown_by<StationError>([this] {
      camera.connect({});
      camera.start_watching({});
      next();
    });
  };
  start_ffmpeg("-pix_fmt yuv420p10le -strict -1 -f yuv4mpegpipe");
  BOOST_TEST(has(refusal(), "its colours are \"420p10\""));
}

BOOST_AUTO_TEST_SUITE_END()
