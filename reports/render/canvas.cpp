#include "reports/render/canvas.hpp"

#include <cstring>
#include <numbers>

#include "db/values/text.hpp"
#include "reports/render/libpango.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

/// No piece of text is let grow taller than a page.
constexpr int tallest_text = 600;

void draw_on(const Surface& surface, const std::function<void(Canvas&)>& draw) {
  const std::unique_ptr<cairo_t, void (*)(cairo_t*)> context(cairo_create(surface.get()), cairo_destroy);
  Canvas canvas(context.get());
  draw(canvas);
  if (const cairo_status_t status = cairo_status(context.get()); status != CAIRO_STATUS_SUCCESS) {
    throw OutputError(std::string("cannot draw the report: ") + cairo_status_to_string(status));
  }
}

}  // namespace

Canvas::Canvas(cairo_t* context) : context_(context) {
  PangoContext* fonts = pango_font_map_create_context(pango_cairo_font_map_get_default());
  cairo_font_options_t* options = cairo_font_options_create();
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options(fonts, options);
  cairo_font_options_destroy(options);
  pango_context_set_round_glyph_positions(fonts, FALSE);
  layout_ = pango_layout_new(fonts);
  g_object_unref(fonts);
  pango_layout_set_wrap(layout_, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_ellipsize(layout_, PANGO_ELLIPSIZE_END);
  pango_layout_set_height(layout_, tallest_text * PANGO_SCALE);
  PangoAttrList* attributes = pango_attr_list_new();
  pango_attr_list_insert(attributes,
                         pango_attr_insert_hyphens_new(FALSE));  // One could be taken for part of a serial.
  pango_attr_list_insert(
      attributes, pango_attr_font_features_new("liga=0"));  // So that a search of the PDF finds "first".
  pango_layout_set_attributes(layout_, attributes);
  pango_attr_list_unref(attributes);
}

Canvas::~Canvas() { g_object_unref(layout_); }

Point Canvas::measure(const std::string& text, const TextStyle& style, double width) {
  PangoFontDescription* font = pango_font_description_new();
  pango_font_description_set_family_static(
      font, style.monospace ? "DejaVu Sans Mono,monospace" : "DejaVu Sans,sans-serif");
  pango_font_description_set_weight(font, style.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
  pango_layout_set_font_description(layout_, font);
  pango_font_description_free(font);
  pango_layout_set_width(layout_, width > 0 ? pango_units_from_double(width) : -1);
  pango_layout_set_alignment(layout_, static_cast<PangoAlignment>(style.align));
  pango_layout_set_text(layout_, db::printable(text).c_str(), -1);
  int across = 0;
  int down = 0;
  pango_layout_get_size(layout_, &across, &down);
  return {pango_units_to_double(across), pango_units_to_double(down)};
}

bool Canvas::can_draw(const std::string& text) {
  measure(text, {});
  return pango_layout_get_unknown_glyphs_count(layout_) == 0;
}

void Canvas::set_colour(Colour colour) {
  const auto channel = [colour](unsigned shift) {
    return (static_cast<std::uint32_t>(colour) >> shift & 0xFF) / 255.0;
  };
  cairo_set_source_rgb(context_, channel(16), channel(8), channel(0));
}

void Canvas::text(Point top_left, const std::string& text, const TextStyle& style, double width) {
  measure(text, style, width);
  set_colour(style.colour);
  cairo_move_to(context_, top_left.x, top_left.y);
  pango_cairo_show_layout(context_, layout_);
  cairo_new_path(context_);
}

void Canvas::draw(const Box& box) {
  set_colour(box.colour);
  cairo_rectangle(context_, box.at.x, box.at.y, box.width, box.height);
  cairo_fill(context_);
}

void Canvas::draw(const Dot& dot) {
  set_colour(dot.colour);
  cairo_arc(context_, dot.at.x, dot.at.y, dot.radius, 0, 2 * std::numbers::pi);
  cairo_fill(context_);
}

void Canvas::draw(const Line& line) {
  constexpr std::array<double, 2> dashes{3, 2};
  set_colour(line.colour);
  cairo_set_line_width(context_, line.width);
  cairo_set_line_join(context_, CAIRO_LINE_JOIN_ROUND);
  cairo_set_dash(context_, dashes.data(), line.dashed ? 2 : 0, 0);
  for (const Point& point : line.points) cairo_line_to(context_, point.x, point.y);
  cairo_stroke(context_);
}

void Canvas::draw(const Caption& caption) {
  const TextStyle style{caption.size * 0.95, caption.colour, caption.bold};
  const Point size = measure(caption.text, style);
  text({caption.at.x - size.x * static_cast<int>(caption.align) / 2, caption.at.y - size.y / 2}, caption.text,
       style);
}

void Canvas::draw(const Drawing& drawing, Point at) {
  shifted(at, 1, [&] {
    for (const auto& shape : drawing.shapes) std::visit([this](const auto& one) { draw(one); }, shape);
  });
}

void Canvas::draw(const Picture& picture, Point at, double scale) {
  // Cairo only reads a source, although it asks for bytes that it could change.
  auto* pixels = reinterpret_cast<unsigned char*>(const_cast<std::uint32_t*>(picture.pixels.data()));
  const Surface source(cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_RGB24, picture.width,
                                                           picture.height, 4 * picture.width),
                       cairo_surface_destroy);
  if (picture.format == Picture::Format::jpeg) {
    // A PDF then holds the file itself, which is far smaller than its pixels.
    cairo_surface_set_mime_data(source.get(), CAIRO_MIME_TYPE_JPEG,
                                reinterpret_cast<const unsigned char*>(picture.file.data()),
                                picture.file.size(), nullptr, nullptr);
  }
  shifted(at, scale, [&] {
    cairo_set_source_surface(context_, source.get(), 0, 0);
    cairo_rectangle(context_, 0, 0, picture.width, picture.height);
    cairo_fill(context_);
  });
}

void Canvas::shifted(Point origin, double scale, const std::function<void()>& work) {
  cairo_save(context_);
  cairo_translate(context_, origin.x, origin.y);
  cairo_scale(context_, scale, scale);
  work();
  cairo_restore(context_);
}

void Canvas::end_page() { cairo_show_page(context_); }

std::string make_pdf(Point page_size, const std::string& title, const std::function<void(Canvas&)>& draw) {
  std::string bytes;
  const auto append = [](void* target, const unsigned char* data, unsigned size) {
    static_cast<std::string*>(target)->append(reinterpret_cast<const char*>(data), size);
    return CAIRO_STATUS_SUCCESS;
  };
  const Surface surface(cairo_pdf_surface_create_for_stream(append, &bytes, page_size.x, page_size.y),
                        cairo_surface_destroy);
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_TITLE, db::printable(title).c_str());
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Firstpass");
  draw_on(surface, draw);
  cairo_surface_finish(surface.get());
  return bytes;
}

Image make_image(int width, int height, const std::function<void(Canvas&)>& draw) {
  const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height), cairo_surface_destroy);
  draw_on(surface, [&](Canvas& canvas) {
    canvas.draw(Box{{0, 0}, static_cast<double>(width), static_cast<double>(height), Colour::paper});
    draw(canvas);
  });
  cairo_surface_flush(surface.get());
  Image image{width, height, std::vector<unsigned char>(static_cast<std::size_t>(width) * height * 3)};
  const unsigned char* pixels = cairo_image_surface_get_data(surface.get());
  for (std::size_t at = 0; at < image.rgb.size() / 3; ++at) {
    std::uint32_t pixel = 0;
    std::memcpy(&pixel, pixels + 4 * at, sizeof pixel);
    for (std::size_t channel = 0; channel < 3; ++channel)
      image.rgb[3 * at + channel] = static_cast<unsigned char>(pixel >> (16 - 8 * channel));
  }
  return image;
}

}  // namespace firstpass::reports
