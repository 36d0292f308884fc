#include "tests/support/trials/view_trial.hpp"

#include <algorithm>
#include <random>

#include "fixtures/sim/faults.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/random_view.hpp"

namespace firstpass::test {
namespace {

const Model& model_for_view(std::uint32_t seed, Views views) {
  if (views == Views::short_exposures) return model_named(seed / 2 % 2 == 0 ? "VK204-25" : "VK202-25");
  return all_models()[seed / 2 % all_models().size()];
}

class DefectLottery {
 public:
  DefectLottery(ViewCase& into, std::uint32_t seed) : case_(into), model_(*into.build.model), random_(~seed) {
    // Edges and corners come up far more often than by chance, since the grid is weakest there.
    row_ = below(2) == 0 ? below(2) * (model_.rows - 1) : below(model_.rows);
    column_ = below(3) == 0 ? below(2) * (model_.columns - 1) : below(model_.columns);
    cell_ = row_ * model_.columns + column_;
    dot_ = {below(model_.dot_rows()), below(dots_across)};
    const int kind = below(20);
    kind < 10 ? spoil_dots(kind) : spoil_more(kind - 10);
  }

 private:
  int below(int count) { return std::uniform_int_distribution(0, count - 1)(random_); }

  /// One of the eight around a place, within the bounds.
  std::pair<int, int> beside(int y, int x, int height, int width) {
    for (;;) {
      const std::pair other{y + below(3) - 1, x + below(3) - 1};
      if (other != std::pair{y, x} && other.first >= 0 && other.first < height && other.second >= 0 &&
          other.second < width)
        return other;
    }
  }

  std::string at_cell(int cell) const {
    return fmt::format("row {}, column {}: ", cell / model_.columns + 1, cell % model_.columns + 1);
  }
  void expect(const std::string& defect, const std::string& name) {
    case_.defect = defect;
    case_.names.push_back(name);
  }

  void spoil_dots(int kind) {
    sim::GlassDefects& glass = case_.build.glass;
    if (kind < 4) {
      glass.dead_dot = {cell_, dot_};
      expect("dead dot", at_cell(cell_) + "one dot is dead");
    } else if (kind < 7) {
      glass.stuck_dot = {cell_, dot_};
      expect("stuck dot", at_cell(cell_) + "one dot is stuck");
    } else {
      const auto [line, column] = beside(dot_.line, dot_.column, model_.dot_rows(), dots_across);
      glass.shorted_dots = {cell_, dot_, {line, column}};
      expect("shorted dots", at_cell(cell_) + "one dot is shorted");
      expect("shorted dots", at_cell(cell_) + "2 dots are shorted");
    }
  }

  void spoil_more(int kind) {
    sim::GlassDefects& glass = case_.build.glass;
    const auto [other_row, other_column] = beside(row_, column_, model_.rows, model_.columns);
    const int other = other_row * model_.columns + other_column;
    switch (kind) {
      case 0:
        glass.dead_line = {cell_, dot_};
        return expect("dead line", fmt::format("row {}, every column: line {} of", row_ + 1, dot_.line + 1));
      case 1:
        glass.dead_dot_column = {cell_, dot_};
        return expect("dead column of dots", at_cell(cell_) + fmt::format("column {} of", dot_.column + 1));
      case 2: glass.dead_cell = cell_; return expect("dead cell", at_cell(cell_) + "the cell is dead");
      case 3:
        glass.dead_row = row_ + 1;
        return expect("dead row", fmt::format("row {}: the whole row", row_ + 1));
      case 4:
        glass.dead_column = column_ + 1;
        return expect("dead column", fmt::format("column {}: the whole column", column_ + 1));
      case 5:
        glass.shorted_cells = {cell_, other};
        expect("shorted cells", fmt::format("column {}, every row: ", column_ + 1));
        expect("shorted cells", at_cell(other));
        return expect("shorted cells", at_cell(cell_));
      case 6:
        glass.copying_cell = {cell_, other};
        return expect("copying cell", at_cell(cell_) + "the cell is shorted");
      case 7:
      case 8:
        glass.dim_cell = {cell_, 0.3 + 0.01 * below(33)};
        return expect(fmt::format("cell at {:.2f}", glass.dim_cell->share),
                      at_cell(cell_) + "the cell is dim");
      default: return spoil_control();
    }
  }

  void spoil_control() {
    const int which = below(model_.glass == Glass::lcd ? 3 : 2);
    sim::apply_fault(case_.build,
                     std::array{"display_data_line_open", "brightness_stuck", "contrast_stuck"}.at(which));
    expect("control", std::array{"data lines", "the brightness does not", "the contrast does not"}.at(which));
  }

  ViewCase& case_;
  const Model& model_;
  std::mt19937 random_;
  int row_;
  int column_;
  int cell_;
  sim::DotPlace dot_;
};

void tally_good_unit(const db::RunRecord& run, ViewTally& tally) {
  ++tally.good;
  tally.false_failures += run.outcome == db::Outcome::fail ? 1 : 0;
  tally.errors_on_good += run.outcome == db::Outcome::error ? 1 : 0;
  if (run.outcome != db::Outcome::pass) return;
  tally.largest_pass_picture = std::max(tally.largest_pass_picture, run.attachments.at(0).bytes.size());
  tally.passed_at_first_look +=
      step_of(run, "display_check").measurements.at(0).number == db::Number(1) ? 1 : 0;
}

}  // namespace

db::RunRecord check_glass(VirtualSlot& slot, std::uint32_t seed, const std::string& keys) {
  const Model& model = *slot.rig.use([](sim::Unit& unit) { return unit.build().model; });
  slot.equipment.draw_lot = [lots = std::mt19937(seed)]() mutable {
    return static_cast<std::uint32_t>(lots());
  };
  db::Store store(":memory:", db::IfMissing::create);
  db::Recorder recorder(store, db::Kind::simulated);
  db::Ledger ledger(recorder);
  const Sequence sequence = loaded(sequence_of("recover {}, display_check {" + keys + "}", model.id()));
  return test_unit(sequence, slot.equipment, recorder, ledger, {}, {});
}

db::RunRecord check_glass(const sim::Build& build, const sim::View& view, const std::string& keys) {
  VirtualSlot slot(build);
  slot.fit_camera(view);
  return check_glass(slot, view.seed, keys);
}

ViewCase::ViewCase(std::uint32_t seed, Views views)
    : build(model_for_view(seed, views), sim::usual_link(model_for_view(seed, views))),
      view(sim::random_view(*build.model, seed)) {
  if (views == Views::short_exposures) {
    std::mt19937 random(seed * 7);
    view.scan = view.scan.value_or(sim::Scan());
    view.exposure =
        from_seconds(in_seconds(view.scan->period()) * std::uniform_real_distribution(0.3, 3.0)(random));
    view.has_controls = false;
  }
  if (seed % 2 == 1) DefectLottery(*this, seed);
}

ViewTally try_views(std::uint32_t first_seed, int count, Views views) {
  ViewTally tally;
  for (std::uint32_t seed = first_seed; seed < first_seed + count; ++seed) {
    const ViewCase trial(seed, views);
    tally.scanned += trial.view.scan ? 1 : 0;
    const db::RunRecord run = check_glass(trial.build, trial.view);
    const bool is_named = std::ranges::any_of(
        trial.names, [&](const std::string& name) { return run.message.find(name) != std::string::npos; });
    if (trial.defect.empty()) {
      tally_good_unit(run, tally);
    } else {
      ++tally.bad;
      tally.escapes += run.outcome == db::Outcome::pass ? 1 : 0;
      tally.errors_on_bad += run.outcome == db::Outcome::error ? 1 : 0;
      tally.misnamed += run.outcome == db::Outcome::fail && !is_named ? 1 : 0;
    }
    if (trial.defect.empty() ? run.outcome != db::Outcome::pass : !is_named) {
      tally.notes.push_back(fmt::format("view {}, {}, {}: {}", seed, trial.build.model->id(),
                                        trial.defect.empty() ? "good" : trial.defect, verdict_of(run)));
    }
  }
  return tally;
}

}  // namespace firstpass::test
