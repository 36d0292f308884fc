// Pango and Cairo, which only a command that draws needs.
#pragma once

#include <cairo-pdf.h>
#include <pango/pangocairo.h>

#include "db/system/loaded_library.hpp"

namespace firstpass::reports {

/// It brings the others with it.
inline constexpr db::LoadedLibrary libpango{"libpangocairo-1.0.so.0", "libpangocairo-1.0-0"};

FIRSTPASS_LOADED(libpango, cairo_arc);
FIRSTPASS_LOADED(libpango, cairo_create);
FIRSTPASS_LOADED(libpango, cairo_destroy);
FIRSTPASS_LOADED(libpango, cairo_fill);
FIRSTPASS_LOADED(libpango, cairo_font_options_create);
FIRSTPASS_LOADED(libpango, cairo_font_options_destroy);
FIRSTPASS_LOADED(libpango, cairo_font_options_set_antialias);
FIRSTPASS_LOADED(libpango, cairo_font_options_set_hint_metrics);
FIRSTPASS_LOADED(libpango, cairo_font_options_set_hint_style);
FIRSTPASS_LOADED(libpango, cairo_image_surface_create);
FIRSTPASS_LOADED(libpango, cairo_image_surface_create_for_data);
FIRSTPASS_LOADED(libpango, cairo_image_surface_get_data);
FIRSTPASS_LOADED(libpango, cairo_line_to);
FIRSTPASS_LOADED(libpango, cairo_move_to);
FIRSTPASS_LOADED(libpango, cairo_new_path);
FIRSTPASS_LOADED(libpango, cairo_pdf_surface_create_for_stream);
FIRSTPASS_LOADED(libpango, cairo_pdf_surface_set_metadata);
FIRSTPASS_LOADED(libpango, cairo_rectangle);
FIRSTPASS_LOADED(libpango, cairo_restore);
FIRSTPASS_LOADED(libpango, cairo_save);
FIRSTPASS_LOADED(libpango, cairo_scale);
FIRSTPASS_LOADED(libpango, cairo_set_dash);
FIRSTPASS_LOADED(libpango, cairo_set_line_join);
FIRSTPASS_LOADED(libpango, cairo_set_line_width);
FIRSTPASS_LOADED(libpango, cairo_set_source_rgb);
FIRSTPASS_LOADED(libpango, cairo_set_source_surface);
FIRSTPASS_LOADED(libpango, cairo_show_page);
FIRSTPASS_LOADED(libpango, cairo_status);
FIRSTPASS_LOADED(libpango, cairo_status_to_string);
FIRSTPASS_LOADED(libpango, cairo_stroke);
FIRSTPASS_LOADED(libpango, cairo_surface_destroy);
FIRSTPASS_LOADED(libpango, cairo_surface_finish);
FIRSTPASS_LOADED(libpango, cairo_surface_flush);
FIRSTPASS_LOADED(libpango, cairo_surface_set_mime_data);
FIRSTPASS_LOADED(libpango, cairo_translate);
FIRSTPASS_LOADED(libpango, g_base64_encode);
FIRSTPASS_LOADED(libpango, g_compute_checksum_for_data);
FIRSTPASS_LOADED(libpango, g_free);
FIRSTPASS_LOADED(libpango, g_object_unref);
FIRSTPASS_LOADED(libpango, pango_attr_font_features_new);
FIRSTPASS_LOADED(libpango, pango_attr_insert_hyphens_new);
FIRSTPASS_LOADED(libpango, pango_attr_list_insert);
FIRSTPASS_LOADED(libpango, pango_attr_list_new);
FIRSTPASS_LOADED(libpango, pango_attr_list_unref);
FIRSTPASS_LOADED(libpango, pango_cairo_context_set_font_options);
FIRSTPASS_LOADED(libpango, pango_cairo_font_map_get_default);
FIRSTPASS_LOADED(libpango, pango_cairo_show_layout);
FIRSTPASS_LOADED(libpango, pango_context_set_round_glyph_positions);
FIRSTPASS_LOADED(libpango, pango_font_description_free);
FIRSTPASS_LOADED(libpango, pango_font_description_new);
FIRSTPASS_LOADED(libpango, pango_font_description_set_absolute_size);
FIRSTPASS_LOADED(libpango, pango_font_description_set_family_static);
FIRSTPASS_LOADED(libpango, pango_font_description_set_weight);
FIRSTPASS_LOADED(libpango, pango_font_map_create_context);
FIRSTPASS_LOADED(libpango, pango_layout_get_size);
FIRSTPASS_LOADED(libpango, pango_layout_get_unknown_glyphs_count);
FIRSTPASS_LOADED(libpango, pango_layout_new);
FIRSTPASS_LOADED(libpango, pango_layout_set_alignment);
FIRSTPASS_LOADED(libpango, pango_layout_set_attributes);
FIRSTPASS_LOADED(libpango, pango_layout_set_ellipsize);
FIRSTPASS_LOADED(libpango, pango_layout_set_font_description);
FIRSTPASS_LOADED(libpango, pango_layout_set_height);
FIRSTPASS_LOADED(libpango, pango_layout_set_text);
FIRSTPASS_LOADED(libpango, pango_layout_set_width);
FIRSTPASS_LOADED(libpango, pango_layout_set_wrap);
FIRSTPASS_LOADED(libpango, pango_units_from_double);
FIRSTPASS_LOADED(libpango, pango_units_to_double);

}  // namespace firstpass::reports
