#include "station/gui/bench/camera_dialog.hpp"

#include <cstring>

#include "fixtures/vision/evidence.hpp"
#include "station/gui/widgets/painter.hpp"
#include "station/running/slots/camera_aim.hpp"

namespace firstpass::gui {
namespace {

constexpr int camera_view_width = 880;
constexpr int camera_view_height = 495;

wxBitmap bitmap_of_view(const CameraAim::Sight& sight) {
  constexpr int most_pixels_across = 1280;
  const ColourImage view = vision::view_with_grid(*sight.picture, sight.grid, most_pixels_across);
  wxImage image(view.width, view.height, false);
  std::memcpy(image.GetData(), view.pixels.data(), view.pixels.size() * sizeof(Colour));
  return {image};
}

class CameraDialog : public wxDialog {
 public:
  CameraDialog(wxWindow* parent, int slot, CameraAim& aim)
      : wxDialog(parent, wxID_ANY, wx(tr("Camera of slot {}", slot))), slot_(slot), aim_(aim) {
    auto* content = new wxBoxSizer(wxVERTICAL);
    view_ = new Surface(this, [this](Painter& painter, Area area) { paint(painter, area); });
    view_->SetMinSize({camera_view_width, camera_view_height});
    content->Add(view_, 1, wxEXPAND | wxBOTTOM, 8);
    hint_ = add_text(this, content, "", 1.2, true);
    hint_->SetMinSize({camera_view_width, 3 * hint_->GetCharHeight()});
    auto* buttons = new wxBoxSizer(wxHORIZONTAL);
    buttons->AddStretchSpacer();
    done_ = add_button(this, buttons, tr("I have done that"), [this] { aim_.confirm_request(); });
    auto* close = new wxButton(this, wxID_CANCEL, wx(tr("Close the camera")));
    buttons->Add(close);
    content->Add(buttons, 0, wxEXPAND);
    auto* whole = new wxBoxSizer(wxVERTICAL);
    whole->Add(content, 1, wxALL | wxEXPAND, 12);
    SetSizerAndFit(whole);
    done_->Hide();
    close->SetFocus();
    CentreOnParent();
    Bind(wxEVT_TIMER, [this](wxTimerEvent&) { follow(); });
    timer_.Start(100);
  }

 private:
  void follow() {
    const CameraAim::Sight sight = aim_.sight();
    if (sight.picture && (sight.picture != shown_.picture || sight.looks != shown_.looks)) {
      bitmap_ = bitmap_of_view(sight);
      view_->Refresh();
    }
    if (sight.hint != shown_.hint || sight.request != shown_.request) {
      const std::string text = translate_message(sight.request.empty() ? sight.hint : sight.request);
      show_message(hint_, text, sight.request.empty() && !sight.is_good && sight.looks > 0,
                   camera_view_width);
      SetTitle(wx(tr("Camera of slot {}", slot_) + ": " + text));
      done_->Show(!sight.request.empty());
      Layout();
    }
    shown_ = sight;
  }

  void paint(Painter& painter, Area area) const {
    painter.fill(area, *wxBLACK);
    if (!bitmap_.IsOk()) return;
    const double scale = std::min(area.width / bitmap_.GetWidth(), area.height / bitmap_.GetHeight());
    const double width = scale * bitmap_.GetWidth();
    const double height = scale * bitmap_.GetHeight();
    painter.image({area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height},
                  bitmap_);
  }

  int slot_;
  CameraAim& aim_;
  CameraAim::Sight shown_;
  wxBitmap bitmap_;
  Surface* view_;
  wxStaticText* hint_;
  wxButton* done_;
  wxTimer timer_{this};
};

}  // namespace

bool show_camera(wxWindow* parent, Station& station, int slot) {
  const auto aim = std::make_shared<CameraAim>();
  if (!station.aim_camera(slot, aim)) return false;
  CameraDialog(parent, slot, *aim).ShowModal();
  station.slot(slot).stop();
  return true;
}

}  // namespace firstpass::gui
