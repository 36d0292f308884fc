#include "station/quality/orders/order_preview.hpp"

#include <algorithm>
#include <set>

#include "db/production/releases.hpp"
#include "db/quality/order_fill.hpp"
#include "db/values/part_numbers.hpp"
#include "db/values/routes.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "sequences/definition/parameter_names.hpp"
#include "station/files/model_files.hpp"
#include "station/files/sequence_file.hpp"
#include "station/quality/orders/order_fit.hpp"

namespace firstpass {
namespace {

/// Tries orders on the sequences that are likeliest to test them: their model's releases, or else its files.
class OrderTrial {
 public:
  OrderTrial(OrderPreview& preview, std::string file_name, db::Store* store)
      : preview_(preview), file_name_(std::move(file_name)) {
    if (store != nullptr) releases_ = store->read(db::current_releases);
  }

  void try_order(const db::Order& order, int line) {
    constexpr std::size_t most_tried = 200;
    if (const std::string name = ordered_release(order); !name.empty() && releases_tried_.insert(name).second)
      try_release(name, line);
    if (kinds_.size() >= most_tried) return;
    const std::vector<Sequence>& sequences = sequences_of(order.model);
    std::string kind = order.model;
    for (const Sequence& one : sequences) kind += db::params_to_json(telling_params(order, one));
    if (!kinds_.insert(kind).second) return;
    for (const Sequence& one : sequences) {
      const std::optional<Sequence> sequence = load_for(order, line, *one.text);
      if (!sequence) return;
      for (const Message& doubt : doubts_about_columns(order.params, *sequence)) warn(line, doubt);
    }
  }

  /// Units that have passed still count for the order, although they were tested with the earlier values.
  void compare_parameters(const db::Order& before, const db::Order& order, int line) {
    for (const Sequence& sequence : sequences_of(order.model)) {
      for (const auto& [heading, value] : order.params) {
        const std::string name = parameter_meant_by(heading, sequence.declared_params);
        if (name.empty() || std::ranges::count(values_given_to(name, before.params), value) != 0) continue;
        warn(line, phrase("order {} now asks for {} = {}, and the units that passed before still fill it: "
                          "hold them if they need the new value",
                          order.name, db::printable(heading), db::printable(value)));
      }
    }
  }

  void note_columns() {
    for (const auto& [place, column] : preview_.file.header.columns) {
      const auto meant = meant_.find(column.name);
      const std::string name = meant != meant_.end() ? meant->second : column.name;
      if (name != lower_case(column.heading) && name != ignored_column)
        preview_.notes.push_back(phrase("the column \"{}\" is read as {}", column.heading, name));
    }
  }

  void warn(int line, const Message& doubt) {
    if (told_.insert(doubt.english()).second)
      preview_.file.warn(fmt::format("{}:{}: ", file_name_, line), doubt);
  }

 private:
  std::optional<Sequence> load_for(const db::Order& order, int line, const db::SequenceText& text) {
    Loaded loaded = load_sequence(text, {.params = order.params, .order = order.name});
    if (!loaded.sequence)
      warn(line, phrase("'{}' will refuse order {}: {}", text.name, order.name,
                        db::printable(loaded.problems.at(0).message)));
    return std::move(loaded.sequence);
  }

  void try_release(const std::string& name, int line) {
    const auto release = std::ranges::find(releases_, db::folded(name),
                                           [](const db::Release& one) { return db::folded(one.text.name); });
    const std::optional<Sequence> sequence =
        release != releases_.end() ? load_sequence(release->text).sequence : std::nullopt;
    if (release == releases_.end() || (sequence && !db::is_last_stage(sequence->route, sequence->stage)))
      warn(line,
           phrase(
               "'{}' is no release that can fill an order: it has not been released, or is not a last stage",
               db::printable(name)));
  }

  std::vector<Sequence> find_sequences(const std::string& model) const {
    std::vector<Sequence> found;
    bool is_released = false;
    for (const db::Release& release : releases_) {
      if (release.model != model) continue;
      std::optional<Sequence> sequence = load_sequence(release.text).sequence;
      if (sequence && (!is_released || !sequence->route.empty())) found.push_back(std::move(*sequence));
      is_released = true;
    }
    if (is_released) return found;
    try {
      if (auto sequence = load_sequence_file(find_sequence_file(model)).sequence)
        found.push_back(std::move(*sequence));
    } catch (const BadInput&) {
      // Orders may be imported at a computer that tests nothing.
    }
    for (const Sequence& stage : stages_) {
      if (stage.model->id() == model) found.push_back(stage);
    }
    return found;
  }

  /// With every stage of a route: otherwise a unit would be half-way through it before one of them refused.
  const std::vector<Sequence>& sequences_of(const std::string& model) {
    const auto [entry, is_new] = sequences_.try_emplace(model);
    if (is_new) entry->second = find_sequences(model);
    return entry->second;
  }

  /// Those that are, mean or resemble a parameter. Orders that agree in these fare alike.
  db::Params telling_params(const db::Order& order, const Sequence& sequence) {
    db::Params telling;
    for (const auto& [heading, value] : order.params) {
      const auto [known, is_new] = is_telling_.try_emplace({sequence.text->hash, heading});
      if (is_new) {
        const std::string meant = parameter_meant_by(heading, sequence.declared_params);
        if (!meant.empty() && !order.params.contains(meant)) meant_[heading] = meant;
        known->second = !meant.empty() || heading == db::part_number_param ||
                        lower_case(heading).find("sequence") != std::string::npos ||
                        !parameter_resembling(heading, sequence.declared_params).empty();
      }
      if (known->second) telling[heading] = value;
    }
    return telling;
  }

  OrderPreview& preview_;
  std::string file_name_;
  std::vector<db::Release> releases_;
  std::vector<Sequence> stages_ = stages_in_files();
  std::map<std::string, std::vector<Sequence>> sequences_;  ///< by their model
  std::map<std::pair<std::string, std::string>, bool> is_telling_;
  std::map<std::string, std::string> meant_;
  std::set<std::string> kinds_;  ///< of the orders that were tried
  std::set<std::string> releases_tried_;
  std::set<std::string> told_;
};

/// Empty unless the order becomes one for another part, or loses a setting.
Message doubt_about_change(db::Order last, const db::Order& order) {
  const std::string before = last.part();
  std::erase_if(last.params, [&](const auto& param) { return order.params.contains(param.first); });
  if (before == order.part())
    return last.params.empty() ? Message()
                               : phrase("order {} loses {}, which this file does not give", order.name,
                                        db::printable(parameters_text(last)));
  return phrase("order {} changes from {} to {}; units that passed as {} will not fill it", order.name,
                before, order.part(), before);
}

}  // namespace

std::vector<Message> OrderPreview::row(std::size_t index) const {
  const db::Order& order = file.orders.at(index);
  const std::array<Message, 3> words{phrase("new"), phrase("changed"), phrase("unchanged")};
  return {std::to_string(file.lines.at(index)),
          words.at(static_cast<std::size_t>(changes.at(index))),
          order.name,
          order.part(),
          std::to_string(order.quantity),
          db::printable(parameters_text(order))};
}

Message OrderPreview::counts() const {
  const auto count = [this](db::Change change) { return std::count(changes.begin(), changes.end(), change); };
  return phrase("Orders: {} new, {} changed, {} unchanged", count(db::Change::added),
                count(db::Change::updated), count(db::Change::none));
}

OrderPreview preview_orders(const std::filesystem::path& path, const OrderFileChoices& choices,
                            db::Store* store) {
  OrderFileChoices with_models = choices;
  with_models.models = models_at_hand(store);
  OrderPreview preview{read_order_file(path, with_models)};
  const std::vector<db::Order>& orders = preview.file.orders;
  preview.changes.assign(orders.size(), db::Change::added);
  OrderTrial trial(preview, db::printable(path.string()), store);
  if (store != nullptr) {
    store->read([&](db::Connection& connection) {
      for (std::size_t index = 0; index < orders.size(); ++index) {
        preview.changes[index] = db::change_by(connection, orders[index]);
        if (preview.changes[index] != db::Change::updated) continue;
        const db::Order last = db::versions_of_order(connection, orders[index].name).back();
        if (const Message doubt = doubt_about_change(last, orders[index]); !doubt.empty())
          trial.warn(preview.file.lines[index], doubt);
        if (last.part() == orders[index].part() && db::passes_under(connection, last.name) > 0)
          trial.compare_parameters(last, orders[index], preview.file.lines[index]);
      }
    });
  }
  if (!preview.file.header.missing.empty()) return preview;
  for (std::size_t index = 0; index < orders.size(); ++index)
    trial.try_order(orders[index], preview.file.lines[index]);
  trial.note_columns();
  return preview;
}

std::string parameters_text(const db::Order& order, std::string_view equals) {
  std::vector<std::string> params;
  for (const auto& [name, value] : order.params) {
    if (name != db::part_number_param || !db::starts_like_model(value, order.model))
      params.push_back(fmt::format("{}{}{}", name, equals, value));
  }
  return join(params);
}

}  // namespace firstpass
