#include "station/gui/shell/personal_pages.hpp"

#include <utility>

namespace firstpass::gui {

ReportPane* PersonalPages::pane_of(Page page) const {
  if (page == Page::reports && reports != nullptr) return &reports->pane();
  return page == Page::quality && quality != nullptr ? &quality->pane() : nullptr;
}

wxWindow* PersonalPages::open(Page page, wxSimplebook& book, const Owner& owner, bool is_returning) {
  if (ReportPane* pane = pane_of(page); pane != nullptr && is_returning) pane->renew();
  if (page == Page::reports) {
    if (reports != nullptr) return reports;
    book.AddPage(reports = new ReportsView(
                     &book, owner.store,
                     owner.session != nullptr ? &owner.session->station().bench() : nullptr, owner.badge),
                 "");
    if (owner.prefers_line) reports->pane().choose_line();
    reports->show_summary();
    return reports;
  }
  if (page == Page::workbench) {
    if (workbench == nullptr)
      book.AddPage(workbench = new Workbench(&book, *owner.session, owner.badge, owner.sequence), "");
    return workbench;
  }
  if (page == Page::quality) {
    if (quality == nullptr)
      book.AddPage(quality = new QualityView(&book, owner.store, owner.badge, owner.prefers_line), "");
    return quality;
  }
  const bool is_new = packing == nullptr;
  if (is_new) book.AddPage(packing = new PackingView(&book, owner.store, owner.badge), "");
  if (is_new || is_returning) packing->come_forward();
  return packing;
}

std::string PersonalPages::title_of(Page page) const {
  if (page == Page::packing && packing != nullptr) return packing->title();
  const ReportPane* pane = pane_of(page);
  return pane != nullptr ? pane->title() : "";
}

void PersonalPages::take_scan(Page page, const Recognised& scan) const {
  if (page == Page::packing && packing != nullptr)
    scan.order ? packing->take_order(scan.order->name) : packing->take_unit(scan.text);
  if (page == Page::quality && quality != nullptr) quality->take_scan(scan.text);
  if (page == Page::reports && reports != nullptr)
    scan.order ? reports->show_order(scan.order->name) : reports->show_unit(scan.text);
}

PersonalPages PersonalPages::take_those_without_work() {
  PersonalPages taken;
  taken.reports = std::exchange(reports, nullptr);
  taken.quality = std::exchange(quality, nullptr);
  if (packing != nullptr && packing->is_empty()) taken.packing = std::exchange(packing, nullptr);
  return taken;
}

void PersonalPages::keep_work() const {
  if (workbench != nullptr) workbench->keep_work();
}

void PersonalPages::wait_until_idle() const {
  if (packing != nullptr) packing->wait_until_idle();
  if (quality != nullptr) quality->pane().wait_until_idle();
  if (reports != nullptr) reports->pane().wait_until_idle();
  if (workbench != nullptr) workbench->shut_down();
}

void PersonalPages::remove_from(wxSimplebook& book) const {
  for (wxWindow* page : std::array<wxWindow*, 4>{reports, workbench, quality, packing}) {
    if (page != nullptr) book.DeletePage(book.FindPage(page));
  }
}

}  // namespace firstpass::gui
