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
  void add(const std::string& cause, const Message& message) {
    if (messages_.empty()) cause_ = cause;
    messages_.push_back(message);
  }
  void blame(const std::string& part) { parts_.insert(part); }
  bool empty() const { return messages_.empty(); }

  std::optional<UnitFault> fault() const {
    constexpr std::size_t most_told = 4;
    if (empty()) return std::nullopt;
    const std::size_t told = messages_.size() > most_told ? most_told - 1 : messages_.size();
    Message all = messages_.front();
    for (std::size_t index = 1; index < told; ++index) all += "; " + messages_[index];
    if (told < messages_.size()) all += "; " + phrase("and {} more", messages_.size() - told);
    return UnitFault(cause_, all, {parts_.begin(), parts_.end()});
  }

 private:
  std::string cause_;
  std::vector<Message> messages_;
  std::set<std::string> parts_;
};

}  // namespace firstpass
