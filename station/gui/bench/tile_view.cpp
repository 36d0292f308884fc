#include "station/gui/bench/tile_view.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "fixtures/operator/dialogue.hpp"
#include "station/gui/presenters/bench/answers.hpp"
#include "station/gui/widgets/unit_pictures.hpp"

namespace firstpass::gui {
namespace {

/// A pattern that is the same in every cell can be shown as one large cell.
std::optional<DotScreen> one_cell_of(const DotScreen& screen) {
  const auto is_like_first = [&](const Glyph& cell) { return cell == screen.cells.front(); };
  if (screen.cells.empty() || screen.cells.front() == Glyph{} ||
      !std::ranges::all_of(screen.cells, is_like_first))
    return std::nullopt;
  return DotScreen{1, 1, screen.dot_rows, screen.glass, {screen.cells.front()}, screen.light};
}

class TilePainting {
 public:
  TilePainting(Painter& painter, const Area& area, const TileScene& scene)
      : painter_(painter),
        scene_(scene),
        tile_(scene.tile),
        face_(scene.face),
        em_(std::clamp(std::min(area.width / 27, area.height / 11.5), 11.0, 34.0)) {
    const bool has_verdict = face_.ground != Ground::plain;
    ground_ = std::array{tile_.prompt ? colours_.asking : colours_.card,
                         colours_.pass,
                         colours_.fail,
                         colours_.error,
                         colours_.stopped,
                         colours_.golden,
                         colours_.onward}
                  .at(static_cast<std::size_t>(face_.ground));
    ink_ = has_verdict ? (ground_ == colours_.error ? wxColour(0x1B, 0x16, 0x00) : *wxWHITE) : colours_.ink;
    faint_ = has_verdict ? ink_ : colours_.faint;
  }

  void paint(const Area& area) {
    if (scene_.is_selected) painter_.outline(area.inset(-2.5), colours_.ink, 2, 10);
    painter_.fill(area, ground_, 8);
    if (scene_.has_keys) painter_.outline(area.inset(2), colours_.accent, 4, 7);
    Area body = area.inset(em_ * 0.62);
    paint_header(body.take_top(em_ * 1.45, em_ * 0.3));
    if (tile_.is_testing() || tile_.prompt) {
      if (tile_.is_testing()) paint_progress(body.take_bottom(em_ * 0.42, em_ * 0.45));
      paint_remark(body);
      return tile_.prompt ? paint_prompt(body) : paint_step(body);
    }
    paint_foot(body);
    if (face_.ground == Ground::plain)
      return painter_.line(body, translate_message(face_.word), {em_ * 2.6, faint_, false, 0.5});
    paint_verdict(body);
  }

 private:
  void paint_header(Area row) {
    const Area badge = row.take_left(em_ * 1.9, em_ * 0.5);
    painter_.fill(badge, ink_, 5);
    painter_.line(badge, std::to_string(scene_.slot), {em_ * 1.1, ground_, true, 0.5});
    const Duration elapsed = tile_.elapsed(std::chrono::steady_clock::now());
    if (elapsed > Duration::zero())
      painter_.line(row.take_right(em_ * 4.2, 4), fmt::format("{:.1f} s", in_seconds(elapsed)),
                    {em_, faint_, false, 1});
    const Lettering serial{em_ * 1.15, ink_, true};
    if (!tile_.serial.empty())
      painter_.line(
          row.take_left(std::min(row.width, painter_.width_of(tile_.serial, serial) + 2), em_ * 0.7),
          tile_.serial, serial);
    painter_.line(row, tile_.label, {em_ * 0.9, faint_});
  }

  void paint_progress(Area bar) {
    painter_.fill(bar, tile_.prompt ? colours_.card : colours_.well, 4);
    if (tile_.progress() > 0) painter_.fill(bar.take_left(bar.width * tile_.progress()), colours_.accent, 4);
  }

  void paint_band(Area& body, double lines, const std::string& text, double size = 1) {
    const Area band = body.take_bottom(em_ * lines, em_ * 0.2);
    painter_.fill(band, face_.ground == Ground::yellow ? colours_.card : colours_.error, 5);
    painter_.paragraph(band.inset(2), text,
                       {em_ * size, face_.ground == Ground::yellow ? colours_.ink : *wxBLACK, true, 0.5});
  }

  void paint_invitation(Area& body) {
    const bool is_plain = face_.ground == Ground::plain;
    const Area band = body.take_bottom(em_ * 1.6, em_ * 0.2);
    painter_.fill(band, is_plain ? colours_.accent : wxColour(0, 0, 0, 70), 5);
    std::string text =
        scene_.needs_label ? tr("Next unit here: scan it") : tr("Next unit here: scan it, or press Space");
    if (tile_.state() != SlotState::empty && (!tile_.ended || tile_.state() == SlotState::unfinished))
      text = scene_.needs_label ? tr("To test it, scan it") : tr("To test it, scan it or press Space");
    painter_.line(band.inset(2), text, {em_, is_plain ? colours_.card : ink_, true, 0.5});
    painter_.on_click(band, scene_.start);
  }

  void paint_remark(Area& body) {
    const std::string remark = translate_message(face_.remark);
    if (!remark.empty())
      painter_.paragraph(body.take_bottom(em_ * (remark.size() > 50 ? 2.3 : 1.3)), remark,
                         {em_, ink_, false, 0.5});
  }

  void paint_foot(Area& body) {
    const Tile::Place& place = tile_.place;
    if (!place.block.empty()) {
      const bool has_room = em_ > 14;
      paint_band(body, has_room ? 2.9 : 1.6,
                 has_room ? tr("SLOT BLOCKED. {}. Then press F5.", translate_message(place.block))
                          : tr("The slot is blocked. Check the jig, then press F5."));
    } else if (!place.golden_due.empty() && scene_.is_next) {
      paint_band(body, 1.6, tr("Golden unit {} here: scan it", join(place.golden_due)));
    } else if (!place.golden_due.empty()) {
      const Area band = body.take_bottom(em_ * 1.6, em_ * 0.2);
      painter_.fill(band, colours_.well, 5);
      painter_.line(band.inset(2), tr("Golden unit {} is due", join(place.golden_due)),
                    {em_, colours_.ink, false, 0.5});
    } else if (scene_.is_next) {
      paint_invitation(body);
    }
    if (!place.wear.empty() && place.block.empty()) paint_band(body, 1.3, translate_message(place.wear), 0.8);
    if (!tile_.notice.empty()) paint_band(body, em_ > 14 ? 2.5 : 2.1, translate_message(tile_.notice));
    paint_remark(body);
  }

  void paint_sign(const Area& box) {
    const auto draw = [&](const std::vector<wxPoint2DDouble>& points) {
      painter_.figure(box, points, ground_, 0.11);
    };
    switch (face_.sign) {
      case Sign::tick:
        painter_.fill(box, ink_, box.width);
        return draw({{0.28, 0.52}, {0.44, 0.68}, {0.72, 0.35}});
      case Sign::diamond: return painter_.figure(box, {{0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}}, ink_);
      case Sign::cross:
        painter_.figure(
            box, {{0.29, 0}, {0.71, 0}, {1, 0.29}, {1, 0.71}, {0.71, 1}, {0.29, 1}, {0, 0.71}, {0, 0.29}},
            ink_);
        draw({{0.32, 0.32}, {0.68, 0.68}});
        return draw({{0.68, 0.32}, {0.32, 0.68}});
      case Sign::arrow:
        return painter_.figure(
            box, {{0, 0.33}, {0.5, 0.33}, {0.5, 0.05}, {1, 0.5}, {0.5, 0.95}, {0.5, 0.67}, {0, 0.67}}, ink_);
      case Sign::square: return painter_.fill(box.inset(box.width * 0.1), ink_, box.width * 0.08);
      case Sign::query:
        painter_.outline(box.inset(box.width * 0.06), ink_, box.width * 0.08, box.width * 0.2);
        return painter_.line(box, "?", {box.height * 0.7, ink_, true, 0.5});
      default:
        painter_.figure(box, {{0.5, 0.02}, {1.02, 0.94}, {-0.02, 0.94}}, ink_);
        draw({{0.5, 0.36}, {0.5, 0.62}});
        draw({{0.5, 0.79}, {0.5, 0.8}});
    }
  }

  /// Takes its room from the right of the row, and leaves enough for the verdict's word.
  void paint_evidence(Area& row) {
    const Area room =
        row.take_right(std::min(row.width * 0.6, row.height * ratio_of(*tile_.picture)), em_ * 0.6);
    scene_.scaled.paint(painter_, room, tile_.picture);
    painter_.on_click(room, scene_.enlarge);
  }

  void paint_verdict(Area body) {
    if (tile_.state() == SlotState::doubted && face_.sign == Sign::query)
      painter_.on_click(body, scene_.confirm_same_unit);
    if (tile_.guide.view != Guide::View::nothing && tile_.ended)
      paint_guide(painter_, body.take_right(std::min(body.height, body.width * 0.22), em_ * 0.6),
                  tile_.guide);
    const bool explains = !face_.detail.empty();
    const Area detail = body.take_bottom(explains ? body.height * (tile_.picture ? 0.26 : 0.32) : 0);
    const Area advice = body.take_bottom(std::min(body.height * 0.36, em_ * 2.9));
    if (tile_.picture && face_.sign != Sign::query) paint_evidence(body);
    const std::string text = translate_message(face_.word);
    Lettering word{std::min(body.height * 0.82, em_ * 7), ink_, true};
    word.size *= std::min(1.0, body.width / (painter_.width_of(text, word) + word.size * 1.5));
    const double side = std::min(body.height * 0.94, word.size * 1.1);
    const double across = explains || tile_.picture ? 0 : 0.5;
    body.take_left(std::max(0.0, body.width - side - word.size * 0.3 - painter_.width_of(text, word) - 2) *
                   across);
    paint_sign(body.take_left(side, word.size * 0.3).fitted(1));
    painter_.line(body, text, word);
    painter_.paragraph(advice, translate_message(face_.advice),
                       {std::min(em_ * 2.1, advice.height * 0.8), ink_, true, across});
    if (explains)
      painter_.paragraph(detail, translate_message(face_.detail), {em_ * 1.15, ink_, false, 0, 0.2});
  }

  /// Takes its room from the right of the body.
  void paint_pictures(Area& body) {
    const bool has_guide = tile_.guide.view != Guide::View::nothing;
    if (scene_.picture.IsOk()) {
      const Area room = body.take_right(body.width * 0.42, em_ * 0.6);
      return painter_.image(
          room.fitted(static_cast<double>(scene_.picture.GetWidth()) / scene_.picture.GetHeight()),
          scene_.picture);
    }
    if (has_guide && tile_.guide.view != Guide::View::screen)
      return paint_guide(painter_, body.take_right(std::min(body.height * 1.2, body.width * 0.42), em_ * 0.6),
                         tile_.guide);
    if (const std::optional<DotScreen> cell = has_guide ? one_cell_of(tile_.guide.screen) : std::nullopt) {
      Area place = body.take_right(std::min(body.height * ratio_of(*cell), body.width * 0.3), em_ * 0.6);
      painter_.line(place.take_top(em_ * 1.1), tr("Every cell"), {em_ * 0.9, ink_, true, 0.5});
      paint_dot_matrix(painter_, place, *cell);
      if (!scene_.live_screen || em_ < 18) return;
      Area below = body.take_bottom(std::min(body.height * 0.4, body.width / ratio_of(*scene_.live_screen)),
                                    em_ * 0.3);
      painter_.line(below.take_top(em_ * 0.9), tr("Simulated unit"), {em_ * 0.7, faint_, false, 0.5});
      paint_dot_matrix(painter_, below, *scene_.live_screen);
      return;
    }
    if (!has_guide && !scene_.live_screen) return;
    Area column = body.take_right(std::max(126.0, body.width * 0.42), em_ * 0.6);
    const double gap = em_ * 0.7;
    const double share = has_guide && scene_.live_screen ? (column.height - gap) / 2 : column.height;
    const auto paint_screen = [&](const DotScreen& screen, const std::string& caption) {
      const double caption_height = share > 60 ? std::min(em_, share * 0.17) : 0;
      Area place = column.take_top(share, gap);
      place.take_top(std::max(0.0, share - caption_height - place.width / ratio_of(screen)) / 2);
      if (caption_height > 0)
        painter_.line(place.take_top(caption_height), caption, {caption_height * 0.78, faint_, false, 0.5});
      place.height = std::min(place.height, place.width / ratio_of(screen));
      paint_dot_matrix(painter_, place.inset(1), screen);
    };
    if (has_guide) paint_screen(tile_.guide.screen, tr("It should show"));
    if (scene_.live_screen) paint_screen(*scene_.live_screen, tr("Simulated unit"));
  }

  void paint_burn_in(Area body, const Tile::BurnIn& burn_in) {
    const auto minutes = std::chrono::ceil<std::chrono::minutes>(
                             std::max(Duration(), burn_in.ends - std::chrono::steady_clock::now()))
                             .count();
    painter_.line(body.take_top(body.height * 0.22), translate_message(tile_.step) + "  " + burn_in.last,
                  {em_ * 1.2, faint_});
    painter_.line(body.take_top(body.height * 0.42), tr("{} h {} min left", minutes / 60, minutes % 60),
                  {em_ * 2, ink_, true});
    const std::vector<double>& values = burn_in.values;
    if (values.size() < 2) return;
    const double top = 1.2 * std::max(std::ranges::max(values), 1.0);
    std::vector<wxPoint2DDouble> points;
    for (std::size_t place = 0; place < values.size(); place += values.size() / 200 + 1)
      points.emplace_back(static_cast<double>(place) / static_cast<double>(values.size() - 1),
                          1 - values[place] / top);
    painter_.fill(body, colours_.well, 4);
    painter_.figure(body.inset(4), points, colours_.accent, 2 / body.width);
  }

  void paint_step(Area body) {
    if (tile_.burn_in) return paint_burn_in(body, *tile_.burn_in);
    paint_pictures(body);
    Area lower = body.take_bottom(body.height * 0.38);
    painter_.paragraph(body, translate_message(tile_.step), {em_ * 2, ink_, true, 0, 1});
    if (tile_.step_number > 0)
      painter_.line(lower.take_top(em_ * 1.8), tr("Step {} of {}", tile_.step_number, tile_.step_count),
                    {em_, faint_});
  }

  void paint_prompt(Area body) {
    const Prompt& prompt = tile_.prompt.value().prompt;
    // A pattern needs the tile's whole height; otherwise the buttons get its width.
    const bool is_tall = (scene_.live_screen || tile_.guide.view == Guide::View::screen) &&
                         prompt.topic != Topic::bad_cell && em_ > 18;
    if (is_tall) paint_pictures(body);
    const Lettering lettering{em_ * 1.05, scene_.has_keys ? colours_.accent : faint_, scene_.has_keys};
    std::vector<Button> buttons = buttons_of(prompt);
    if (const std::optional<CellPlace> cell = chosen_cell())
      buttons = {{tr("Enter"), tr("Fail it: row {}, column {}", cell->row, cell->column), scene_.typed}};
    const bool is_stacked = scene_.has_keys && buttons.size() > 1 && prompt.topic != Topic::bad_cell &&
                            width_of(buttons, lettering) * 0.85 > body.width;
    const double stacked_row = em_ * 1.45;
    Area keys = body.take_bottom(is_stacked ? stacked_row * static_cast<double>(buttons.size()) : em_ * 1.9,
                                 em_ * 0.2);
    if (prompt.topic == Topic::bad_cell) {
      paint_cell_chooser(body.take_bottom(body.height * 0.68));
    } else if (!is_tall) {
      paint_pictures(body);
    }
    painter_.paragraph(body, translate_message(prompt.text), {em_ * 1.45, ink_, true});
    if (!scene_.has_keys) return painter_.key(keys, tr("Tab"), tr("Answer here"), lettering, nullptr);
    if (is_stacked) {
      for (const Button& button : buttons)
        paint_buttons(keys.take_top(stacked_row), {button}, {em_ * 0.85, lettering.colour, true});
      return;
    }
    if (prompt.kind >= PromptKind::text || (prompt.topic == Topic::bad_cell && !scene_.typed.empty()))
      paint_field(keys.take_left(keys.width * 0.3, em_ * 0.5));
    if (prompt.kind == PromptKind::text)
      painter_.key(keys, tr("Enter"), takes_a_scan(prompt) ? tr("or scan") : "", lettering, nullptr);
    paint_buttons(keys, buttons, lettering);
  }

  void paint_field(const Area& field) {
    painter_.fill(field, colours_.card, 4);
    painter_.outline(field, colours_.accent, 1.5, 4);
    painter_.line(field.inset(3), scene_.typed + "_", {em_ * 1.3, ink_, true});
  }

  std::optional<CellPlace> chosen_cell() const {
    if (!scene_.has_keys || tile_.prompt.value().prompt.topic != Topic::bad_cell) return std::nullopt;
    return cell_named(scene_.typed, tile_.guide.screen.rows, tile_.guide.screen.columns);
  }

  /// A click only marks a cell, so that a miss can be corrected.
  void paint_cell_chooser(const Area& area) {
    const DotScreen screen = scene_.live_screen.value_or(tile_.guide.screen);
    const Area glass = paint_dot_matrix(painter_, area, screen);
    if (const std::optional<CellPlace> cell = chosen_cell())
      painter_.outline(place_of_cell(glass, screen, cell->row, cell->column), colours_.error, 3, 1);
    for (int row = 1; scene_.has_keys && row <= screen.rows; ++row) {
      for (int column = 1; column <= screen.columns; ++column)
        painter_.on_click(place_of_cell(glass, screen, row, column), [propose = scene_.propose, row, column] {
          propose(fmt::format("{},{}", row, column));
        });
    }
  }

  double width_of(const std::vector<Button>& buttons, const Lettering& lettering) {
    double width = 1;
    for (const Button& button : buttons)
      width += painter_.width_of_key(button.cap, button.meaning, lettering);
    return width;
  }

  /// They shrink together, so that each keeps all its words.
  void paint_buttons(Area row, const std::vector<Button>& buttons, Lettering lettering) {
    lettering.size *= std::min(1.0, row.width / width_of(buttons, lettering));
    for (const Button& button : buttons)
      painter_.key(row, button.cap, button.meaning, lettering,
                   [answer = scene_.answer, text = button.answer] { answer(text); });
  }

  Painter& painter_;
  const TileScene& scene_;
  const Tile& tile_;
  const Face& face_;
  const Palette& colours_ = palette();
  double em_;  ///< the size of plain text, by which everything in the tile is measured
  wxColour ground_;
  wxColour ink_;
  wxColour faint_;
};

}  // namespace

void paint_tile(Painter& painter, Area area, const TileScene& scene) {
  TilePainting(painter, area, scene).paint(area);
}

}  // namespace firstpass::gui
