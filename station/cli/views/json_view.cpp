// The events of `run --json`. Their names and fields are a public format: add to them, never change them.
#include <set>

#include "reports/export/json.hpp"
#include "station/cli/terminal.hpp"
#include "station/cli/views/run_view.hpp"
#include "station/running/result_json.hpp"

namespace firstpass::cli {
namespace {

using reports::Json;

/// What each answer will record.
Json answers_to(const Prompt& prompt) {
  Json answers = Json::object();
  if (!prompt.accept.empty())
    answers[prompt.kind == PromptKind::yes_no ? "yes" : "ok"] = prompt.accept.english();
  if (!prompt.reject.empty()) answers["no"] = prompt.reject.english();
  if (!prompt.undo.empty()) answers[std::string(take_back)] = prompt.undo.english();
  return answers;
}

class JsonView final : public RunView {
 public:
  explicit JsonView(Station& station) : station_(station) {}

  void show(const Event& event) override {
    slot_ = event.slot;
    std::visit([this](const auto& what) { on(what); }, event.what);
  }

  void take(const std::string& line) override {
    if (line.empty()) return;
    slot_ = 0;
    const Json reply = reports::parsed_if_shallow(line);
    if (!reply.is_object() || !reply.contains("answer") || !reply.value("id", Json()).is_number_integer() ||
        !reply["answer"].is_primitive()) {
      return on(
          event::Notice{R"(a line of input was ignored; an answer looks like {"id":7,"answer":"yes"})"});
    }
    const Json& answer = reply["answer"];
    std::string text = answer.is_string() ? answer.get<std::string>() : answer.dump();
    if (answer.is_null()) text.clear();
    if (answer.is_boolean()) text = answer.get<bool>() ? "yes" : "no";
    if (!station_.answer(reply["id"].get<std::int64_t>(), text))
      on(event::Notice{"an answer was ignored; prompt " + reply["id"].dump() + " is not open"});
  }

 private:
  void emit(const char* name, const Json& fields) const {
    Json line{{"event", name}};
    if (slot_ != 0) line["slot"] = slot_;
    line.update(fields);
    put(reports::dumped(line) + "\n");
  }

  void on(const event::RunStarted& run) const {
    emit("start", {{"run", run.run}, {"steps", run.step_count}, {"label", text_or_null(run.label)}});
  }
  void on(const event::ReadingTaken& taken) const {
    Json fields = reports::reading_json(taken.reading);
    fields["left_s"] = in_seconds(taken.left);
    emit("reading", fields);
  }
  void on(const event::ScannerState& scanner) const {
    emit("scanner", {{"message", scanner.problem.english()}});
  }
  void on(const event::Notice& notice) const { emit("notice", {{"text", notice.text.english()}}); }
  void on(const event::NotStarted& refusal) const {
    emit("not_started", {{"outcome", name_of(refusal.outcome)}, {"message", refusal.message.english()}});
  }
  void on(const event::LabelPrinted& label) const {
    emit(
        "label",
        {{"serial", label.serial}, {"printed", label.problem.empty()}, {"message", label.problem.english()}});
  }
  void on(const event::StepStarted& step) const {
    emit("step_started", {{"index", step.attempt.step},
                          {"kind", step.attempt.kind},
                          {"name", step.attempt.name},
                          {"attempt", step.attempt.number}});
  }

  void on(const event::AttemptEnded& step) const {
    const db::Attempt& attempt = step.attempt;
    emit(attempt.is_final ? "step" : "retry",
         {{"kind", attempt.kind},
          {"name", attempt.name},
          {"outcome", name_of(attempt.outcome)},
          {"message", attempt.message},
          {"index", attempt.step},
          {"attempt", attempt.number},
          {"seconds", db::seconds(attempt.duration)},
          {"measurements", reports::array_of(attempt.measurements, reports::measurement_json)}});
  }

  void on(const event::PromptOpened& opened) const {
    Json fields{
        {"id", opened.id}, {"kind", name_of(opened.prompt.kind)}, {"text", opened.prompt.text.english()}};
    if (!opened.prompt.picture.empty()) fields["picture"] = opened.prompt.picture;
    if (const Json answers = answers_to(opened.prompt); !answers.empty()) fields["answers"] = answers;
    emit("prompt", fields);
  }

  void on(const event::PromptClosed& closed) const {
    if (!closed.answered) emit("withdrawn", {{"id", closed.id}});
  }

  void on(const event::RunEnded& ended) const { emit("result", result_json(ended)); }

  void on(const event::Backlog& backlog) {
    if (std::exchange(line_problem_, backlog.problem) != backlog.problem)
      emit("line", {{"backlog", backlog.records}, {"message", backlog.problem}});
  }

  template <typename Other>
  void on(const Other& /*unpublished*/) const {}

  Station& station_;
  int slot_ = 0;
  std::string line_problem_;
};

}  // namespace

std::unique_ptr<RunView> make_json_view(Station& station) { return std::make_unique<JsonView>(station); }

}  // namespace firstpass::cli
