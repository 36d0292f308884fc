// The tab for the label printer, with a trial label.
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/bench_file.hpp"
#include "station/gui/set_up/set_up_pages.hpp"
#include "station/running/label_printer.hpp"

namespace firstpass::gui {
namespace {

struct PrinterKind {
  std::string scheme;
  std::string title;
  std::string example;
};

std::vector<PrinterKind> printer_kinds() {
  return {{"", tr("None"), ""},
          {"tcp", tr("A ZPL printer on the network"), "printer-1:9100"},
          {"device", tr("A ZPL printer on USB"), "/dev/usb/lp0"},
          {"pdf", tr("A folder, with a PDF for each label"), "labels"},
          {"file", tr("A ZPL file that grows"), "labels.zpl"}};
}

class PrinterPage final : public SetUpPage {
 public:
  PrinterPage(wxWindow* parent, const SetUpDesk& desk)
      : SetUpPage(parent, desk, tr("A unit that passes and may ship gets a printed label with its serial.")) {
    std::vector<std::string> titles;
    for (const PrinterKind& kind : kinds_) titles.push_back(kind.title);
    wxFlexGridSizer* grid = add_fields();
    kind_ = add_choice(*this, grid, tr("Printer"), titles);
    kind_->Bind(wxEVT_CHOICE, [this](wxCommandEvent&) { follow_kind(); });
    place_ = add_field(this, grid, tr("Where it is"));
    template_ = add_field(this, grid, tr("Template"), tr("None: the usual label"));
    wxSizer* buttons = add_buttons();
    add_button(this, buttons, tr("Choose a t&emplate…"), [this] {
      if (const std::string file = choose_file(this, tr("Template"), "*", "", false); !file.empty())
        template_->ChangeValue(wx(file));
    });
    trial_ = add_button(this, buttons, tr("Print a &trial label"), [this] { attempt(print_trial); });
  }

  void read(const BenchText& text) override {
    const Address to = Address::parse(text.value({"label"}, "to"));
    const auto kind = std::ranges::find(kinds_, to.scheme, &PrinterKind::scheme);
    kind_->SetSelection(kind == kinds_.end() ? 0 : static_cast<int>(kind - kinds_.begin()));
    place_->ChangeValue(wx(to.target));
    template_->ChangeValue(wx(text.value({"label"}, "template")));
    follow_kind();
  }

  void write(BenchText& text) override {
    const PrinterKind& kind = kinds_.at(kind_->GetSelection());
    if (kind.scheme.empty()) return text.remove({"label"});
    const std::string place = trimmed(utf8(place_->GetValue()));
    if (place.empty() && kind.scheme == "tcp") throw BadInput(phrase("Give the printer's name or address."));
    const bool lacks_port = kind.scheme == "tcp" && place.find(':') == std::string::npos;
    text.set({"label"}, "to",
             kind.scheme + ":" + (place.empty() ? kind.example : place) + (lacks_port ? ":9100" : ""));
    text.set({"label"}, "template", trimmed(utf8(template_->GetValue())));
  }

  void come_forward() override { kind_->SetFocus(); }

 private:
  static std::string print_trial(const BenchText& text) {
    const Bench bench = parse_bench(text.text(), text.path());
    std::filesystem::create_directories(std::filesystem::absolute(text.path()).parent_path());
    const Message doubt = print_trial_label(bench).doubt;
    return tr("A trial label was sent to {}.", bench.label.value().to.target) + " " +
           translate_message(doubt);
  }

  void follow_kind() {
    const PrinterKind& kind = kinds_.at(kind_->GetSelection());
    place_->SetHint(wx(kind.example));
    for (wxWindow* control : std::array<wxWindow*, 3>{place_, template_, trial_})
      control->Enable(!kind.scheme.empty());
  }

  std::vector<PrinterKind> kinds_ = printer_kinds();
  wxChoice* kind_;
  wxTextCtrl* place_;
  wxTextCtrl* template_;
  wxButton* trial_;
};

}  // namespace

SetUpPage* make_printer_page(wxWindow* parent, const SetUpDesk& desk) {
  return new PrinterPage(parent, desk);
}

}  // namespace firstpass::gui
