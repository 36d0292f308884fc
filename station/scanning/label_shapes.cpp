#include "station/scanning/label_shapes.hpp"

#include <algorithm>
#include <map>

#include "fixtures/base/text.hpp"
#include "station/scanning/label_rules.hpp"

namespace firstpass {
namespace {

bool is_a_digit(char c) { return c >= '0' && c <= '9'; }
bool is_a_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Labels of one kind have the same length, and the same marks in the same places.
std::string kind_of_label(std::string label) {
  std::ranges::replace_if(
      label, [](char c) { return is_a_digit(c) || is_a_letter(c); }, 'x');
  return label;
}

std::string shape_of_kind(const std::vector<std::string>& labels) {
  constexpr std::string_view wildcards = "#?*[]\\";
  std::string shape;
  for (std::size_t place = 0; place < labels[0].size(); ++place) {
    const char first = labels[0][place];
    const auto all = [&](auto test) {
      return std::ranges::all_of(labels, [&](const std::string& label) { return test(label[place]); });
    };
    if (all(is_a_digit)) {
      shape += '#';
    } else if (all([&](char c) { return lower_case({&c, 1}) == lower_case({&first, 1}); })) {
      shape +=
          wildcards.find(first) == std::string_view::npos ? std::string{first} : std::string{'\\', first};
    } else {
      shape += all(is_a_letter) ? "[A-Z]" : "?";
    }
  }
  return shape;
}

/// With one sign for each run of digits, since a counter without leading zeros grows.
std::string without_numbers(const std::string& label) {
  std::string form;
  for (const char c : lower_case(label)) {
    if (!is_a_digit(c) || !form.ends_with('0')) form += is_a_digit(c) ? '0' : c;
  }
  return form;
}

/// A scanner that sends no Enter joins two quick scans.
bool is_one_text_twice(std::string_view scan) {
  constexpr std::size_t shortest_label = 4;
  const std::size_t half = scan.size() / 2;
  return half >= shortest_label && scan.substr(0, half) == scan.substr(half);
}

}  // namespace

std::vector<std::string> shapes_of(const std::vector<std::string>& labels) {
  std::map<std::string, std::vector<std::string>> kinds;
  for (const std::string& label : labels) {
    if (!label.empty()) kinds[kind_of_label(label)].push_back(label);
  }
  std::vector<std::string> shapes;
  shapes.reserve(kinds.size());
  for (const auto& [kind, alike] : kinds) shapes.push_back(shape_of_kind(alike));
  return shapes;
}

Message doubt_about_scan(const std::string& scan, const std::vector<std::string>& earlier) {
  const auto is_its_next = [&](const std::string& label) {
    return without_numbers(label) == without_numbers(scan) &&
           std::abs(std::ssize(label) - std::ssize(scan)) <= 1;
  };
  if (std::ranges::any_of(earlier, is_its_next) ||
      ScanRules{.label_shapes = shapes_of(earlier)}.has_stated_shape(scan))
    return {};
  if (is_one_text_twice(scan))
    return phrase("{} looks like two scans in one. Is it this unit's label?", scan);
  if (earlier.empty()) return {};
  return phrase("{} is not like the labels so far, such as {}. Is it this unit's label?", scan,
                earlier.front());
}

}  // namespace firstpass
