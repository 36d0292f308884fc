// `firstpass camera read`, on pictures that the test draws.
#include "fixtures/image/image_files.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/drawn_photo.hpp"
#include "tests/support/programs/controller.hpp"

struct PhotoOnDisk {
  std::string saved(const Image& image) const {
    const Bytes file = encode_jpeg(image, 85);
    return folder.write("photo.jpg", std::string(file.begin(), file.end()));
  }
  static Ended read(const std::string& path, Words words) {
    words.insert(words.begin(), {"camera", "read", path});
    return run_firstpass(words);
  }

  Folder folder;
  DrawnPhoto photo{.rows = {"Unit 42 ", "is good."}, .degrees = 12};
};

BOOST_FIXTURE_TEST_SUITE(camera_read_suite, PhotoOnDisk)

BOOST_AUTO_TEST_CASE(json_has_the_text_and_the_dots_and_corners_that_can_be_given_back) {
  const std::string path = saved(photo.image());
  const Ended found = read(path, {"--size", "8x2", "--json"});
  BOOST_TEST_REQUIRE(found.status == 0);
  const Json reading = Json::parse(found.output);
  BOOST_TEST(reading["text"] == Json(photo.rows));
  BOOST_TEST(reading["dots"] == Json(photo.dots()));
  BOOST_TEST((reading["dot_rows"] == 8 && reading["polarity"] == "light_on_dark" &&
              reading["origin"] == "lit_cells"));

  const std::string corners =
      fmt::format("{}", fmt::join(reading["corners"].get<std::vector<double>>(), ","));
  const Json again = Json::parse(read(path, {"--size", "8x2", "--corners", corners, "--json"}).output);
  BOOST_TEST((again["dots"] == reading["dots"] && again["origin"] == "corners"));
  BOOST_TEST(Json::parse(read(path, {"--size", "8x2", "--dot-rows", "7", "--json"}).output)["dots"].size() ==
             14U);
}

BOOST_AUTO_TEST_CASE(a_person_gets_the_text_the_dots_and_a_word_about_a_guess) {
  photo.rows = {" Ready  ", " to go  "};
  photo.bezel = photo.glass;
  const Ended ended = read(saved(photo.image()), {"--size", "8x2"});
  BOOST_TEST(ended.status == 0);
  BOOST_TEST(has(ended.output, "|Ready   |\n|to go   |\n\n####. ..... ..... ....# "));
  BOOST_TEST(has(ended.errors, "is a guess"));
}

BOOST_AUTO_TEST_CASE(a_picture_without_a_display_is_a_station_error) {
  const Ended ended = read(saved(Image(320, 240, 128)), {"--size", "20x4", "--json"});
  BOOST_TEST((ended.status == 3 && ended.output.empty()));
  BOOST_TEST(has(ended.errors, "no display was found"));
}

BOOST_AUTO_TEST_CASE(bad_files_and_options_are_named) {
  const auto refuses = [](const std::string& path, const Words& words, std::string_view cause) {
    const Ended ended = read(path, words);
    BOOST_TEST(ended.status == 2);
    BOOST_TEST(has(ended.errors, cause));
  };
  const std::string path = saved(photo.image());
  refuses(folder / "absent.jpg", {"--size", "8x2"}, "absent.jpg: cannot read the file");
  refuses(folder.path(), {"--size", "8x2"}, "this is a folder");
  refuses(folder.write("words.jpg", "words"), {"--size", "8x2"}, "neither a JPEG nor a PNG");
  refuses(folder.write("cut.jpg", bytes_of_file(path).substr(0, 2000)), {"--size", "8x2"},
          "cut.jpg: the JPEG picture cannot be read");
  refuses(path, {}, "--size is required");
  refuses(path, {"--size", "big"}, "such as 20x4");
  refuses(path, {"--size", "4x20"}, "from 8x1 to 40x4");
  refuses(path, {"--size", "8x2", "--dot-rows", "5"}, "7 or 8");
  refuses(path, {"--size", "8x2", "--corners", "1,2,3"}, "eight numbers");
  refuses(path, {"--size", "8x2", "--corners", "0,0,9,0,9,9,0,nan"}, "eight numbers");
  refuses(path, {"--size", "8x2", "--corners", "-20,0,90,0,90,90,0,90"}, "outside the picture");
}

BOOST_AUTO_TEST_SUITE_END()
