// The page on which units are scanned into a shipment.
#pragma once

#include <utility>

#include "station/gui/presenters/background_work.hpp"
#include "station/gui/presenters/speaker.hpp"
#include "station/gui/widgets/widgets.hpp"
#include "station/quality/shipping/packing.hpp"

namespace firstpass::gui {

class PackingView : public wxPanel {
 public:
  PackingView(wxWindow* parent, db::Store& store, Badge badge);

  /// Its page is showing again, and the last answer may be out of date.
  void come_forward();
  bool is_empty() const { return list_->IsEmpty(); }
  std::optional<Sound> take_sound() { return std::exchange(sound_, std::nullopt); }
  void take_unit(const std::string& name);
  void take_order(const std::string& name);
  void refuse(const std::string& why) { answer(Answer::refused, tr("DO NOT PACK"), why); }
  /// A scan may have gone elsewhere, and the last unit's green must not be taken for its answer.
  void drop_green() {
    if (shown_ == Answer::packed) come_forward();
  }
  /// The last answer, for the window's title.
  std::string title() const { return title_; }
  void wait_until_idle() { background_.wait_until_idle(); }

 private:
  enum class Answer { none, packed, refused };

  void answer(Answer kind, const std::string& word, const std::string& text);
  /// `work` may use `box_`, and returns what to say.
  void work_on_box(Answer kind, const std::string& word, std::function<Message()> work);
  /// A unit may be held or scrapped while it lies in the box.
  void watch_box();
  void take_out();
  void ship();
  void save(const std::string& name, std::function<Report()> make);

  db::Store& store_;
  Badge badge_;
  wxTextCtrl* to_ = nullptr;
  wxComboBox* order_ = nullptr;
  wxTextCtrl* unit_ = nullptr;
  wxListBox* list_ = nullptr;
  wxPanel* sign_ = nullptr;
  wxStaticText* word_ = nullptr;
  wxStaticText* text_ = nullptr;
  wxTextCtrl* shipment_ = nullptr;
  std::string title_;
  Answer shown_ = Answer::none;
  std::string objection_;  ///< in English, while it shows
  std::optional<Sound> sound_;
  bool is_watching_ = false;
  wxTimer timer_{this};
  std::optional<Box> box_;  ///< only for the worker's thread
  BackgroundWork background_{[this](const std::string& why) { refuse(why); }};
};

}  // namespace firstpass::gui
