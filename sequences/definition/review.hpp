// The checks that a sequence gets before it meets a unit.
#pragma once

#include "sequences/definition/pattern.hpp"
#include "sequences/definition/sequence.hpp"

namespace firstpass {

struct Problem {
  Place place;
  std::string message;
  bool is_warning = false;
  /// Of a warning that the operator must see too; empty for one that is only the engineer's.
  Message notice = {};
};

inline Problem warning_for_all(Place place, const Message& notice) {
  return {std::move(place), notice.english(), true, notice};
}

/// What is known of the run when its sequence is loaded.
struct Circumstances {
  /// The order's columns, and what was given with --set.
  db::Params params;
  std::string station;
  std::string order;
  /// Whether the above is all that there will be. When only checking, it is not.
  bool complete = false;
};

/// One step under review.
class Review {
 public:
  using Report =
      std::function<void(const Step&, const std::string& key, const std::string& message, bool is_warning)>;

  Review(const Sequence& whole, const Step& step, const Circumstances& circumstances, Report report)
      : sequence(whole),
        model(*whole.model),
        settings(step.settings),
        as_written(step.as_written),
        step_(step),
        circumstances_(circumstances),
        report_(std::move(report)) {}

  void error(const std::string& key, const std::string& message) const {
    report_(step_, key, step_.kind + ": " + message, false);
  }
  void warn(const std::string& key, const std::string& message) const {
    report_(step_, key, step_.kind + ": " + message, true);
  }
  /// The same review with nobody listening, to look at another step's patterns.
  Review quietly() const {
    return {sequence, step_, circumstances_,
            [](const Step&, const std::string&, const std::string&, bool) {}};
  }
  /// "the VFD2041 has no keypad; remove this step"
  void model_lacks(const std::string& what, const std::string& key = {}) const;

  /// The pattern at its longest, as far as that can be known; nothing after an error. `serial` is
  /// the longest serial, where the pattern may hold one.
  std::optional<std::string> longest(const std::string& key, const std::string& pattern,
                                     const std::optional<std::string>& serial) const;

  const Sequence& sequence;
  const Model& model;
  const Value& settings;
  const Value& as_written;

 private:
  std::string sample_of(const std::string& key, const Pattern::Piece& field,
                        const std::optional<std::string>& serial) const;

  const Step& step_;
  const Circumstances& circumstances_;
  Report report_;
};

/// Checks that nothing is written before the unit is identified, and nothing follows the lock.
void review_order(const Sequence& sequence, const Review::Report& report);

}  // namespace firstpass
