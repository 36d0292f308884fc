#include "station/gui/bench/bench_view.hpp"

#include <map>

#include "fixtures/base/text.hpp"
#include "reports/documents/charts.hpp"
#include "station/gui/bench/camera_dialog.hpp"
#include "station/gui/bench/tile_view.hpp"

namespace firstpass::gui {

BenchView::BenchView(wxWindow* parent, Workplace& workplace, KeyEntry& entry, Window window)
    : Surface(
          parent, [this](Painter& painter, Area area) { paint(painter, area); }, true),
      workplace_(workplace),
      presenter_(workplace.bench()),
      entry_(entry),
      window_(std::move(window)) {}

std::vector<BenchView::Command> BenchView::commands() {
  if (keeps_enlarged()) return {{WXK_ESCAPE, "Esc", tr("Close the picture"), [this] { enlarged_.close(); }}};
  std::vector<Command> list{{WXK_ESCAPE, "Esc", tr("Stop all"), [this] { presenter_.stop_all(); }},
                            {WXK_F2, "F2", tr("Product, order, operator"), window_.change_job}};
  if (presenter_.has_doubted_tile())
    list.push_back({WXK_F12, "F12", tr("Same unit"), [this] { presenter_.confirm_same_unit(); }});
  list.push_back({WXK_F4, "F4", tr("Stop slot"), [this] { presenter_.stop_selected(); }});
  list.push_back({WXK_F5, "F5", tr("Jig checked"), [this] { presenter_.unblock(); }});
  if (presenter_.station().slot(presenter_.selected()).plan().has_camera())
    list.push_back({WXK_F3, "F3", tr("Camera"), [this] { CallAfter([this] { open_camera(); }); }});
  if (presenter_.station().bench().label)
    list.push_back({WXK_F6, "F6", tr("Reprint label"), [this] { presenter_.reprint(); }});
  if (presenter_.station().records_lots())
    list.push_back({WXK_F9, "F9", tr("New lot"), [this] { workplace_.forget_lots(); }});
  if (const auto& backlog = presenter_.backlog(); backlog && !backlog->problem.empty())
    list.push_back({WXK_F8, "F8", tr("Line's problem"),
                    [this, problem = backlog->problem] { presenter_.say(problem); }});
  if (presenter_.station().slot(1).can_simulate_operator()) {
    list.push_back(
        {WXK_F7, "F7",
         presenter_.operator_is_simulated() ? tr("Answer the prompts myself") : tr("Simulate the operator"),
         [this] { presenter_.simulate_operator(!presenter_.operator_is_simulated()); }});
  }
  return list;
}

void BenchView::open_camera() {
  if (!show_camera(this, presenter_.station(), presenter_.selected()))
    presenter_.say(tr("Wait until this slot's test has ended, then open its camera."));
}

bool BenchView::press(int key_code) {
  if (key_code != WXK_ESCAPE) enlarged_.close();
  const std::map<int, int> moves{{WXK_LEFT, -1}, {WXK_RIGHT, 1}, {WXK_UP, -columns()}, {WXK_DOWN, columns()}};
  if (moves.contains(key_code)) return presenter_.move_selection(moves.at(key_code)), true;
  for (const Command& command : commands()) {
    if (command.key_code == key_code) return command.action(), true;
  }
  return false;
}

int BenchView::columns() const {
  const int slots = presenter_.slot_count();
  if (slots <= 2) return slots;
  return slots <= 4 ? 2 : (slots <= 9 ? 3 : 4);
}

void BenchView::paint(Painter& painter, Area area) {
  painter.fill(area, palette().backdrop);
  paint_keys(painter, area.take_bottom(30));
  paint_shift(painter, area.take_bottom(46));
  paint_banner(painter, area);
  if (keeps_enlarged())
    return enlarged_.paint(painter, area.inset(9), presenter_.tile(enlarged_.slot()),
                           presenter_.face(enlarged_.slot()));
  paint_tiles(painter, area.inset(4));
  // The click that brings the window back must do nothing else.
  if (!presenter_.hears()) painter.on_click({0, 0, area.width, area.y + area.height}, [this] { SetFocus(); });
}

void BenchView::paint_banner(Painter& painter, Area& area) {
  if (const Message trial = presenter_.study_prompt(); !trial.empty()) {
    const Area strip = area.take_top(area.height * 0.13).inset(9);
    painter.fill(strip, palette().golden, 8);
    painter.paragraph(strip.inset(6), translate_message(trial), {34, *wxWHITE, true, 0.5});
  }
  const std::string text = translate_message(presenter_.banner());
  if (text.empty()) return;
  const Area band = area.take_top(area.height * 0.2).inset(9);
  painter.fill(band, palette().error, 8);
  painter.paragraph(band.inset(8), "⚠ " + text, {42, *wxBLACK, true, 0.5});
}

bool BenchView::keeps_enlarged() {
  for (int slot = 1; slot <= presenter_.slot_count(); ++slot) enlarged_.yield_to(presenter_.tile(slot));
  if (enlarged_.slot() != 0 && !presenter_.tile(enlarged_.slot()).picture) enlarged_.close();
  return enlarged_.slot() != 0;
}

void BenchView::paint_tiles(Painter& painter, const Area& area) {
  const int rows = (presenter_.slot_count() + columns() - 1) / columns();
  const double width = area.width / columns();
  const double height = area.height / rows;
  for (int slot = 1; slot <= presenter_.slot_count(); ++slot) {
    const Tile& tile = presenter_.tile(slot);
    const int row = (slot - 1) / columns();
    const Area place =
        Area{area.x + width * ((slot - 1) % columns()), area.y + height * row, width, height}.inset(5);
    const sim::Rig* rig = presenter_.station().slot(slot).rig();
    painter.on_click(place, [this, slot] { presenter_.select(slot); });
    paint_tile(
        painter, place,
        {slot, tile, presenter_.face(slot), presenter_.slot_count() > 1 && slot == presenter_.selected(),
         slot == presenter_.next_slot(), presenter_.needs_labels(),
         tile.prompt && slot == presenter_.asking_slot(), entry_.text(),
         rig != nullptr && tile.is_testing() ? std::optional(rig->glance()) : std::nullopt,
         pictures_.of(tile.prompt), [this, slot](const std::string& text) { presenter_.answer(slot, text); },
         [this] { presenter_.start_next("", std::chrono::steady_clock::now()); },
         [this, slot] { presenter_.confirm_same_unit(slot); },
         [this](const std::string& text) { entry_.propose(text); }, verdict_pictures_[slot],
         [this, slot] {
           presenter_.select(slot);
           enlarged_.open(slot);
         }});
  }
}

void BenchView::paint_shift(Painter& painter, Area row) {
  const Palette& colours = palette();
  const Shift& shift = presenter_.shift();
  const bool is_typing_label = !entry_.text().empty() && presenter_.asking_slot() == 0;
  const std::string message = is_typing_label ? tr("Label: {}", entry_.text() + "_") : presenter_.hint();
  painter.fill(row, message.empty() ? colours.card : colours.error);
  row.take_left(14);
  paint_own_keys(painter, row);
  if (!message.empty()) return painter.paragraph(row, message, {21, *wxBLACK, true, 0, 0.5});
  const auto figure = [&](const std::string& name, const std::string& value, double width,
                          const wxColour& colour) {
    Area place =
        row.take_left(std::min(row.width, std::max(width, painter.width_of(name, {11.5, colour}) + 2)), 18)
            .inset(1);
    place.take_top(2);
    painter.line(place.take_top(15), name, {11.5, colours.faint});
    painter.line(place, value, {19, colour, true});
  };
  const std::optional<double> pace = shift.units_an_hour();
  figure(tr("Units this shift"), reports::count_text(shift.yield().units), 90, colours.ink);
  figure(tr("Passed"), reports::count_text(shift.yield().passed_last), 70, colours.ink);
  figure(tr("First-pass yield"), reports::percent(shift.yield().first_pass()), 95, colours.ink);
  figure(tr("Units an hour"), pace ? fmt::format("{:.0f}", *pace) : "–", 85, colours.ink);
  if (const auto& backlog = presenter_.backlog()) {
    const bool in_trouble = !backlog->problem.empty();
    figure(in_trouble ? tr("Line: not in step, waiting to send") : tr("Line: waiting to send"),
           reports::count_text(backlog->records), 90, in_trouble ? colours.bad_ink : colours.ink);
  }
  std::vector<std::string> failures;
  for (const reports::Tally& failure : shift.top_failures())
    failures.push_back(fmt::format("{} ×{}", translated(failure.name), failure.count));
  figure(tr("Top failures"), failures.empty() ? "–" : join(failures, "  ·  "), row.width - 14, colours.ink);
}

void BenchView::paint_own_keys(Painter& painter, Area& row) {
  const Lettering lettering{12.5,
                            entry_.text().empty() && presenter_.hint().empty() ? palette().faint : *wxBLACK};
  const std::array<Command, 3> keys{
      {{0, "Ctrl+O", tr("Sign out"), window_.sign_out},
       {0, "Ctrl+L", language_after(language_in_use()).name, window_.next_language},
       {0, "F10", window_.has_sounds() ? tr("Sounds off") : tr("Sounds on"), window_.toggle_sounds}}};
  for (const Command& key : keys) {
    Area place = row.take_right(painter.width_of_key(key.cap, key.meaning, lettering) + 4);
    painter.key(place, key.cap, key.meaning, lettering, key.action);
  }
}

void BenchView::paint_keys(Painter& painter, Area row) {
  painter.fill(row, palette().bar);
  row.take_left(14);
  std::vector<Command> keys = commands();
  if (presenter_.slot_count() > 1 && enlarged_.slot() == 0)
    keys.push_back({0, "← →", tr("Choose slot"), nullptr});
  Lettering lettering{12.5, {0xD5, 0xDC, 0xE5}};
  double width = 1;
  for (const Command& key : keys) width += painter.width_of_key(key.cap, key.meaning, lettering);
  lettering.size *= std::min(1.0, row.width / width);
  for (Command& key : keys) painter.key(row, key.cap, key.meaning, lettering, std::move(key.action));
}

}  // namespace firstpass::gui
