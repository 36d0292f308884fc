// A unit's facts, in the order in which they knew of each other. No clock has a say in that.
#pragma once

#include <memory>
#include <span>

#include "db/units/fact.hpp"

namespace firstpass::db {

/// Copies share their facts, so a pointer to a fact holds as long as any copy lives.
class History {
 public:
  /// The facts may come in any order, and the result is the same.
  explicit History(std::vector<Fact> facts = {});

  /// Each comes after all that it knew of.
  std::span<const Fact> facts() const { return order_->facts; }
  /// Both are facts of this history. If neither knew of the other, they happened at different places.
  bool knew(const Fact& later, const Fact& earlier) const;
  /// Whether each fact knew of all before it.
  bool is_straight() const;
  /// What a new fact of this unit is to have as `knew`.
  std::vector<std::string> latest() const;

  /// As it was when this fact was made: all that it knew of.
  History before(const Fact& fact) const;

  // Each of these is null if there is none. Between verdicts that did not know of each other, a failure wins.
  const Fact* first_verdict() const;
  const Fact* last_verdict() const;
  const Fact* find(std::string_view uuid) const;

  /// Its serial; failing that its label, or its one run's id.
  std::string name() const;
  /// "VK000012 (PCB-0012)"
  std::string full_name() const;
  /// As in its last run that the bench did not turn away.
  std::string model() const;

  std::string serial;
  std::string label;  ///< the one that it wears now
  /// Of its label and its serial, until QA resolves it.
  std::string conflict;
  /// At this station, a run of it has begun and has not ended.
  bool is_under_test = false;

 private:
  struct Order {
    std::vector<Fact> facts;
    /// For each fact a row of `words`, with a bit for each fact that it knew of.
    std::vector<std::uint64_t> known;
    std::size_t words = 0;
    /// The row and the bit of each fact.
    std::vector<std::size_t> places;
  };

  std::shared_ptr<const Order> order_;
};

}  // namespace firstpass::db
