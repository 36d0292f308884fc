// Gathers what a diagnosis finds into one failure.
#pragma once

#include <optional>
#include <set>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {

class Findings {
 public:
  /// The first finding's cause stands for them all.
  void add(const std::string& cause, const std::string& message) {
    if (messages_.empty()) cause_ = cause;
    messages_.push_back(message);
  }
  void blame(const std::string& part) { parts_.insert(part); }
  bool empty() const { return messages_.empty(); }

  std::optional<UnitFault> fault() const {
    constexpr std::size_t most_told = 4;
    if (empty()) return std::nullopt;
    std::vector<std::string> told = messages_;
    if (told.size() > most_told) {
      told.resize(most_told - 1);
      told.push_back(phrase("and {} more", messages_.size() - told.size()));
    }
    return UnitFault(cause_, join(told, "; "), {parts_.begin(), parts_.end()});
  }

 private:
  std::string cause_;
  std::vector<std::string> messages_;
  std::set<std::string> parts_;
};

}  // namespace firstpass
