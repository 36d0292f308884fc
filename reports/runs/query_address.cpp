#include "reports/runs/query_address.hpp"

#include <charconv>

namespace firstpass::reports {
namespace {

constexpr std::array<std::string_view, 4> turn_words{"", "first", "retest", "last"};

template <typename Query>
auto plain_fields_of(Query& query) {
  auto& filter = query.filter;
  return std::array{std::pair{"model", &filter.model},
                    std::pair{"order", &filter.order},
                    std::pair{"operator", &filter.operator_name},
                    std::pair{"station", &filter.station},
                    std::pair{"version", &filter.sequence_version},
                    std::pair{"stage", &filter.stage},
                    std::pair{"lot", &filter.lot},
                    std::pair{"step", &query.step},
                    std::pair{"cause", &query.cause},
                    std::pair{"hash", &query.sequence_hash},
                    std::pair{"performed", &query.performed_step},
                    std::pair{"part", &query.part},
                    std::pair{"unit", &query.unit},
                    std::pair{"title", &query.title}};
}

std::vector<std::string> pieces_between(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  for (; !text.empty(); text.remove_prefix(std::min(text.size(), pieces.back().size() + 1)))
    pieces.emplace_back(text.substr(0, text.find(separator)));
  return pieces;
}

template <typename Number>
std::optional<Number> whole_text_as(const std::string& text) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

template <typename Number>
Number number_in_address(const std::string& text) {
  if (const auto number = whole_text_as<Number>(text)) return *number;
  throw db::Refused(fmt::format("'{:.40}' in the address is no number", db::printable(text)));
}

std::string exact_text(const db::Number& number) {
  const std::optional<std::int64_t> whole = number.whole();
  return whole ? std::to_string(*whole) : fmt::format("{}", number.real());
}

db::Number exact_number(const std::string& text) {
  const auto whole = whole_text_as<std::int64_t>(text);
  return whole ? db::Number(*whole) : db::Number(number_in_address<double>(text));
}

void add_range(AddressFields& fields, const db::MeasuredRange& range) {
  fields.emplace("values_of", range.name);
  if (range.lowest) fields.emplace("lowest", fmt::format("{}", *range.lowest));
  if (range.highest) fields.emplace("highest", fmt::format("{}", *range.highest));
  if (!range.series) return;
  fields.emplace("in_step", range.series->step);
  fields.emplace("in_unit", range.series->unit);
  if (range.series->min) fields.emplace("with_min", exact_text(*range.series->min));
  if (range.series->max) fields.emplace("with_max", exact_text(*range.series->max));
}

db::MeasuredRange range_in(const AddressFields& fields) {
  db::MeasuredRange range;
  db::MeasuredRange::OneSeries series;
  for (const auto& [name, text] : fields) {
    if (name == "values_of") range.name = text;
    if (name == "lowest") range.lowest = number_in_address<double>(text);
    if (name == "highest") range.highest = number_in_address<double>(text);
    if (name == "in_step") series.step = text;
    if (name == "in_unit") series.unit = text;
    if (name == "with_min") series.min = exact_number(text);
    if (name == "with_max") series.max = exact_number(text);
  }
  if (fields.contains("in_step")) range.series = series;
  return range;
}

/// Each as its distance from the one before, which keeps an address short.
std::string ids_text(std::vector<std::int64_t> ids) {
  std::ranges::sort(ids);
  std::string text;
  for (std::int64_t last = 0; const std::int64_t id : ids)
    text += fmt::format("{}.", id - std::exchange(last, id));
  return text;
}

std::vector<std::int64_t> ids_in(const std::string& text) {
  std::vector<std::int64_t> ids;
  for (const std::string& distance : pieces_between(text, '.'))
    ids.push_back((ids.empty() ? 0 : ids.back()) + number_in_address<std::uint32_t>(distance));
  return ids;
}

}  // namespace

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    encoded += (byte < 128 && std::isalnum(byte) != 0) || c == '-' || c == '_' || c == '.' || c == ','
                   ? std::string{c}
                   : fmt::format("%{:02X}", byte);
  }
  return encoded;
}

std::string address_text(const AddressFields& fields) {
  std::string text;
  for (const auto& [name, value] : fields)
    text += (text.empty() ? "" : "&") + percent_encoded(name) + "=" + percent_encoded(value);
  return text;
}

AddressFields fields_in(std::string_view address) {
  AddressFields fields;
  for (const std::string& field : pieces_between(address, '&')) {
    const std::size_t equals = field.find('=');
    std::string value;
    for (std::size_t at = equals + 1; at < field.size(); at += field[at] == '%' ? 3 : 1)
      value += field[at] == '%' ? db::from_hex(field.substr(at + 1, 2)) : std::string{field[at]};
    fields.emplace(field.substr(0, equals), value);
  }
  return fields;
}

AddressFields fields_of(const db::RunQuery& query) {
  AddressFields fields;
  for (const auto& [name, text] : plain_fields_of(query)) {
    if (!text->empty()) fields.emplace(name, *text);
  }
  std::vector<std::string_view> outcomes;
  std::ranges::transform(query.outcomes, std::back_inserter(outcomes),
                         [](db::Outcome one) { return name_of(one); });
  if (!outcomes.empty()) fields.emplace("outcome", fmt::format("{}", fmt::join(outcomes, ",")));
  if (query.filter.from)
    fields.emplace("from_us", std::to_string(query.filter.from->time_since_epoch().count()));
  if (query.filter.until)
    fields.emplace("until_us", std::to_string(query.filter.until->time_since_epoch().count()));
  if (query.filter.slot) fields.emplace("slot", std::to_string(*query.filter.slot));
  if (query.purpose) fields.emplace("purpose", name_of(*query.purpose));
  if (query.exact_step) fields.emplace("at_step", *query.exact_step);
  for (const std::string& cause : query.exact_causes) fields.emplace("with_cause", cause);
  if (query.measured) add_range(fields, *query.measured);
  if (query.only_marginal) fields.emplace("marginal", "yes");
  if (query.turn != db::Turn::any)
    fields.emplace("turn", turn_words.at(static_cast<std::size_t>(query.turn)));
  if (query.ids) fields.emplace("ids", ids_text(*query.ids));
  if (query.last_id) fields.emplace("last_id", std::to_string(*query.last_id));
  return fields;
}

db::RunQuery query_in(const AddressFields& fields) {
  db::RunQuery query;
  for (const auto& [name, text] : plain_fields_of(query)) {
    if (const auto found = fields.find(name); found != fields.end()) *text = found->second;
  }
  for (const auto& [name, text] : fields) {
    const auto moment = [&value = text] {
      return db::Timestamp(db::Micros(number_in_address<std::int64_t>(value)));
    };
    if (name == "from_us") query.filter.from = moment();
    if (name == "until_us") query.filter.until = moment();
    if (name == "slot") query.filter.slot = whole_text_as<int>(text);
    if (name == "at_step") query.exact_step = text;
    if (name == "with_cause") query.exact_causes.push_back(text);
    if (name == "marginal") query.only_marginal = true;
    if (name == "ids") query.ids = ids_in(text);
    if (name == "last_id") query.last_id = number_in_address<std::int64_t>(text);
    for (const db::Purpose purpose :
         {db::Purpose::production, db::Purpose::engineering, db::Purpose::golden}) {
      if (name == "purpose" && text == name_of(purpose)) query.purpose = purpose;
    }
    for (const db::Outcome outcome :
         {db::Outcome::pass, db::Outcome::fail, db::Outcome::error, db::Outcome::aborted}) {
      if (name == "outcome" && text.find(name_of(outcome)) != std::string::npos &&
          std::ranges::count(query.outcomes, outcome) == 0)
        query.outcomes.push_back(outcome);
    }
    if (const auto* const turn = std::ranges::find(turn_words, text);
        name == "turn" && turn != turn_words.end())
      query.turn = static_cast<db::Turn>(turn - turn_words.begin());
  }
  if (fields.contains("values_of")) query.measured = range_in(fields);
  return query;
}

}  // namespace firstpass::reports
