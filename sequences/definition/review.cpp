#include "sequences/definition/review.hpp"

#include <algorithm>

#include "db/values/part_numbers.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {

void Review::model_lacks(const std::string& what, const std::string& key) const {
  const std::string name = model.id() == fmt::format("{}-{}", model.name, model.generation_name())
                               ? fmt::format("{} {}", model.generation_name(), model.name)
                               : model.id();
  error(key, fmt::format("the {} has no {}; remove {}", name, what, key.empty() ? "this step" : key));
}

std::string Review::sample_of(const std::string& key, const Pattern::Piece& field,
                              const std::optional<std::string>& serial) const {
  constexpr int digits_of_bare_number = 6;
  const std::string& name = field.text;
  if (name == "n") return std::string(field.width > 0 ? field.width : digits_of_bare_number, '9');
  if (name == "yy" || name == "ww" || name == "slot") return "99";
  if (name == db::check_digit_field) return "9";
  if (name == "model") return std::string(model.name);
  if (name == "station") return circumstances_.station;
  if (name == "serial") {
    if (!serial) throw BadInput("{serial} is not known yet here");
    return *serial;
  }
  const int date_digits = db::digits_of_date_field(name);
  if (const auto found = sequence.params.find(name); found != sequence.params.end()) {
    if (date_digits > 0) warn(key, fmt::format("{{{0}}} is the parameter {0} here, and not the date", name));
    return found->second;
  }
  if (date_digits > 0) return std::string(date_digits, '9');
  if (name == db::part_number_param) return sequence.part.text;
  if (name == "order" && (!circumstances_.complete || !circumstances_.order.empty()))
    return circumstances_.order;
  if (name == "order") throw BadInput("{order} has no value: choose a work order, with --order");

  std::vector<std::string> known{"serial", "station", "order", "model", "slot", "part_number", "check_digit"};
  for (const auto& param : sequence.params) known.push_back(param.first);
  if (looks_like(name, nearest(name, known))) throw BadInput(unknown_name("field", name, known));
  const std::string cure = fmt::format("give it in the order file, with --set {}=VALUE, or in params", name);
  if (circumstances_.complete) throw BadInput(fmt::format("{{{}}} has no value: {}", name, cure));
  warn(key,
       fmt::format("{{{}}} has no default, so its length is checked only when a run starts: {}", name, cure));
  return {};
}

std::optional<std::string> Review::longest(const std::string& key, const std::string& pattern,
                                           const std::optional<std::string>& serial) const {
  try {
    const Pattern parsed(pattern);
    std::string text;
    for (const Pattern::Piece& piece : parsed.pieces()) {
      std::string part = piece.is_field ? sample_of(key, piece, serial) : piece.text;
      part.resize(std::max<std::size_t>(part.size(), piece.width), '9');
      text += part;
    }
    if (db::printable(text) != text) throw BadInput("it holds a control character");
    return text;
  } catch (const BadInput& problem) {
    error(key, fmt::format("{}: {}", key, problem.what()));
    return std::nullopt;
  }
}

void review_order(const Sequence& sequence, const Review::Report& report) {
  bool recovered = false;
  const Step* lock = nullptr;
  for (const Step& step : sequence.steps) {
    const auto error = [&report](const Step& at, const std::string& message) {
      report(at, "", message, false);
    };
    const bool saves = step.effect == Effect::writes || step.effect == Effect::locks;
    recovered = recovered || step.effect == Effect::recovers;
    if (saves && !recovered) {
      error(step, step.kind + " writes to a unit that has not been identified; put recover {} before it");
    }
    if (step.phase == Phase::teardown && (saves || step.effect == Effect::recovers)) {
      error(step,
            step.kind + " writes to the unit, and teardown also runs after a failure; move it into steps");
    }
    if (lock != nullptr && step.phase != Phase::teardown) {
      error(*lock, fmt::format("data_lock must be the last step, so that only a unit that passed everything "
                               "is locked; move it below '{}'",
                               step.name));
      lock = nullptr;
    }
    if (step.effect == Effect::locks) lock = &step;
  }
}

}  // namespace firstpass
