#include "db/runs/record.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include <fmt/core.h>

#include "db/storage/sql.hpp"

namespace firstpass::db {
namespace {

constexpr std::array<std::string_view, 5> outcome_names{"pass", "fail", "skip", "error", "aborted"};
constexpr std::array<std::string_view, 3> purpose_names{"production", "engineering", "golden"};
constexpr std::array<std::string_view, 3> write_status_names{"verified", "unverified", "failed"};

constexpr std::array<std::string_view, 3> restart_status_names{"observed", "missed", "unobserved"};

template <typename Enum, typename Names>
Enum value_named(const Names& names, std::string_view name) {
  const auto* const found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) throw Error(fmt::format("the database holds the unknown word '{}'", name));
  return static_cast<Enum>(found - names.begin());
}

std::string digits_beside(const Number& value, const Limits& limits) {
  constexpr int usual_digits = 10;
  if (value.whole()) return value.text();
  std::string text = fmt::format("{:.{}g}", value.real(), usual_digits);
  double shown = value.real();
  std::from_chars(text.data(), text.data() + text.size(), shown);
  for (const auto& limit : {limits.min, limits.max, limits.marginal_min, limits.marginal_max}) {
    if (limit && (Number(shown) <=> *limit) != (value <=> *limit)) return value.text();
  }
  return text;
}

}  // namespace

std::string_view name_of(Outcome outcome) { return outcome_names.at(static_cast<std::size_t>(outcome)); }
std::string_view name_of(Purpose purpose) { return purpose_names.at(static_cast<std::size_t>(purpose)); }
std::string_view name_of(WriteStatus status) {
  return write_status_names.at(static_cast<std::size_t>(status));
}
std::string_view name_of(RestartStatus status) {
  return restart_status_names.at(static_cast<std::size_t>(status));
}
RestartStatus restart_status_named(std::string_view name) {
  return value_named<RestartStatus>(restart_status_names, name);
}
Outcome outcome_named(std::string_view name) { return value_named<Outcome>(outcome_names, name); }
Purpose purpose_named(std::string_view name) { return value_named<Purpose>(purpose_names, name); }
WriteStatus write_status_named(std::string_view name) {
  return value_named<WriteStatus>(write_status_names, name);
}

std::string Limits::text() const {
  if (equals) return "= " + (equals_bytes ? in_quotes(*equals_bytes) : *equals);
  if (min && max) return *min == *max ? "= " + min->text() : min->text() + " to " + max->text();
  if (min) return "at least " + min->text();
  return max ? "at most " + max->text() : std::string();
}

std::string Measurement::value_text() const {
  if (bytes) return in_quotes(*bytes);
  if (!number) return text.value_or("not set");
  return digits_beside(*number, limits) + (unit.empty() ? "" : " ") + unit;
}

std::string hash_of(const std::vector<SourceFile>& files) {
  if (files.size() == 1) return sha256_hex(files[0].text);
  std::string all;
  for (const SourceFile& file : files) {
    // The main file's own name is left out, as it is for a single file.
    all += fmt::format("{}\n{}\n{}", &file == files.data() ? "" : file.path, file.text.size(), file.text);
  }
  return sha256_hex(all);
}

}  // namespace firstpass::db
