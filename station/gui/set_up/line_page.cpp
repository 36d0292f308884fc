// The tab on which the station joins a line, or follows its server to a new address.
#include "station/gui/set_up/line_fields.hpp"
#include "station/gui/set_up/set_up_pages.hpp"

namespace firstpass::gui {
namespace {

class LinePage final : public SetUpPage {
 public:
  LinePage(wxWindow* parent, const SetUpDesk& desk)
      : SetUpPage(parent, desk,
                  tr("Stations on one line share their serials, orders, releases, users and records through "
                     "a server. A single station needs none.")),
        fields_(this, add_fields()) {
    add_button(this, add_buttons(), tr("&Join this line"), [this] { join(); });
  }

  void come_forward() override {
    fields_.focus();
    const std::optional<BenchText> text = desk_.draft();
    if (!text) return;
    desk_.background.run(
        [work = desk_.work, text = *text] { return work->line(text); },
        [this](const std::string& line) {
          is_member_ = !line.empty();
          if (is_member_) fields_.show(db::ServerAddress::parse(line));
          desk_.say(is_member_ ? tr("This station is on the line.") : tr("This station is on no line."),
                    false);
        });
  }

 private:
  void join() {
    if (fields_.address().host.empty()) return fields_.focus();
    if (!is_member_ && !fields_.confirm_joining()) return;
    attempt(
        [work = desk_.work, address = fields_.address(), password = fields_.password()](
            const BenchText& text) { return translate_message(work->join_line(text, address, password)); },
        [this] { is_member_ = true; });
  }

  LineFields fields_;
  bool is_member_ = false;
};

}  // namespace

SetUpPage* make_line_page(wxWindow* parent, const SetUpDesk& desk) { return new LinePage(parent, desk); }

}  // namespace firstpass::gui
