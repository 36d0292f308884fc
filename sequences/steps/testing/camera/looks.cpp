#include "sequences/steps/testing/camera/looks.hpp"

#include <algorithm>

#include "sequences/steps/testing/camera/wording.hpp"

namespace firstpass {
namespace {

using vision::Finding;
using vision::Judgement;
using vision::Obstacle;

/// Which of two shorted dots or cells shows the other's state depends on the patterns.
bool is_same_defect(const Finding& one, const Finding& other, bool dots_must_match) {
  using Kind = Finding::Kind;
  const auto kind_of = [](const Finding& finding) {
    return finding.kind == Kind::cell_stuck ? Kind::cell_shorted : finding.kind;
  };
  if (kind_of(one) != kind_of(other) || one.cell != other.cell) return false;
  const int reach = one.kind == Kind::dots_shorted ? 1 : 0;
  const auto is_near = [reach](int a, int b) {
    return std::abs(a / dots_across - b / dots_across) <= reach &&
           std::abs(a % dots_across - b % dots_across) <= reach;
  };
  return !dots_must_match || one.dots.empty() ||
         std::ranges::find_first_of(one.dots, other.dots, is_near) != one.dots.end();
}

/// Two looks found the same. A defect stays on its dot, and a band does not.
bool agree(const Judgement& later, const Judgement& earlier, bool must_be_clear) {
  return !later.obstacle && std::ranges::any_of(later.findings, [&](const Finding& finding) {
    return (finding.is_clear || !must_be_clear) &&
           std::ranges::any_of(earlier.findings, [&](const Finding& before) {
             return is_same_defect(finding, before, later.has_bands());
           });
  });
}

bool shows_other_patterns(const Judgement& judgement) {
  return !judgement.findings.empty() && judgement.findings[0].kind == Finding::Kind::other_patterns;
}

class Looks {
 public:
  Looks(StepApi& run, const LookSettings& settings) : run_(run), settings_(settings) {}

  Judgement until_sure() {
    for (;;) {
      Judgement judgement = at_growing_lengths();
      if (may_be_deep_bands(judgement) && blink().obstacle == Obstacle::flickering)
        judgement = {.obstacle = Obstacle::flickering, .pictures = judgement.pictures};
      if (!adjust(judgement)) return judgement;
    }
  }

  int count() const { return count_; }

 private:
  Judgement at_growing_lengths() {
    Judgement quick = take(LookLength::quick);
    if (quick.is_clearly_good()) return quick;
    quick.pictures = {};
    Judgement longer = take(LookLength::longer);
    if (longer.is_clearly_good() || (agree(longer, quick, true) && !longer.awaits_bands)) return longer;
    longer.pictures = {};
    if (!quick.grid && !longer.grid) return without_grid();
    Judgement longest = take(LookLength::longest);
    if (!longest.grid) return blink();
    const bool has_bands = longer.has_bands() || longest.has_bands();
    if (longest.obstacle || longest.findings.empty() || !has_bands || agree(longest, longer, false))
      return longest;
    Judgement last = take(LookLength::longest);
    if (!last.is_clearly_good() && !last.obstacle && !agree(last, longest, false))
      last.obstacle = Obstacle::flickering;
    return last;
  }

  /// Such bands can make a glass look like anything.
  bool may_be_deep_bands(const Judgement& judgement) const {
    if (run_.model.glass != Glass::vfd || !judgement.grid || judgement.is_good()) return false;
    return shows_other_patterns(judgement) || judgement.obstacle == Obstacle::pattern_missed ||
           judgement.obstacle == Obstacle::noisy || judgement.obstacle == Obstacle::blurred ||
           judgement.obstacle == Obstacle::mirrored || judgement.findings.size() > 1;
  }

  Judgement take(LookLength length) {
    for (;;) {
      ++count_;
      std::shared_ptr<GlassShowing> showing = std::exchange(run_.unit.patterns_ahead, nullptr);
      if (!showing) showing = std::make_shared<GlassShowing>(run_, length, settings_);
      Judgement judgement = showing->finish();
      run_.log(fmt::format("look {}: {}", count_, summary_of(judgement)));
      // A quick look may take a frame that was torn between two patterns for bands.
      const bool is_doubtful = judgement.awaits_bands ||
                               (length == LookLength::quick && judgement.obstacle == Obstacle::flickering);
      if (is_doubtful || !adjust(judgement)) return judgement;
    }
  }

  bool adjust(const Judgement& judgement) {
    constexpr int most_adjustments = 6;
    if (adjustments_ == most_adjustments || !adjust_camera(run_, judgement.obstacle)) return false;
    ++adjustments_;
    return true;
  }

  Judgement blink() {
    Judgement judgement = blink_at_camera(run_);
    run_.log("blinking: " + summary_of(judgement));
    return judgement;
  }

  Judgement without_grid() {
    Judgement blinked = blink();
    if (!shows_other_patterns(blinked)) return blinked;
    // A very slow glass gets its chance before the unit is blamed.
    Judgement longest = take(LookLength::longest);
    return longest.grid ? longest : blinked;
  }

  std::string summary_of(const Judgement& judgement) const {
    const std::string bands =
        judgement.has_bands() ? fmt::format("; bands take {:.0f}%", 100 * (1 - judgement.steadiness)) : "";
    if (judgement.obstacle) return advice_on(judgement, run_.model).english() + bands;
    if (!judgement.findings.empty()) return fault_in(judgement, glass_size_of(run_.model)).what() + bands;
    if (!judgement.grid) return "the cells were not found";
    return (judgement.is_close ? "good, but close to a limit" : "good") + bands;
  }

  StepApi& run_;
  LookSettings settings_;
  int count_ = 0;
  int adjustments_ = 0;
};

}  // namespace

LookSettings look_settings_in(const Value& settings) {
  return {{settings["min_dot_pct"].real / 100, settings["min_cell_pct"].real / 100,
           settings["max_dimmed_pct"].real / 100},
          settings["contrast"].as_int()};
}

// A unit that falls silent throws by itself, so the time that runs out here is the camera's.
SureJudgement look_until_sure(StepApi& run, const LookSettings& settings) {
  try {
    Looks looks(run, settings);
    Judgement judgement = looks.until_sure();
    return {std::move(judgement), looks.count()};
  } catch (const TimedOut& late) {
    throw StationError(phrase("the camera's check {}: raise the camera's frame rate, or the step's timeout_s",
                              message_of(late)));
  }
}

}  // namespace firstpass
