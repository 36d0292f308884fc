// Switches the glass on, and sets its brightness.
#pragma once

#include "sequences/api/step_api.hpp"

namespace firstpass {

constexpr int factory_contrast = 128;

/// Undoes, until power-off, a saved "display off" and an LCD's saved contrast.
void switch_glass_on(StepApi& run);
/// The same, and a saved dark backlight too.
void make_glass_readable(StepApi& run);

inline Op brightness_op(const Model& model) {
  return model.glass == Glass::vfd ? Op::set_brightness : Op::set_backlight;
}
/// The argument that gives this share of full brightness, in percent, on the model.
int brightness_level(const Model& model, int percent);
/// How bright the model then is, from 0 to 1.
double light_at(const Model& model, int percent);

void set_brightness(StepApi& run, int percent);
void hide_cursors(StepApi& run);
/// Clears the screen, and writes a code in each cell, row by row. Blanks at the end of a row are not sent.
void draw_cells(StepApi& run, ByteView codes);
/// Rows of text as a code for each cell. Throws BadInput if they do not fit.
Bytes cells_for(const Model& model, const std::vector<std::string>& rows);
/// The slot's camera, if the glass has enough cells for it to find them. Otherwise null.
Camera* camera_for_glass(const StepApi& run);

/// Switches the glass on and clears it, with no cursor and no scrolling.
void blank_screen(StepApi& run);

}  // namespace firstpass
