#include "sequences/steps/testing/camera/wording.hpp"

#include <algorithm>
#include <set>

namespace firstpass {
namespace {

using vision::Finding;
using vision::GlassSize;
using vision::Obstacle;

long percent_of(double share) { return std::lround(100 * share); }

Message place_of_cell(int cell, GlassSize size) {
  return phrase("row {}, column {}", cell / size.columns + 1, cell % size.columns + 1);
}

Message dead_dots(const std::vector<int>& dots, GlassSize size) {
  const auto all_share = [&](auto coordinate) {
    return std::ranges::all_of(dots, [&](int dot) { return coordinate(dot) == coordinate(dots[0]); });
  };
  if (dots.size() == 1) return phrase("one dot is dead");
  if (std::ssize(dots) == dots_across && all_share([](int dot) { return dot / dots_across; }))
    return phrase("line {} of the dots is dead", dots[0] / dots_across + 1);
  if (std::ssize(dots) == size.dot_rows && all_share([](int dot) { return dot % dots_across; }))
    return phrase("column {} of the dots is dead", dots[0] % dots_across + 1);
  return phrase("{} dots are dead", dots.size());
}

Message what_is_wrong(const Finding& finding, GlassSize size) {
  using enum Finding::Kind;
  const std::size_t count = finding.dots.size();
  switch (finding.kind) {
    case cell_dead: return phrase("the cell is dead");
    case cell_stuck: return phrase("the cell is stuck on, or shorted to another");
    case cell_shorted: return phrase("the cell is shorted to another, or copies it");
    case cell_dim:
      return phrase("the cell is dim, at {}% of its neighbours' brightness",
                    static_cast<int>(100 * finding.share));
    case dots_dead: return dead_dots(finding.dots, size);
    case dots_stuck:
      return count == 1 ? phrase("one dot is stuck on") : phrase("{} dots are stuck on", count);
    case dots_shorted:
      return count == 1 ? phrase("one dot is shorted to another, or copies it")
                        : phrase("{} dots are shorted to others, or copy them", count);
    case data_line: return phrase("different characters look the same: check the data lines to the glass");
    case brightness_fixed:
      return phrase(
          "the brightness does not change ({}% is left when it is turned down): check the dimming circuit or "
          "the backlight",
          percent_of(finding.share));
    case contrast_fixed: return phrase("the contrast does not change: check the contrast circuit");
    case other_patterns:
      return phrase(
          "the glass changes, but does not show the patterns that were sent: check the data lines to the "
          "glass, or else the camera's aim");
    case shows_nothing: break;
  }
  return phrase(
      "the glass shows nothing: check its joints and its supply, or else the camera's aim, which may be off "
      "this slot's unit");
}

std::string cause_of(Finding::Kind kind) {
  using enum Finding::Kind;
  switch (kind) {
    case cell_dim: return "dim cell";
    case brightness_fixed: return "brightness stuck";
    case contrast_fixed: return "contrast stuck";
    case data_line:
    case other_patterns: return "wrong characters";
    case shows_nothing: return "blank glass";
    default: return "bad dots";
  }
}

/// The findings in clauses, where a whole row or column with one fault is one clause.
class Clauses {
 public:
  Clauses(const std::vector<Finding>& findings, GlassSize size) : findings_(findings), size_(size) {
    for (const Finding& finding : findings) {
      if (!told_.contains(&finding))
        all.push_back(finding.cell ? with_place(finding, *finding.cell) : what_is_wrong(finding, size));
    }
  }

  std::vector<Message> all;

 private:
  Message with_place(const Finding& finding, int cell) {
    const int row = cell / size_.columns;
    const int column = cell % size_.columns;
    const bool is_dead = finding.kind == Finding::Kind::cell_dead;
    const Message what = what_is_wrong(finding, size_);
    if (take_alike(finding, size_.columns, [&](int other) { return other / size_.columns == row; }))
      return is_dead ? phrase("row {}: the whole row is dead", row + 1)
                     : phrase("row {}, every column: {}", row + 1, what);
    if (take_alike(finding, size_.rows, [&](int other) { return other % size_.columns == column; }))
      return is_dead ? phrase("column {}: the whole column is dead", column + 1)
                     : phrase("column {}, every row: {}", column + 1, what);
    return place_of_cell(cell, size_) + ": " + what;
  }

  template <typename Within>
  bool take_alike(const Finding& finding, int wanted, Within is_within) {
    std::vector<const Finding*> alike;
    for (const Finding& other : findings_) {
      if (other.cell && is_within(*other.cell) && other.kind == finding.kind && other.dots == finding.dots)
        alike.push_back(&other);
    }
    if (std::ssize(alike) < wanted) return false;
    told_.insert(alike.begin(), alike.end());
    return true;
  }

  const std::vector<Finding>& findings_;
  GlassSize size_;
  std::set<const Finding*> told_;
};

Message advice_in_general(Obstacle obstacle, Glass glass) {
  switch (obstacle) {
    case Obstacle::frozen:
      return phrase(
          "the camera's picture is frozen: unplug the camera and plug it in again, or restart its stream");
    case Obstacle::too_small:
      return phrase(
          "the glass is too small in the picture: move the camera closer, or raise its resolution, until a "
          "dot is 4 pixels wide");
    case Obstacle::cut_off:
      return phrase(
          "the glass is cut off at the edge of the picture: aim the camera at its middle, or move the camera "
          "back");
    case Obstacle::mirrored:
      return phrase("the picture is mirrored: switch off the camera's mirroring, and take away any mirror");
    case Obstacle::overexposed:
      if (glass == Glass::vfd)
        return phrase(
            "the picture is overexposed: lower the camera's gain or put a dark filter before it, and shade "
            "the glass from glare; only then shorten the camera's exposure, since a VFD needs about 30 ms");
      return phrase(
          "the picture is overexposed: shorten the camera's exposure, or shade the glass from glare");
    case Obstacle::blurred:
      return phrase(
          "the picture is too blurred to tell the dots apart: focus the camera, and clean its lens");
    case Obstacle::noisy:
      return phrase(
          "the picture is too noisy to judge the dots: lengthen the camera's exposure, or shade the glass "
          "from glare");
    case Obstacle::flickering:
      if (glass == Glass::vfd)
        return phrase(
            "the VFD's scanning makes bands in the picture: lengthen the camera's exposure to 30 ms or more, "
            "with less gain or a dark filter; if it has that, change its frame rate");
      return phrase(
          "the picture flickers or has strong bands: lengthen the camera's exposure, and shade the slot from "
          "the room's lamps");
    case Obstacle::pattern_missed: break;
  }
  return phrase(
      "the camera missed a pattern: raise its frame rate, shorten its delay, and keep the camera and the "
      "unit still");
}

}  // namespace

UnitFault fault_in(const vision::Judgement& judgement, GlassSize size) {
  constexpr std::size_t most_named = 4;
  const std::vector<Message> clauses = Clauses(judgement.findings, size).all;
  Message message = clauses.at(0);
  for (std::size_t i = 1; i < std::min(clauses.size(), most_named); ++i) message += "; " + clauses[i];
  if (clauses.size() > most_named) message += "; " + phrase("and {} more", clauses.size() - most_named);
  return {cause_of(judgement.findings[0].kind), message};
}

Message advice_on(const vision::Judgement& judgement, const Model& model) {
  Message advice = advice_in_general(judgement.obstacle.value(), model.glass);
  if (!judgement.obscured_cell) return advice;
  return phrase("{} (it is worst near {})", advice,
                place_of_cell(*judgement.obscured_cell, {model.columns, model.rows}));
}

}  // namespace firstpass
