// The start-up screen and the custom characters. The camera compares what the unit started with and the same
// drawn anew, so that no font is needed.
#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/actions/glass.hpp"
#include "sequences/actions/questions.hpp"
#include "sequences/actions/saved_settings.hpp"
#include "sequences/steps/provisioning/serials.hpp"
#include "sequences/steps/provisioning/settings/setting_groups.hpp"
#include "sequences/steps/provisioning/write_identity.hpp"

namespace firstpass {
namespace {

using Glyphs = std::vector<Glyph>;
constexpr int bank_count = 4;

/// Throws BadInput.
Glyphs glyphs_in(const Value& list) {
  if (!list.keys.empty() || list.items.empty() || list.items.size() > CustomCharacters().size())
    throw BadInput("give a list of 1 to 8 characters");
  Glyphs glyphs;
  for (const Value& character : list.items) {
    const auto is_line = [](const Value& line) {
      return line.string.size() == dots_across && line.string.find_first_not_of("#.") == std::string::npos;
    };
    if (character.items.size() < 7 || character.items.size() > 8 ||
        !std::ranges::all_of(character.items, is_line))
      throw BadInput(
          fmt::format("character {} must be a list of 7 or 8 lines such as \"..#..\", each with 5 of # and .",
                      glyphs.size()));
    Glyph& glyph = glyphs.emplace_back();
    for (std::size_t line = 0; line < character.items.size(); ++line) {
      for (const char dot : character.items[line].string)
        glyph.at(line) = low_byte(glyph.at(line) << 1 | (dot == '#' ? 1 : 0));
    }
  }
  return glyphs;
}

CustomCharacters as_custom(const Glyphs& glyphs) {
  CustomCharacters custom{};
  std::ranges::copy(glyphs, custom.begin());
  return custom;
}

bool operator_sees(StepApi& run, const std::string& what, const Prompt& prompt, const Bytes& cells,
                   const Glyphs& glyphs) {
  run.display.barrier();
  run.dialogue.show(
      {.view = Guide::View::screen, .screen = DotScreen::of(run.model, cells, as_custom(glyphs))});
  return operator_agrees(run, what, prompt);
}

Proof have_screen_read(StepApi& run, const Bytes& cells, const Glyphs& glyphs, bool sets_brightness) {
  // The proof of the brightness needs the level at which the unit started.
  if (run.unit.has_own_settings) sets_brightness ? switch_glass_on(run) : make_glass_readable(run);
  hide_cursors(run);
  const std::string text = to_text(cells);
  const bool has_own_characters = std::ranges::any_of(cells, [](Byte code) { return code < 8; });
  std::vector<std::string> lines;
  for (std::size_t at = 0; at < text.size(); at += run.model.columns)
    lines.push_back(trimmed(text.substr(at, run.model.columns)));
  const Prompt prompt{.text = has_own_characters
                                  ? phrase("Is the start-up screen as in this picture?")
                                  : phrase("Does the start-up screen read \"{}\"?", join(lines, " / ")),
                      .topic = Topic::screen_as_shown,
                      .accept = phrase("It reads so"),
                      .reject = phrase("The start-up screen is wrong")};
  if (!operator_sees(run, "start-up screen", prompt, cells, glyphs))
    throw UnitFault("not saved",
                    phrase("the start-up screen was lost in a power cycle: replace the controller"));
  return Proof::verified("the operator saw it after a power cycle");
}

Proof have_screen_compared(StepApi& run, const Bytes& cells) {
  // A character in the last cell may scroll the screen, and scrolling has a proof of its own.
  const bool stops_scrolling = cells.back() != ' ';
  Proof proof = prove_by_camera(run, phrase("the start-up screen"), [&](Sitting& sitting) {
    light_for_proof(run);
    hide_cursors(run);
    return sitting.compare_with([&] {
      if (stops_scrolling) run.display.send(Op::scroll_off);
      draw_cells(run, cells);
    });
  });
  const auto saves_scroll = [](const Step& step) { return step.settings["scroll"].is_set(); };
  if (stops_scrolling && std::ranges::any_of(run.sequence().steps, saves_scroll)) restart_quietly(run);
  return proof;
}

void provision_startup_screen(StepApi& run, const Value& settings) {
  std::vector<std::string> rows;
  for (const Value& row : settings["startup_screen"].items)
    rows.push_back(Pattern(row.string).expand([&](const std::string& name) { return run.field(name); }));
  const Bytes cells = cells_for(run.model, rows);
  const Glyphs glyphs =
      settings["startup_characters"].is_set() ? glyphs_in(settings["startup_characters"]) : Glyphs();
  save_setting(
      run, {Op::save_startup_screen, {cells}},
      [cells, glyphs, sets_brightness = settings["brightness"].is_set()](StepApi& later) {
        return camera_for_glass(later) != nullptr ? have_screen_compared(later, cells)
                                                  : have_screen_read(later, cells, glyphs, sets_brightness);
      },
      ProofTurn::screen);
}

Proof prove_characters(StepApi& run, int bank, const Glyphs& glyphs) {
  Bytes cells(run.model.cells(), ' ');
  for (std::size_t code = 0; code < glyphs.size(); ++code) cells[code] = low_byte(code);
  const auto show_saved = [&] {
    hide_cursors(run);
    if (run.model.has(Op::load_bank)) run.display.send(Op::load_bank, {bank});
    draw_cells(run, cells);
  };
  if (camera_for_glass(run) == nullptr) {
    if (run.unit.has_own_settings) switch_glass_on(run);
    show_saved();
    const Prompt prompt{.text = phrase("Are the characters as in this picture?"),
                        .topic = Topic::screen_as_shown,
                        .accept = phrase("They are"),
                        .reject = phrase("A character is wrong")};
    if (!operator_sees(run, "custom characters", prompt, cells, glyphs))
      throw not_saved(phrase("the custom characters"));
    return Proof::verified("the operator saw them after a power cycle");
  }
  return prove_by_camera(run, phrase("the custom characters"), [&](Sitting& sitting) {
    light_for_proof(run);
    show_saved();
    return sitting.compare_with([&] {
      for (std::int64_t code = 0; const Glyph& glyph : glyphs)
        run.display.send(Op::define_character, {code++, Bytes(glyph.begin(), glyph.end())});
    });
  });
}

/// Bank 0 holds those of the start-up screen.
std::string key_of_bank(int bank) { return bank == 0 ? "startup_characters" : fmt::format("bank_{}", bank); }

void provision_characters(StepApi& run, int bank, const Glyphs& glyphs) {
  std::vector<std::string> words;
  for (const Glyph& glyph : glyphs) words.push_back(hex(glyph));
  run.will_write(
      key_of_bank(bank), join(words, "; "),
      [bank, glyphs](StepApi& later) { return prove_characters(later, bank, glyphs); },
      ProofTurn::characters);
  for (std::int64_t code = 0; const Glyph& glyph : glyphs) {
    const Bytes lines(glyph.begin(), glyph.end());
    bank == 0 ? run.display.send(Op::save_startup_character, {code++, lines})
              : run.display.send(Op::save_character, {bank, code++, lines});
  }
}

void save_screen_settings(StepApi& run, const Value& settings) {
  if (settings["startup_screen"].is_set()) provision_startup_screen(run, settings);
  for (int bank = 0; bank <= bank_count; ++bank) {
    if (const Value& list = settings[key_of_bank(bank)]; list.is_set())
      provision_characters(run, bank, glyphs_in(list));
  }
}

void review_startup_screen(Review& review, const Value& rows) {
  const std::string key = "startup_screen";
  const auto defined = std::ssize(review.settings["startup_characters"].items);
  if (std::ssize(rows.items) > review.model.rows)
    review.error(key, fmt::format("the {} has {} rows, not {}", review.model.id(), review.model.rows,
                                  rows.items.size()));
  for (const Value& row : rows.items) {
    std::string pattern = row.string;
    for (char& code : pattern) {
      if (static_cast<Byte>(code) >= 8) continue;
      if (code >= defined)
        review.error(key, fmt::format("it shows the character \\{}, which startup_characters does not give",
                                      int{code}));
      code = '#';
    }
    const std::string text = review.longest(key, pattern, longest_serial(review)).value_or("");
    if (!is_printable_ascii(text))
      review.error(key, fmt::format("\"{:.40}\" has characters that the display lacks; use ASCII", text));
    if (std::ssize(text) > review.model.columns)
      review.error(key, fmt::format("\"{:.40}\" has {} characters, and a row holds {}", text, text.size(),
                                    review.model.columns));
  }
}

void review_screen_settings(Review& review) {
  require_command(review, "startup_screen", Op::save_startup_screen);
  if (review.settings["startup_screen"].is_set())
    review_startup_screen(review, review.settings["startup_screen"]);
  for (int bank = 0; bank <= bank_count; ++bank) {
    const std::string key = key_of_bank(bank);
    require_command(review, key, bank == 0 ? Op::save_startup_character : Op::save_character);
    try {
      if (review.settings[key].is_set()) glyphs_in(review.settings[key]);
    } catch (const BadInput& problem) {
      review.error(key, key + ": " + problem.what());
    }
  }
}

}  // namespace

SettingGroup screen_settings() {
  Fields fields{{.name = "startup_screen",
                 .type = FieldType::pattern_list,
                 .help = "One string a row. Fields such as `{serial}` expand, and `\\0` to `\\7` are the "
                         "start-up characters."},
                {.name = "startup_characters",
                 .type = FieldType::table,
                 .help = "Up to 8 characters, each a list of 7 or 8 lines such as `\"..#..\"`."}};
  for (const auto& [key, holds] : {std::pair{"bank_1", "horizontal bars"},
                                   {"bank_2", "vertical bars"},
                                   {"bank_3", "medium digits"},
                                   {"bank_4", "large digits"}})
    fields.push_back({.name = key,
                      .type = FieldType::table,
                      .help = fmt::format("Likewise, in place of the characters for {}.", holds)});
  return {fields, review_screen_settings, save_screen_settings};
}

}  // namespace firstpass
