// The operator's page: the tiles, the shift's figures and the keys. It has no control that a scan could
// press.
#pragma once

#include <map>

#include "station/gui/errands.hpp"
#include "station/gui/painter.hpp"
#include "station/gui/presenters/bench_presenter.hpp"

namespace firstpass::gui {

class BenchView : public Surface {
 public:
  /// `entry` holds what is being typed; `change_job` opens the sign-in page.
  BenchView(wxWindow* parent, BenchPresenter& presenter, const KeyEntry& entry,
            std::function<void()> change_job);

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
  void paint(Painter& painter, Area area);
  void paint_tiles(Painter& painter, const Area& area);
  void paint_shift(Painter& painter, Area row);
  void paint_keys(Painter& painter, Area row);
  wxBitmap picture_for(const Tile& tile);
  int columns() const;

  BenchPresenter& presenter_;
  const KeyEntry& entry_;
  std::function<void()> change_job_;
  std::map<std::string, wxBitmap> pictures_;
  Errands errands_{[this](const std::string& problem) { presenter_.say(problem); }};
};

}  // namespace firstpass::gui
