// Attachments in a unit's history, in exports and as files, read back by other people's programs.
#include <set>

#include "reports/layout/picture.hpp"
#include "station/quality/report_source.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/attached_files.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(attachments_suite)

struct AttachingBench {
  void attach(const std::string& body, const std::string& keys = {}) {
    const db::RunRecord run =
        bench.test(sequence_of(custom(body, "name = 'look', " + keys)), {.label = "L1"});
    BOOST_TEST_REQUIRE(verdict_of(run) == "pass");
  }
  std::string history(const std::string& format) { return source.unit("L1").as(format); }

  const std::string jpeg = plain_jpeg(90, 30, {200, 0, 0});
  Folder folder;
  SimBench bench{folder / "db"};
  ReportSource source{folder / "db", Badge::sign_in(bench.store, "QA")};
};

BOOST_FIXTURE_TEST_CASE(a_history_shows_pictures_and_lists_other_files, AttachingBench) {
  attach(attaching("<b>.jpg", jpeg) + attaching("dots.bin", small_png()) + attaching("log.txt", "abc"));
  for (const char* line : {"Attached by look\n<b>.jpg (image/jpeg, ", "log.txt (text/plain, 3 bytes)"})
    BOOST_TEST(has(history("text"), line));

  const std::string html = history("html");
  for (const auto& [type, file] : {std::pair{"jpeg", jpeg}, {"png", small_png()}}) {
    const std::string encoded = run_program({"base64", "-w0", folder.write("file", file)}).output;
    BOOST_TEST(has(html, fmt::format("<img src=\"data:image/{};base64,{}\"", type, encoded)));
  }
  BOOST_TEST(!contains(html, "<b>"));

  BOOST_TEST(run_program({"pdfimages", "-all", folder.write("r.pdf", history("pdf")), folder / "in"}).all() ==
             "");
  BOOST_TEST((bytes_of_file(folder / "in-000.jpg") == jpeg));
  BOOST_TEST(std::filesystem::exists(folder / "in-001.png"));

  const Json listed = Json::parse(history("json"))["runs"][0]["attachments"][2];
  BOOST_TEST((listed["name"] == "log.txt" && listed["size"] == 3 && listed["step"] == 1));
  BOOST_TEST(listed["sha256"] == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

BOOST_FIXTURE_TEST_CASE(markup_and_damaged_or_vast_pictures_are_only_listed, AttachingBench) {
  const std::string markup = "<svg onload='x'/>";
  attach(attaching("a.svg", markup) + attaching("b.png", markup) + attaching("vast.png", vast_png()) +
         attaching("cut.jpg", jpeg.substr(0, jpeg.size() - 20)) +
         attaching("cut.png", small_png().substr(0, 45)));
  const std::string html = history("html");
  BOOST_TEST((!contains(html, "<img") && !contains(html, "<svg")));
  BOOST_TEST(has(html, "30000 × 30000 pixels are too many"));
  BOOST_TEST(has(html, "cut.png (image/png, 45 bytes) is not shown: the picture is damaged"));
  BOOST_TEST(has(run_program({"pdftotext", folder.write("r.pdf", history("pdf")), "-"}).output, "cut.jpg"));
}

BOOST_AUTO_TEST_CASE(a_reader_gives_colours_on_white_until_its_pixels_are_used_up) {
  reports::PictureReader reader(5);
  const std::vector<std::uint32_t> red_and_white{0xFFFF0000, 0xFFFFFFFF};
  for (int time = 0; time < 2; ++time) BOOST_TEST(reader.read(small_png()).picture->pixels == red_and_white);
  BOOST_TEST(reader.read(small_png()).problem == "there are too many pictures");
}

BOOST_FIXTURE_TEST_CASE(openhtf_has_each_attempts_attachments_in_its_phase, AttachingBench) {
  attach("ctx:attach('a.txt', 'abc') if ctx.attempt == 1 then ctx:attach('a.txt', '') return false end",
         "retries = 1,");
  source.export_runs("openhtf", {}, folder / "out");
  const Json phases =
      Json::parse(bytes_of_file(*std::filesystem::directory_iterator(folder / "out")))["phases"];
  const Json abc{
      {"mimetype", "text/plain"}, {"sha1", "a9993e364706816aba3e25717850c26c9cd0d89d"}, {"data", "YWJj"}};
  BOOST_TEST(phases[0]["attachments"]["a.txt"] == abc);
  BOOST_TEST(phases[0]["attachments"]["a-2.txt"]["sha1"] == "da39a3ee5e6b4b0d3255bfef95601890afd80709");
  BOOST_TEST(phases[1]["attachments"].size() == 1U);
}

BOOST_FIXTURE_TEST_CASE(every_file_is_saved_inside_the_folder_whatever_its_name, AttachingBench) {
  const auto save = [this](const std::string& out) {
    return run_firstpass({"attachments", "L1", "--out", out, "--db", folder / "db"});
  };
  attach("");
  BOOST_TEST(has(save(folder / "out").errors, "L1 has no attachments"));
  BOOST_TEST(!std::filesystem::exists(folder / "out"));
  attach(attaching("glass.jpg", jpeg) + attaching("../../up", "1") + attaching("..", "2") +
         attaching(std::string(50, '/') + "." + std::string(49, '?'), "3"));
  attach(attaching("glass.jpg", "4"));
  const Ended saved = save(folder / "out");
  BOOST_TEST((saved.status == 0 && contains(saved.output, ".1.glass.jpg\n")), saved.all());
  std::set<std::string> contents;
  for (const auto& file : std::filesystem::directory_iterator(folder / "out"))
    contents.insert(bytes_of_file(file));
  BOOST_TEST((contents == std::set<std::string>{jpeg, "1", "2", "3", "4"}));
  BOOST_TEST(save(folder / "out").output == saved.output);
  BOOST_TEST(has(save(folder / "db").errors, "is not one"));
  BOOST_TEST(has(save(folder / "no/such").errors, "cannot make the folder"));
}

BOOST_AUTO_TEST_CASE(the_result_event_names_them_without_their_bytes) {
  const Folder folder;
  const std::string file = folder.write("s.lua", sequence_of(custom(attaching("log.txt", "private"))));
  const Ended ended = run_firstpass({"run", file, "--sim", "--fast", "--json", "--db", folder / "db"});
  BOOST_TEST(events_in(ended.output, "result").at(0)["attachments"][0]["name"] == "log.txt");
  BOOST_TEST(!contains(ended.output, "private"));
}

BOOST_AUTO_TEST_SUITE_END()
