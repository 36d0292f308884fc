// The editor's outline, form, completion and drafts.
#include "fixtures/base/text.hpp"
#include "sequences/steps/catalogue.hpp"
#include "station/engineering/reference.hpp"
#include "station/files/folders.hpp"
#include "station/gui/presenters/editor/completion.hpp"
#include "station/gui/presenters/editor/drafts.hpp"
#include "station/gui/presenters/editor/sequence_text.hpp"
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(editor_suite)

/// The text after typing into the form of its first step.
std::string after_typing(const std::string& text, const std::string& setting, const std::string& typed) {
  const gui::WrittenStep step = gui::written_steps(text).at(0);
  for (const Field& field : fields_of(step.kind)) {
    if (field.name != setting) continue;
    const gui::TextEdit edit = gui::edit_setting(text, step, field, typed);
    return std::string(text).replace(edit.start, edit.end - edit.start, edit.replacement);
  }
  return "no such setting";
}

/// The caret stands at the end.
std::string offered_after(const std::string& text) {
  return join(gui::complete_at(text, text.size()).words, " ") + " ";
}

BOOST_AUTO_TEST_CASE(the_outline_is_not_misled_by_comments_strings_or_an_open_brace) {
  const auto steps = gui::written_steps(
      "-- gpo_loop {}\nrecover {} --[[ keypad_loop {\n]] step { name = 'a } set_baud {' },\ndata_lock {");
  BOOST_TEST_REQUIRE(steps.size() == 3U);
  BOOST_TEST(steps[0].first_line == 2);
  BOOST_TEST(steps[1].title == "a } set_baud {");
  BOOST_TEST(steps[2].kind == "data_lock");
}

BOOST_AUTO_TEST_CASE(the_form_changes_adds_and_removes_a_setting_and_keeps_comments) {
  const std::string text = "one_wire_loop { -- why\n  min_c = 10, -- cold\n  max_c = 40, -- hot\n}";
  BOOST_TEST(after_typing(text, "max_c", "30") == replaced(text, "40", "30"));
  const std::string added = after_typing(text, "devices", "2");
  const std::string removed = after_typing(text, "min_c", "");
  for (const char* comment : {"-- why", "-- cold", "-- hot"})
    BOOST_TEST((contains(added, comment) && contains(removed, comment)), comment);
  BOOST_TEST(has(added, "devices = 2"));
  BOOST_TEST(!contains(removed, "min_c"));
  BOOST_TEST(after_typing("gpo_loop {}", "retries", "1") == "gpo_loop { retries = 1 }");
}

BOOST_AUTO_TEST_CASE(what_is_typed_into_the_form_stays_text) {
  BOOST_TEST(after_typing("gpo_loop {}", "name", R"(a" } -- \)") == R"(gpo_loop { name = "a\" } -- \\" })");
  BOOST_TEST(after_typing("gpo_loop {}", "retries", "1 }") == R"(gpo_loop { retries = "1 }" })");
}

BOOST_AUTO_TEST_CASE(completion_and_help_follow_the_place_and_the_model) {
  const auto in_steps = [](const std::string& model, const std::string& text) {
    return "return sequence { model = '" + model + "', steps = { " + text;
  };
  BOOST_TEST(has(offered_after(in_steps("VK204-25", "key")), "keypad_loop"));
  BOOST_TEST(has(offered_after(in_steps("VK204-25", "one_wire_loop { ma")), "max_c"));
  const std::string call = "step { run = function(ctx) ctx.unit:read_";
  BOOST_TEST(has(offered_after(in_steps("VK204-25", call)), "read_customer_data"));
  BOOST_TEST(!contains(offered_after(in_steps("VFD2041", call)), "read_customer_data"));
  BOOST_TEST(has(gui::help_at("keypad_loop {}", 3), "each key in turn"));
}

BOOST_AUTO_TEST_CASE(only_a_line_that_leaves_a_block_open_indents_the_next) {
  for (const char* line : {"steps = {", "step { run = function(ctx) -- }", "if ok then", "}, step {"})
    BOOST_TEST(gui::opens_block(line), line);
  for (const char* line : {"recover {},", "ctx:log('{')", "if ok then return end", "end },"})
    BOOST_TEST(!gui::opens_block(line), line);
}

BOOST_AUTO_TEST_CASE(a_shipped_file_opens_as_a_copy_and_a_draft_lasts_until_it_is_saved) {
  gui::Draft draft = gui::open_draft(shipped_sequences_folder() / "vk204-25.lua");
  BOOST_TEST(draft.path.parent_path() == own_sequences_folder());
  draft.text += "-- ñ\n";
  gui::keep_draft(draft);
  BOOST_TEST(gui::recover_draft().value().text == draft.text);
  draft.is_saved = true;
  gui::keep_draft(draft);
  BOOST_TEST(!gui::recover_draft());
}

BOOST_AUTO_TEST_SUITE_END()
