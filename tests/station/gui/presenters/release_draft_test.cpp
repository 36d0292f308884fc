// Where the editor puts the text of a release.
#include "reports/render/output_file.hpp"
#include "station/files/folders.hpp"
#include "station/gui/presenters/editor/drafts.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(release_draft_suite)

BOOST_AUTO_TEST_CASE(a_release_takes_the_place_of_its_own_file_and_names_what_differs_beside_it) {
  const Folder folder;
  const db::SequenceText text{
      "test", "1", {{"a.lua", "old"}, {"lib/same.lua", "1"}, {"lib/changed.lua", "2"}, {"gone.lua", "3"}}};
  const std::string file = folder.write("a.lua", "new");
  folder.write("lib/same.lua", "1");
  folder.write("lib/changed.lua", "22");
  const gui::ReleaseDraft opened = gui::draft_of_release(text, file);
  BOOST_TEST((opened.draft.path == file && opened.draft.text == "old" && !opened.draft.is_saved));
  BOOST_TEST(opened.differing_files == (Words{"lib/changed.lua", "gone.lua"}),
             boost::test_tools::per_element());
  BOOST_TEST(bytes_of_file(file) == "new");
}

BOOST_AUTO_TEST_CASE(saving_a_release_overwrites_no_other_text) {
  const std::filesystem::path own = own_sequences_folder() / "returned.lua";
  const auto draft_of = [](const std::string& text) {
    return gui::draft_of_release({"test", "1", {{"../returned.lua", text}}}, "/somewhere/other.lua").draft;
  };
  BOOST_TEST(draft_of("mine").path == own);
  std::filesystem::create_directories(own.parent_path());
  reports::write_file(own, "mine");
  BOOST_TEST((draft_of("mine").path == own && draft_of("mine").is_saved));
  BOOST_TEST(draft_of("theirs").path == own_sequences_folder() / "returned-2.lua");
  std::filesystem::remove(own);
}

BOOST_AUTO_TEST_SUITE_END()
