#include "sequences/lua/needs/needs.hpp"

#include <algorithm>

#include "fixtures/base/text.hpp"
#include "sequences/lua/lint/tool_calls.hpp"
#include "sequences/steps/custom/script_tools.hpp"

namespace firstpass::lua {
namespace {

constexpr std::size_t most_needs = 100;

std::string with_params(std::string name, const db::Params& params) {
  for (const auto& [key, value] : params) {
    const std::string field = "{" + key + "}";
    if (key == "slot") continue;
    for (std::size_t at = name.find(field); at != std::string::npos; at = name.find(field, at + value.size()))
      name.replace(at, field.size(), value);
  }
  return name;
}

class NeedsFinder {
 public:
  NeedsFinder(Sequence& sequence, const Sandbox& sandbox, std::vector<Problem>& problems)
      : sequence_(sequence), problems_(problems) {
    for (Step& step : sequence.steps) {
      if (step.is_script) scripts_.push_back({&step, sandbox.span_of(step.settings["run"])});
    }
  }

  void declare(Value declared, const Place& place) {
    const auto complain = [&](const std::string&, const std::string& message) {
      problems_.push_back({place, message});
    };
    if (!declared.is_set() || !validate(declared, needs_fields(), "needs", complain)) return;
    for (const ToolKind kind : {ToolKind::instrument, ToolKind::program}) {
      for (const Value& item : declared[fmt::format("{}s", name_of(kind))].items) {
        const std::string name = lower_case(with_params(item.string, sequence_.params));
        if (need(kind, name, place) && kind == ToolKind::instrument) declared_instruments_.push_back(name);
      }
    }
  }

  void read(const db::SourceFile& file) {
    const std::vector<Token> tokens = tokenize(file.text);
    for (const ToolCall& call : find_tool_calls(tokens)) add_call(call, {file.path, call.line});
    const std::vector<std::string> methods = names_of(instrument_methods());
    for (const std::size_t colon : colons_after_instruments(tokens)) {
      if (colon + 1 == tokens.size()) continue;
      const Token& method = tokens[colon + 1];
      if (std::find(methods.begin(), methods.end(), method.text) == methods.end())
        problems_.push_back(
            {{file.path, method.line}, unknown_name("instrument function", method.text, methods)});
    }
  }

  /// A computed name is one of those that are declared; if none are, it may be any.
  void resolve_computed_names() {
    if (declared_instruments_.empty()) return;
    for (const ScriptedStep& script : scripts_) {
      std::vector<std::string>& names = script.step->instruments;
      std::erase(names, any_tool);
      names.insert(names.end(), declared_instruments_.begin(), declared_instruments_.end());
    }
  }

 private:
  struct ScriptedStep {
    Step* step;
    Span span;
  };

  bool need(ToolKind kind, const std::string& name, const Place& place) {
    const auto is_same = [&](const Need& other) { return other.kind == kind && other.name == name; };
    if (std::any_of(sequence_.needs.begin(), sequence_.needs.end(), is_same)) return true;
    if (!is_tool_name(tool_for_slot(name, 1))) {
      problems_.push_back({place, fmt::format("'{:.80}' cannot name the bench's {}: {}", name, name_of(kind),
                                              tool_name_rule)});
      return false;
    }
    if (sequence_.needs.size() == most_needs) {
      problems_.push_back(
          {place, fmt::format("a sequence may need at most {} instruments and programs", most_needs)});
      return false;
    }
    sequence_.needs.push_back({kind, name, place});
    return true;
  }

  /// The steps whose function holds this line. Any step may call a function that stands elsewhere.
  std::vector<Step*> steps_that_reach(const Place& place) const {
    std::vector<Step*> around;
    std::vector<Step*> all;
    for (const auto& [step, span] : scripts_) {
      all.push_back(step);
      if (span.holds(place)) around.push_back(step);
    }
    return around.empty() ? all : around;
  }

  void add_call(const ToolCall& call, const Place& place) {
    std::vector<Step*> steps = steps_that_reach(place);
    const bool all_off = !steps.empty() && std::all_of(steps.begin(), steps.end(), [](const Step* step) {
      return step->is_switched_off;
    });
    const std::string name = call.name ? lower_case(*call.name) : std::string(any_tool);
    if (all_off || (call.name && !need(call.kind, name, place)) || call.kind != ToolKind::instrument) return;
    for (Step* step : steps) {
      if (std::find(step->instruments.begin(), step->instruments.end(), name) == step->instruments.end())
        step->instruments.push_back(name);
    }
  }

  Sequence& sequence_;
  std::vector<Problem>& problems_;
  std::vector<ScriptedStep> scripts_;
  std::vector<std::string> declared_instruments_;
};

}  // namespace

const Fields& needs_fields() {
  static const Fields fields{
      {.name = "instruments",
       .type = FieldType::text_list,
       .help =
           "Their names in the bench file. A name may hold `{slot}` or a parameter, as in \"dmm{slot}\"."},
      {.name = "programs", .type = FieldType::text_list, .help = "The same, for programs."},
  };
  return fields;
}

void settle_needs(Sequence& sequence, Value declared, const Place& place, const Sandbox& sandbox,
                  std::vector<Problem>& problems) {
  NeedsFinder finder(sequence, sandbox, problems);
  finder.declare(std::move(declared), place);
  for (const db::SourceFile& file : sequence.text->files) {
    // Each unit loads the text again, and most sequences use no tool.
    if (file.text.find("instrument") != std::string::npos || file.text.find("program") != std::string::npos)
      finder.read(file);
  }
  finder.resolve_computed_names();
}

}  // namespace firstpass::lua
