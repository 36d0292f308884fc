// Files that are whole or absent, and messages that help.
#include "fixtures/image/image_files.hpp"
#include "fixtures/vision/photo/upright.hpp"
#include "reports/layout/picture.hpp"
#include "tests/station/web/desk.hpp"

BOOST_FIXTURE_TEST_SUITE(whole_files_suite, DeskStation)

// A limit on a file's size fails a write as a full disk does.
BOOST_AUTO_TEST_CASE(an_export_that_does_not_fit_leaves_no_file) {
  test_units({"--count", "40"});
  std::filesystem::create_directory(folder / "out");
  for (const char* format : {"xlsx", "csv", "junit"}) {
    const Ended ended =
        run_firstpass({"export", "--format", format, "--out", folder / "out/x", "--db", database}, "",
                      {.file_size_limit = 40'000});
    BOOST_TEST(ended.status != 0, format);
    BOOST_TEST(has(ended.errors, "free space"));
    BOOST_TEST(std::filesystem::is_empty(folder / "out"));
  }
}

BOOST_AUTO_TEST_CASE(a_backup_clears_what_a_killed_one_has_left) {
  test_units({});
  Process gone({"true"});
  gone.wait();
  const std::string left = folder.write(fmt::format(".firstpass-backup.{}.part", gone.id()), "half");
  BOOST_TEST(run({"db", "backup", folder / "copy"}).status == 0);
  BOOST_TEST(!std::filesystem::exists(left));
}

BOOST_AUTO_TEST_CASE(an_order_that_loses_a_column_is_warned_of) {
  run({"order", "import", folder.write("a.csv", "order,model,quantity,baud\n7,VK204-25,3,9600")});
  BOOST_TEST(has(run({"order", "import", folder.write("b.csv", "order,model,quantity\n7,VK204-25,3")}).errors,
                 "order 7 loses baud"));
}

BOOST_AUTO_TEST_CASE(a_name_is_suggested_only_when_it_is_near) {
  BOOST_TEST(has(unknown_name("key", "autoscroll", {"contrast", "scroll"}), "'scroll'?"));
  BOOST_TEST(has(unknown_name("model", "vk204", {"AL204", "VK204-25-USB", "VK204-25"}), "'VK204-25'?"));
  BOOST_TEST(unknown_name("format", "atml", {"csv", "json"}) ==
             "unknown format 'atml'; choose from csv, json.");
  BOOST_TEST(!contains(unknown_name("command", "status", {"ports", "run"}), "did you mean"));
}

BOOST_AUTO_TEST_CASE(a_zero_byte_cuts_no_message_short) {
  BOOST_TEST(has(
      run_firstpass({"check", folder.write("s.lua", R"(return sequence { model = "VK\0X", steps = {} })")})
          .all(),
      "X'"));
}

BOOST_AUTO_TEST_CASE(numbered_names_sort_by_their_numbers) {
  for (const char* who : {"shift 10", "shift 9"}) test_units({"--operator", who});
  const std::string list = run({"report", "runs", "--sort", "operator", "--format", "csv"}).output;
  BOOST_TEST(list.find("shift 9") < list.find("shift 10"));
}

BOOST_AUTO_TEST_CASE(a_report_turns_a_phones_photograph_as_the_camera_reader_does) {
  using namespace std::string_literals;
  std::string file = to_text(encode_jpeg(Image(32, 16), 90));
  file.insert(2,
              "\xFF\xE1\x00\x22"
              "Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0"s);
  BOOST_TEST(vision::decode_upright(to_bytes(file)).width == 16);
  BOOST_TEST(reports::PictureReader().read(file).picture->width == 16);
}

BOOST_AUTO_TEST_SUITE_END()
