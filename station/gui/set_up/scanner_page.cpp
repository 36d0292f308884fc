// The tab for the scanner, which learns the shapes of the board labels from a few of them.
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "fixtures/link/attached_devices.hpp"
#include "station/gui/set_up/set_up_pages.hpp"
#include "station/running/serial_scanner.hpp"
#include "station/scanning/label_shapes.hpp"

namespace firstpass::gui {
namespace {

constexpr std::array<const char*, 3> layout_values{"auto", "us", "desktop"};

class ScannerPage final : public SetUpPage {
 public:
  ScannerPage(wxWindow* parent, const SetUpDesk& desk)
      : SetUpPage(parent, desk,
                  tr("Scan a few different board labels now. The bench then starts a unit only for a label "
                     "of that shape.")) {
    wxFlexGridSizer* grid = add_fields();
    port_ = add_name_field(this, grid, tr("Serial port"), tr("None: the scanner acts as a keyboard"));
    for (const auto& type : {wxEVT_COMBOBOX, wxEVT_TEXT_ENTER})
      port_->Bind(type, [this](wxCommandEvent&) { listen(); });
    layout_ = add_choice(*this, grid, tr("Its keyboard layout"),
                         {tr("Not known"), tr("US"), tr("The same as this computer's")});
    add_text(this, column_, tr("Scanned labels"), 1, true);
    scanned_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, {-1, 80});
    column_->Add(scanned_, 1, wxEXPAND);
    add_text(this, column_, tr("Their shapes, one a line. # is a digit, ? any character, and * any text."), 1,
             true);
    shapes_ = new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, {-1, 70}, wxTE_MULTILINE);
    column_->Add(shapes_, 0, wxEXPAND);
    add_button(this, add_buttons(), tr("&Forget the shapes"), [this] {
      known_.clear();
      labels_.clear();
      show_labels();
    });
  }

  void read(const BenchText& text) override {
    port_->ChangeValue(wx(text.value({}, "scanner")));
    const auto layout = std::ranges::find(layout_values, lower_case(text.value({}, "scanner_layout")));
    layout_->SetSelection(layout == layout_values.end() ? 0
                                                        : static_cast<int>(layout - layout_values.begin()));
    known_ = text.list({}, "label_shapes");
    show_labels();
  }

  void write(BenchText& text) override {
    text.set({}, "scanner", trimmed(utf8(port_->GetValue())));
    const std::string layout = layout_values.at(layout_->GetSelection());
    if (const std::string old = lower_case(text.value({}, "scanner_layout"));
        layout != (old.empty() ? "auto" : old))
      text.set({}, "scanner_layout", layout);
    std::vector<std::string> shapes;
    for (const std::string& line : split(utf8(shapes_->GetValue()), '\n')) {
      if (!trimmed(line).empty()) shapes.push_back(trimmed(line));
    }
    text.set_list({}, "label_shapes", shapes);
  }

  void come_forward() override {
    scanned_->SetFocus();
    listen();
    desk_.background.run([] { return list_device_nodes("/"); },
                         [this](const std::vector<Attached>& nodes) {
                           std::vector<std::string> ports;
                           for (const Attached& node : nodes) {
                             if (node.address.starts_with("serial:")) ports.push_back(node.address);
                           }
                           offer_names(port_, ports);
                         });
  }

  bool take_scan(const Scan& scan) override {
    // These may only have been typed fast.
    if ((port_->HasFocus() && scan.as_desktop.starts_with("serial:")) ||
        (shapes_->HasFocus() && scan.as_desktop.find_first_of("#?*") != std::string::npos))
      return false;
    try {
      const ScanRules rules{.layout = static_cast<ScannerLayout>(layout_->GetSelection())};
      const std::string label = true_text(scan, rules, [](const std::string&) { return false; });
      if (std::ranges::find(labels_, label) == labels_.end()) labels_.push_back(label);
      show_labels();
      desk_.say(tr("Labels here look like {}", join(all_shapes(), " | ")), false);
    } catch (const BadInput& problem) {
      desk_.say(translate_message(message_of(problem)), true);
    }
    return true;
  }

 private:
  /// The file's own, and those of the labels that none of them admits.
  std::vector<std::string> all_shapes() const {
    const ScanRules so_far{.label_shapes = known_};
    std::vector<std::string> others = labels_;
    std::erase_if(others, [&](const std::string& label) { return so_far.has_stated_shape(label); });
    std::vector<std::string> shapes = known_;
    std::ranges::copy(shapes_of(others), std::back_inserter(shapes));
    return shapes;
  }

  void show_labels() {
    scanned_->Clear();
    for (const std::string& label : labels_) scanned_->Append(wx(label));
    shapes_->ChangeValue(wx(join(all_shapes(), "\n")));
  }

  void listen() {
    serial_.reset();
    if (const Address port = Address::parse(trimmed(utf8(port_->GetValue()))); port.scheme == "serial")
      serial_.emplace(port.target, sink_);
  }

  void take_event(const Event& event) {
    if (const auto* state = std::get_if<event::ScannerState>(&event.what))
      desk_.say(
          state->problem.empty() ? tr("The scanner's port is open.") : translate_message(state->problem),
          !state->problem.empty());
    if (const auto* scan = std::get_if<event::Scanned>(&event.what))
      take_scan({.as_us = scan->text, .as_desktop = scan->text, .is_broken = scan->is_broken});
  }

  wxComboBox* port_;
  wxChoice* layout_;
  wxListBox* scanned_;
  wxTextCtrl* shapes_;
  std::vector<std::string> known_;
  std::vector<std::string> labels_;
  EventSink sink_ = [this](Event event) {
    desk_.background.hand_over([this, event = std::move(event)] { take_event(event); });
  };
  std::optional<SerialScanner> serial_;
};

}  // namespace

SetUpPage* make_scanner_page(wxWindow* parent, const SetUpDesk& desk) {
  return new ScannerPage(parent, desk);
}

}  // namespace firstpass::gui
