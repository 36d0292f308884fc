// How `run` shows a station's events and takes its answers: as JSON lines, or for a person.
#pragma once

#include "station/running/station.hpp"

namespace firstpass::cli {

class RunView {
 public:
  virtual ~RunView() = default;
  virtual void show(const Event& event) = 0;

  /// False if the view has answered every open prompt itself.
  virtual bool awaits_input() const { return true; }
  /// A line of standard input, while a prompt is open.
  virtual void take(const std::string& line) = 0;
  virtual void finish() {}
  /// Whether a new question has been put since the last call, so that earlier typing is no answer.
  virtual bool has_new_question() { return false; }
};

std::unique_ptr<RunView> make_json_view(Station& station);
std::unique_ptr<RunView> make_terminal_view(Station& station, const Job& job);

}  // namespace firstpass::cli
