// The command that imports orders, or only shows what that would do.
#include "station/quality/orders/order_import.hpp"

#include "reports/export/json.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/quality/orders/order_preview.hpp"

namespace firstpass::cli {
namespace {

void show_order_preview(const OrderPreview& preview, bool as_json) {
  std::vector<std::vector<std::string>> rows;
  reports::Json list = reports::Json::array();
  for (std::size_t index = 0; index < preview.file.orders.size(); ++index) {
    const db::Order& order = preview.file.orders[index];
    const std::vector<Message> row = preview.row(index);
    if (!as_json) {
      rows.emplace_back(row.begin(), row.end());
      continue;
    }
    list.push_back({{"order", order.name},
                    {"model", order.model},
                    {"part_number", order.part()},
                    {"quantity", order.quantity},
                    {"params", order.params},
                    {"change", row.at(1).english()}});
  }
  if (as_json) return put(reports::dumped(list) + "\n");
  put_table({"Line", "Change", "Order", "Part number", "Quantity", "Parameters"}, rows);
  put_line(preview.counts().english() + "; nothing was stored");
}

}  // namespace

Exit import_order_file(const Options& options) {
  OrderFileChoices choices{.encoding = options.encoding, .sheet = options.sheet};
  for (const std::string& column : options.columns) choices.columns.push_back(parse_column_choice(column));
  // Bad input must touch nothing, so the database is created only once the file is known to be sound.
  const std::filesystem::path path = database_path(options, db::IfMissing::create);
  std::optional<db::Store> store;
  if (std::error_code ignored; std::filesystem::exists(path, ignored))
    store.emplace(path, db::IfMissing::refuse);
  const OrderPreview preview = preview_orders(options.subject, choices, store ? &*store : nullptr);
  for (const Message& warning : preview.file.warnings) complain(warning);
  for (const Message& note : preview.notes) complain(note);
  preview.file.require_sound();
  if (options.dry_run) {
    show_order_preview(preview, options.json);
    return Exit::success;
  }
  if (!store) store.emplace(path, db::IfMissing::create);
  const ImportCounts counts = import_orders(*store, sign_in(*store, options), preview.file.orders);
  put_line(options.json
               ? reports::dumped(
                     {{"added", counts.added}, {"updated", counts.updated}, {"unchanged", counts.unchanged}})
               : counts.text().english());
  return Exit::success;
}

}  // namespace firstpass::cli
