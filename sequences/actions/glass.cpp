#include "sequences/actions/glass.hpp"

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
  run.display.send(run.model.glass == Glass::vfd ? Op::set_brightness : Op::set_backlight,
                   {brightness_level(run.model, percent)});
}

void blank_screen(StepApi& run) {
  make_glass_readable(run);
  for (const Op op : {Op::scroll_off, Op::underline_off, Op::block_cursor_off, Op::clear})
    run.display.send(op);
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
