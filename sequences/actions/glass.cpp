#include "sequences/actions/glass.hpp"

#include "db/values/text.hpp"
#include "fixtures/base/problems.hpp"

namespace firstpass {
namespace {

bool may_be_dark_lcd(const StepApi& run) {
  return run.model.glass == Glass::lcd && run.unit.has_own_settings;
}

}  // namespace

void switch_glass_on(StepApi& run) {
  run.display.send(Op::display_on, {0});
  if (may_be_dark_lcd(run)) run.display.send(Op::set_contrast, {factory_contrast});
}

void make_glass_readable(StepApi& run) {
  switch_glass_on(run);
  if (may_be_dark_lcd(run)) run.display.send(Op::set_backlight, {brightness_level(run.model, 100)});
}

void set_brightness(StepApi& run, int percent) {
  run.display.send(brightness_op(run.model), {brightness_level(run.model, percent)});
}

void hide_cursors(StepApi& run) {
  for (const Op op : {Op::underline_off, Op::block_cursor_off}) run.display.send(op);
}

void blank_screen(StepApi& run) {
  make_glass_readable(run);
  for (const Op op : {Op::scroll_off, Op::underline_off, Op::block_cursor_off, Op::clear})
    run.display.send(op);
}

void draw_cells(StepApi& run, ByteView codes) {
  const auto columns = static_cast<std::size_t>(run.model.columns);
  run.display.send(Op::clear);
  for (int row = 0; row < run.model.rows; ++row) {
    ByteView line = codes.subspan(row * columns, columns);
    while (!line.empty() && line.back() == ' ') line = line.first(line.size() - 1);
    run.display.send(Op::move_to, {1, row + 1});
    if (!line.empty()) run.display.print(line);
  }
}

Bytes cells_for(const Model& model, const std::vector<std::string>& rows) {
  if (std::ssize(rows) > model.rows)
    throw BadInput(fmt::format("the {} has {} rows, not {}", model.id(), model.rows, rows.size()));
  std::string cells;
  for (const std::string& row : rows) {
    if (std::ssize(row) > model.columns)
      throw BadInput(fmt::format("the row \"{:.60}\" is wider than the screen", db::printable(row)));
    cells += row + std::string(model.columns - row.size(), ' ');
  }
  cells.resize(model.cells(), ' ');
  return to_bytes(cells);
}

Camera* camera_for_glass(const StepApi& run) {
  constexpr int fewest_cells = 24;
  return run.model.rows > 1 && run.model.cells() >= fewest_cells ? run.camera() : nullptr;
}

int brightness_level(const Model& model, int percent) {
  if (model.glass == Glass::lcd) return (percent * 255 + 50) / 100;
  const int quarters = percent / 25;
  return model.brightest_is_zero ? 4 - quarters : quarters - 1;
}

double light_at(const Model& model, int percent) {
  return model.glass == Glass::lcd ? brightness_level(model, percent) / 255.0 : percent / 100.0;
}

}  // namespace firstpass
