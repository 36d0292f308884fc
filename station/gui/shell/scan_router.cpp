#include "station/gui/shell/scan_router.hpp"

#include "station/gui/presenters/translation.hpp"

namespace firstpass::gui {

void ScanRouter::take(const Scan& scan) {
  background_.run([this, scan] { return session_.recognise(scan); },
                  [this](const Recognised& recognised) { route(recognised); },
                  [this](const std::string& why) { refuse(why); });
}

void ScanRouter::take_typed(const std::string& text) {
  background_.run([this, text] { return session_.look_up(text); },
                  [this](const Recognised& recognised) { take_label_or_order(recognised); },
                  [this](const std::string& why) { refuse(why); });
}

void ScanRouter::route(const Recognised& scan) {
  window_.show_notice({});
  const Page page = window_.page();
  if (page == Page::bench && !input_.take_scan(scan.text)) {
    take_label_or_order(scan);
  } else if (page == Page::sign_in) {
    window_.show_notice(window_.give_to_sign_in(scan));
  } else if (page == Page::reports || page == Page::quality || page == Page::packing) {
    window_.give_to_reports(scan);
  } else if (page == Page::workbench && !input_.answer_with_scan(scan.text)) {
    scan.order ? job_.choose_order(*scan.order)
               : window_.show_notice(tr("To test {}, go to the bench (Ctrl+1) and scan again.", scan.text));
  }
  window_.needs_repaint();
}

void ScanRouter::take_label_or_order(const Recognised& scan) {
  if (!scan.order && !scan.label_problem.empty()) return refuse(translate_message(scan.label_problem));
  if (!job_.assignment() || window_.page() == Page::closing) return;
  scan.order ? job_.choose_order(*scan.order)
             : bench_.start_next(scan.text, std::chrono::steady_clock::now());
  window_.needs_repaint();
}

void ScanRouter::refuse(const std::string& why) {
  const std::string text = tr("Refused: {}", why);
  window_.page() == Page::bench ? bench_.refuse_unit(text) : window_.show_notice(text);
  window_.needs_repaint();
}

}  // namespace firstpass::gui
