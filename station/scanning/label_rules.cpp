#include "station/scanning/label_rules.hpp"

#include <algorithm>
#include <cctype>

#include "db/production/golden.hpp"
#include "db/storage/store.hpp"
#include "db/units/identity.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/scanning/wildcards.hpp"

namespace firstpass {
namespace {

constexpr std::size_t aim_prefix_size = 3;

/// ISO/IEC 15424: "]", a letter for the kind of code, and one character for its options.
bool has_aim_prefix(const std::string& text) {
  const auto at = [&text](std::size_t index) { return static_cast<unsigned char>(text[index]); };
  return text.size() > aim_prefix_size && text[0] == ']' && std::isalpha(at(1)) != 0 &&
         std::isalnum(at(2)) != 0;
}

/// The shell has no sign for a digit.
std::string as_shell_pattern(const std::string& shape) {
  std::string pattern;
  for (const char c : shape) pattern += c == '#' && !pattern.ends_with('\\') ? "[0-9]" : std::string{c};
  return pattern;
}

}  // namespace

std::string ScanRules::cleaned(std::string_view scan) const {
  constexpr std::string_view byte_order_mark = "\uFEFF";
  if (scan.starts_with(byte_order_mark)) scan.remove_prefix(byte_order_mark.size());
  std::string text = trimmed(db::printable(scan));
  while (!keep_aim_prefix && has_aim_prefix(text)) text = trimmed(text.substr(aim_prefix_size));
  return text;
}

bool ScanRules::has_stated_shape(const std::string& label) const {
  return std::any_of(label_shapes.begin(), label_shapes.end(), [&label](const std::string& shape) {
    return matches_wildcards(as_shell_pattern(shape), label);
  });
}

Message problem_with_label(const ScanRules& rules, db::Store* store, const std::string& label) {
  if (label.empty() || rules.label_shapes.empty() || rules.has_stated_shape(label)) return {};
  const auto is_known = [&label](db::Connection& local) {
    const std::optional<db::UnitKey> unit = db::unit_named(local, label);
    return (unit && db::folded(*unit) == db::folded(label)) ||
           db::golden_named(db::golden_units(local), label) != nullptr;
  };
  if (store != nullptr && store->read(is_known)) return {};
  return phrase("{} is not a board label: labels here look like {}", label, join(rules.label_shapes, " | "));
}

void require_label_shape(const ScanRules& rules, db::Store* store, const std::string& label) {
  if (const Message problem = problem_with_label(rules, store, label); !problem.empty())
    throw BadInput(problem);
}

}  // namespace firstpass
