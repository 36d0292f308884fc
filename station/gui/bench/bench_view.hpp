// The operator's page: the tiles, the shift's figures and the keys. It has no control that a scan could
// press.
#pragma once

#include <map>

#include "station/gui/bench/enlarged_picture.hpp"
#include "station/gui/presenters/bench/bench_presenter.hpp"
#include "station/gui/presenters/keyboard/key_entry.hpp"
#include "station/gui/widgets/painter.hpp"
#include "station/gui/widgets/prompt_pictures.hpp"

namespace firstpass::gui {

class BenchView : public Surface {
 public:
  /// `entry` holds what is being typed; `change_job` opens the sign-in page.
  BenchView(wxWindow* parent, BenchPresenter& presenter, KeyEntry& entry, std::function<void()> change_job);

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
  void paint_keys(Painter& painter, Area row);
  int columns() const;

  BenchPresenter& presenter_;
  KeyEntry& entry_;
  std::function<void()> change_job_;
  std::map<int, ScaledPicture> verdict_pictures_;  ///< by slot
  EnlargedPicture enlarged_;
  PromptPictures pictures_{*this, [this](const std::string& problem) { presenter_.say(problem); }};
};

}  // namespace firstpass::gui
