#include "station/quality/orders/order_fit.hpp"

#include <algorithm>
#include <cctype>

#include "db/production/releases.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/definition/parameter_names.hpp"
#include "sequences/lua/loader.hpp"

namespace firstpass {

namespace {

/// A "Delivery address" is not taken for a slip of `address`, which is a number.
bool is_value_like(const std::string& value, const std::string& usual) {
  constexpr std::size_t longest_number = 12;
  if (usual == "true" || usual == "false") return parse_yes_no(value).has_value();
  if (!parse_integer(usual) && !parse_number(usual)) return true;
  return value.size() <= longest_number && value.find_first_of("0123456789") != std::string::npos;
}

}  // namespace

void require_order_fits(const db::Order& order, const Sequence& sequence, const db::Params& overrides) {
  const auto refuse = [&order](const std::string& ordered, const std::string& tested) {
    throw BadInput(
        phrase("order {} is for the {}, and this sequence is for the {}", order.name, ordered, tested));
  };
  const Model& model = *sequence.model;
  // Planners may write VK202-25 for either generation; the sequence, and then the unit, tells which.
  if (order.model != model.id() && order.model != model.name) refuse(order.model, model.id());
  const std::string ordered = db::part_number_in(order.params, std::string(model.name));
  const std::optional<PartNumber> part =
      find_part_number(ordered, model.origin != nullptr ? Models{&model} : shipped_models());
  const bool is_replaced = overrides.contains(db::part_number_param);
  if (part && part->text != sequence.part.text && (sequence.part.has_options || is_replaced))
    refuse(part->text, sequence.part.text);
}

std::string ordered_release(const db::Order& order) {
  const auto named = order.params.find("sequence");
  return named == order.params.end() ? "" : trimmed(named->second);
}

void require_ordered_release(db::Store& store, const db::Order& order, const Sequence& sequence) {
  const std::string name = ordered_release(order);
  if (name.empty()) return;
  const auto release = store.read([&](db::Connection& local) { return db::current_release(local, name); });
  if (!release)
    throw BadInput(phrase("order {} asks for '{}', which has not been released: an engineer must release it",
                          order.name, db::printable(name)));
  if (release->text.hash == sequence.text->hash) return;
  if (!db::is_last_stage(sequence.route, sequence.stage)) {
    const Loaded ordered = load_sequence(release->text, {order.params});
    const auto own =
        store.read([&](db::Connection& local) { return db::current_release(local, sequence.text->name); });
    if (ordered.sequence && ordered.sequence->route == sequence.route) {
      if (own && own->text.hash == sequence.text->hash) return;
      throw BadInput(phrase("order {} needs a released text at every stage, and this is none", order.name));
    }
  }
  throw BadInput(
      phrase("order {} must be filled by the release '{}', and this is another text: choose released:{}",
             order.name, release->text.name, release->text.name));
}

std::vector<Message> doubts_about_columns(const db::Params& columns, const Sequence& sequence) {
  const std::vector<std::string>& declared = sequence.declared_params;
  std::vector<Message> doubts;
  for (const auto& [heading, value] : columns) {
    if (std::find(declared.begin(), declared.end(), heading) != declared.end()) continue;
    if (heading != "sequence" && lower_case(heading).find("sequence") != std::string::npos &&
        !columns.contains("sequence"))
      doubts.push_back(
          phrase("the order's column \"{}\" names no release: only a column \"sequence\" does", heading));
    std::string name = parameter_meant_by(heading, declared);
    const bool is_meant = !name.empty();
    const bool may_be_used = heading != lower_case(sequence.stage) && names_parameter(sequence, heading);
    if (!is_meant && !may_be_used) name = parameter_resembling(heading, declared);
    if (name.empty() || sequence.params.at(name) == value || (!is_meant && columns.contains(name))) continue;
    if (!is_meant && !is_value_like(value, sequence.params.at(name))) continue;
    doubts.push_back(phrase("the order's column \"{}\" says {}, but it is not used: the parameter {} is {}",
                            heading, db::printable(value), name, sequence.params.at(name)));
  }
  return doubts;
}

bool names_parameter(const Sequence& sequence, const std::string& name) {
  return std::any_of(
      sequence.text->files.begin(), sequence.text->files.end(), [&name](const db::SourceFile& file) {
        const std::string text = lower_case(file.text);
        const auto in_word = [&text](std::size_t at) {
          return at < text.size() &&
                 (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_');
        };
        for (std::size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
          if (!in_word(at - 1) && !in_word(at + name.size())) return true;
        }
        return false;
      });
}

}  // namespace firstpass
