#include "station/gui/shell/top_bar.hpp"

namespace firstpass::gui {
namespace {

void paint_progress(Painter& painter, Area place, const db::Order& order, std::int64_t passed) {
  const bool is_complete = passed >= order.quantity;
  Area gauge = place.take_bottom(6, 2);
  std::string text = tr("Order {}: {} of {}", order.name, passed, order.quantity);
  if (is_complete) text = tr("Order {} is complete: {} of {}", order.name, passed, order.quantity);
  if (passed > order.quantity)
    text = tr("Order {}: {} of {}, {} too many", order.name, passed, order.quantity, passed - order.quantity);
  painter.line(place, text, {15, passed > order.quantity ? palette().error : *wxWHITE, is_complete});
  painter.fill(gauge, palette().stopped, 3);
  const double share = std::min(1.0, static_cast<double>(passed) / static_cast<double>(order.quantity));
  painter.fill(gauge.take_left(gauge.width * share), {0x4C, 0xC7, 0x7A}, 3);
}

}  // namespace

void paint_top_bar(Painter& painter, Area area, const TopBar& bar) {
  const wxColour dim{0x9F, 0xAB, 0xBA};
  painter.fill(area, palette().bar);
  area.take_left(14);
  for (const TopBar::Tab& tab : bar.tabs) {
    Area place = area.take_right(painter.width_of(tab.name, {15, dim, true}) + 36);
    painter.on_click(place, tab.show);
    if (tab.is_shown) painter.fill(place, {0x1A, 0x66, 0xC2});
    painter.line(place.take_bottom(18), tab.shortcut, {10, tab.is_shown ? *wxWHITE : dim, false, 0.5, 0});
    painter.line(place, tab.name, {15, *wxWHITE, true, 0.5, 1});
  }
  area.take_right(14);
  if (!bar.notice.empty()) {
    painter.fill(area.inset(4), palette().error, 5);
    area.take_left(10);
    return painter.paragraph(area.inset(5), bar.notice, {16, *wxBLACK, true});
  }
  const auto from_right = [&](const std::string& text, const Lettering& lettering) {
    return area.take_right(std::min(painter.width_of(text, lettering) + 18, area.width / 4), 8);
  };
  if (bar.is_simulated) {
    const Lettering lettering{12, *wxBLACK, true, 0.5};
    Area badge = from_right(tr("SIMULATED"), lettering);
    badge = {badge.x, 12, badge.width, 22};
    painter.fill(badge, palette().error, 11);
    painter.line(badge, tr("SIMULATED"), lettering);
  }
  if (bar.alerts > 0) {
    const Lettering lettering{13, *wxWHITE, true, 0.5};
    const std::string text = "▲ " + tr("Alerts") + fmt::format(": {}", bar.alerts);
    const Area place = from_right(text, lettering);
    painter.on_click(place, bar.show_alerts);
    painter.fill({place.x, 10, place.width, 26}, palette().fail, 13);
    painter.line(place, text, lettering);
  }
  if (!bar.person.empty())
    painter.line(from_right(bar.person, {15, dim}), bar.person, {15, *wxWHITE, false, 0.5});
  const std::optional<Assignment>& job = bar.assignment;
  if (job && job->order)
    paint_progress(painter, area.take_right(std::min(300.0, area.width / 2), 10).inset(7), *job->order,
                   job->passed);
  const std::string title =
      bar.is_closing ? tr("Making the bench safe…") : (job ? job->product : "Firstpass");
  painter.line(area.take_left(std::min(painter.width_of(title, {20, dim, true}) + 2, area.width), 12), title,
               {20, *wxWHITE, true});
  if (job && !bar.is_closing) {
    if (!job->part_number.empty()) {
      const Lettering lettering{16, *wxWHITE, true};
      painter.line(
          area.take_left(std::min(painter.width_of(job->part_number, lettering) + 2, area.width), 12),
          job->part_number, lettering);
    }
    painter.line(area, tr("version {}", job->version), {13, dim});
  }
}

}  // namespace firstpass::gui
