#include "station/quality/orders/order_preview.hpp"

#include <algorithm>
#include <set>

#include "db/production/releases.hpp"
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

/// Tries orders on the sequence that is likeliest to test them: their model's release, or else its file.
class OrderTrial {
 public:
  OrderTrial(OrderPreview& preview, std::string file_name, db::Store* store)
      : preview_(preview), file_name_(std::move(file_name)) {
    if (store != nullptr) releases_ = store->read(db::current_releases);
  }

  void try_order(const db::Order& order, int line) {
    constexpr std::size_t most_tried = 200;
    if (const std::string name = ordered_release(order);
        !name.empty() && tried_.insert("release " + name).second)
      try_release(name, line);
    if (tried_.size() >= most_tried) return;
    try_stages(order, line);
    const std::optional<Sequence>& plain = sequence_of_model(order.model);
    if (!plain || !tried_.insert(order.model + db::params_to_json(telling_params(order, *plain))).second)
      return;
    if (const std::optional<Sequence> sequence = load_for(order, line, *plain->text)) {
      for (const Message& doubt : doubts_about_columns(order.params, *sequence)) warn(line, doubt);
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

  /// Otherwise a unit would be half-way through its route before one of them refused.
  void try_stages(const db::Order& order, int line) {
    for (const db::Release& release : releases_) {
      if (release.model != order.model) continue;
      const std::optional<Sequence>& stage = sequence_of(release);
      if (!stage || stage->route.empty()) continue;
      db::Params taken = order.params;
      std::erase_if(taken, [&](const auto& column) {
        return parameter_meant_by(column.first, stage->declared_params).empty();
      });
      if (tried_.insert(release.uuid + db::params_to_json(taken)).second) load_for(order, line, release.text);
    }
  }

  void try_release(const std::string& name, int line) {
    const auto release = std::ranges::find(releases_, db::folded(name),
                                           [](const db::Release& one) { return db::folded(one.text.name); });
    const std::optional<Sequence> sequence =
        release != releases_.end() ? sequence_of(*release) : std::nullopt;
    if (release == releases_.end() || (sequence && !db::is_last_stage(sequence->route, sequence->stage)))
      warn(line,
           phrase(
               "'{}' is no release that can fill an order: it has not been released, or is not a last stage",
               db::printable(name)));
  }

  const std::optional<Sequence>& sequence_of(const db::Release& release) {
    const auto [entry, is_new] = sequences_.try_emplace(release.uuid);
    if (is_new) entry->second = load_sequence(release.text).sequence;
    return entry->second;
  }

  const std::optional<Sequence>& sequence_of_model(const std::string& model) {
    const auto release = std::ranges::find(releases_, model, &db::Release::model);
    if (release != releases_.end()) return sequence_of(*release);
    const auto [entry, is_new] = sequences_.try_emplace(model);
    try {
      if (is_new) entry->second = load_sequence_file(find_sequence_file(model)).sequence;
    } catch (const BadInput&) {
      // Orders may be imported at a computer that tests nothing.
    }
    return entry->second;
  }

  /// Those that are, mean or resemble a parameter. Orders that agree in these fare alike.
  db::Params telling_params(const db::Order& order, const Sequence& sequence) {
    db::Params telling;
    for (const auto& [heading, value] : order.params) {
      const auto [known, is_new] = is_telling_.try_emplace({order.model, heading});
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
  std::map<std::string, std::optional<Sequence>> sequences_;  ///< by a release's uuid, or by a model
  std::map<std::pair<std::string, std::string>, bool> is_telling_;
  std::map<std::string, std::string> meant_;
  std::set<std::string> tried_;
  std::set<std::string> told_;
};

/// Empty unless the order becomes one for another part, or loses a setting.
Message doubt_about_change(db::Connection& connection, const db::Order& order) {
  db::Order last = db::versions_of_order(connection, order.name).back();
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
        if (const Message doubt = doubt_about_change(connection, orders[index]); !doubt.empty())
          trial.warn(preview.file.lines[index], doubt);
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
