// The operator's page: the tiles, the shift's figures and the keys. It has no control that a scan could
// press.
#pragma once

#include <map>

#include "station/gui/bench/enlarged_picture.hpp"
#include "station/gui/presenters/bench/workplace.hpp"
#include "station/gui/presenters/keyboard/key_entry.hpp"
#include "station/gui/widgets/painter.hpp"
#include "station/gui/widgets/prompt_pictures.hpp"

namespace firstpass::gui {

class BenchView : public Surface {
 public:
  /// What the window does for this page.
  struct Window {
    std::function<void()> change_job;
    std::function<void()> sign_out;
    std::function<void()> next_language;
    std::function<void()> toggle_sounds;
    std::function<bool()> has_sounds;
  };

  /// `entry` holds what is being typed.
  BenchView(wxWindow* parent, Workplace& workplace, KeyEntry& entry, Window window);

  /// A key that is no character. False if it means nothing here.
  bool press(int key_code);

 private:
  struct Command {
    int key_code;
    std::string cap;
    std::string meaning;
    std::function<void()> action;
  };

  std::vector<Command> commands();
  void open_camera();
  void paint(Painter& painter, Area area);
  void paint_tiles(Painter& painter, const Area& area);
  /// Whether a picture still covers the tiles.
  bool keeps_enlarged();
  void paint_shift(Painter& painter, Area row);
  void paint_own_keys(Painter& painter, Area& row);
  void paint_keys(Painter& painter, Area row);
  void paint_banner(Painter& painter, Area& area);
  int columns() const;

  Workplace& workplace_;
  BenchPresenter& presenter_;
  KeyEntry& entry_;
  Window window_;
  std::map<int, ScaledPicture> verdict_pictures_;  ///< by slot
  EnlargedPicture enlarged_;
  PromptPictures pictures_{*this, [this](const std::string& problem) { presenter_.say(problem); }};
};

}  // namespace firstpass::gui
