#include "painted_defects.hpp"

#include <algorithm>
#include <numbers>
#include <random>

#include "composed_glass.hpp"
#include "copies.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/display/screen.hpp"
#include "fixtures/vision/look.hpp"

namespace firstpass::test {
namespace {

using Kind = vision::Finding::Kind;
using Shares = std::vector<double>;

struct Paint {
  const char* name;
  std::optional<Kind> expected;
  /// `dot` lies in `cell`, and `beside` is the next cell in its row.
  void (*apply)(std::span<double> cell, std::span<const double> beside, int dot);
};

constexpr auto paints = std::to_array<Paint>({
    {"good", {}, [](std::span<double>, std::span<const double>, int) {}},
    {"dead dot", Kind::dots_dead,
     [](std::span<double> cell, std::span<const double>, int dot) { cell[dot] = 0; }},
    {"stuck dot", Kind::dots_stuck,
     [](std::span<double> cell, std::span<const double>, int dot) { cell[dot] = 1; }},
    {"shorted dots", Kind::dots_shorted,
     [](std::span<double> cell, std::span<const double>, int dot) {
       const int other = dot % dots_across == 0 ? dot + 1 : dot - 1;
       cell[dot] = cell[other] = std::max(cell[dot], cell[other]);
     }},
    {"dead line", Kind::dots_dead,
     [](std::span<double> cell, std::span<const double>, int dot) {
       std::ranges::fill(cell.subspan(dot - dot % dots_across, dots_across), 0);
     }},
    {"dead cell", Kind::cell_dead,
     [](std::span<double> cell, std::span<const double>, int) { std::ranges::fill(cell, 0); }},
    {"cell at 60%", Kind::cell_dim,
     [](std::span<double> cell, std::span<const double>, int) {
       for (double& share : cell) share *= 0.6;
     }},
    {"copying cell", Kind::cell_shorted,
     [](std::span<double> cell, std::span<const double> beside, int) {
       std::ranges::copy(beside, cell.begin());
     }},
});

Shares shares_in(const vision::Patterns& patterns, vision::Shown shown) {
  Shares shares;
  for (const Byte code : patterns.codes(shown)) {
    const Glyph glyph =
        code < vision::pattern_characters().size() ? vision::pattern_characters()[code] : font_glyph(code);
    for (int dot = 0; dot < patterns.size().dots_a_cell(); ++dot)
      shares.push_back((glyph.at(dot / dots_across) >> (dots_across - 1 - dot % dots_across)) & 1);
  }
  return shares;
}

class PaintedTrial {
 public:
  PaintedTrial(const ComposedGlass& glass, const Paint& paint, std::mt19937& random)
      : glass_(glass),
        paint_(paint),
        random_(random),
        cell_(below(glass.size().cells())),
        dot_(below(glass.size().dots_a_cell())),
        angle_(below(360) * std::numbers::pi / 180),
        scale_((40 + below(50)) / 10.0 / ComposedGlass::pixels_a_dot),
        look_({glass.size(), static_cast<std::uint32_t>(random())}, Glass::lcd) {}

  vision::Judgement judge() {
    for (const vision::Shown shown : vision::all_shown)
      film(shown, shown == vision::Shown::code ? 0.4 : 1, 1);
    film(vision::Shown::lines, 1, 0.1);
    film(vision::Shown::lines, 1, 1);
    look_.study(frames_a_pattern * frame_time);
    return look_.judge({});
  }

  bool is_right(const vision::Judgement& judgement) const {
    if (!paint_.expected) return judgement.is_good();
    return !judgement.obstacle && judgement.findings.size() == 1 && judgement.findings[0].cell == cell_ &&
           judgement.findings[0].kind == paint_.expected;
  }

 private:
  static constexpr int frames_a_pattern = 4;
  static constexpr std::chrono::milliseconds frame_time{100};

  int below(int count) { return static_cast<int>(random_() % count); }

  void film(vision::Shown shown, double lamp, double contrast) {
    Shares shares = shares_in(look_.patterns(), shown);
    const auto dots = static_cast<std::size_t>(glass_.size().dots_a_cell());
    const int beside = cell_ % glass_.size().columns == 0 ? cell_ + 1 : cell_ - 1;
    paint_.apply(std::span(shares).subspan(cell_ * dots, dots),
                 std::span(shares).subspan(beside * dots, dots), dot_);
    for (double& share : shares) share *= contrast;
    const Image straight = glass_.showing(shares, lamp);
    const Image picture = Turning(straight, angle_, scale_)(straight);
    for (int count = 0; count < frames_a_pattern; ++count) {
      auto frame = std::make_shared<Image>(picture);
      for (Byte& level : frame->pixels) level = static_cast<Byte>(std::clamp(level + below(7) - 3, 0, 255));
      look_.add({frame, Instant(frames_shown_++ * frame_time)}, frames_a_pattern * frame_time);
    }
  }

  const ComposedGlass& glass_;
  const Paint& paint_;
  std::mt19937& random_;
  int frames_shown_ = 0;
  int cell_;
  int dot_;
  double angle_;
  double scale_;
  vision::Look look_;
};

const LabelledPhoto& chequer_among(const std::vector<LabelledPhoto>& photos, bool starts_lit) {
  const auto found = std::ranges::find(photos, std::optional(starts_lit), &LabelledPhoto::chequer_starts_lit);
  if (found == photos.end()) throw BadInput("the folder needs photographs of both chequers");
  return *found;
}

}  // namespace

bool check_painted_defects(const std::vector<LabelledPhoto>& photos, unsigned seed) {
  constexpr int views_a_paint = 25;
  const ComposedGlass glass(chequer_among(photos, true), chequer_among(photos, false));
  std::mt19937 random(seed);
  bool is_good = true;
  fmt::print("{:<14} {:>5} {:>6} {:>6} {:>13}\n", "painted in", "views", "right", "passed", "could not see");
  for (const Paint& paint : paints) {
    int right = 0;
    int passed = 0;
    int unseen = 0;
    for (int view = 0; view < views_a_paint; ++view) {
      PaintedTrial trial(glass, paint, random);
      const vision::Judgement judgement = trial.judge();
      right += trial.is_right(judgement) ? 1 : 0;
      passed += judgement.is_good() ? 1 : 0;
      unseen += judgement.obstacle || !judgement.grid ? 1 : 0;
    }
    fmt::print("{:<14} {:>5} {:>6} {:>6} {:>13}\n", paint.name, views_a_paint, right, passed, unseen);
    is_good = is_good && right == views_a_paint;
  }
  return is_good;
}

}  // namespace firstpass::test
