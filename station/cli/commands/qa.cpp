// QA's commands: orders, reports, exports, notes, golden units and labels.
#include "db/line/sync.hpp"
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/bench_file.hpp"
#include "station/cli/report_output.hpp"
#include "station/cli/session.hpp"
#include "station/cli/terminal.hpp"
#include "station/quality/demo/demo_data.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/line_records.hpp"
#include "station/quality/orders/order_list.hpp"
#include "station/quality/orders/order_preview.hpp"
#include "station/quality/run_lists.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/shipping/packing.hpp"
#include "station/quality/unit_decisions.hpp"
#include "station/running/label_printer.hpp"

namespace firstpass::cli {

Exit list_orders(const Options& options) {
  std::vector<OrderProgress> orders;
  const std::filesystem::path path = database_path(options, db::IfMissing::refuse);
  if (options.line) {
    orders = open_records(options).read(progress_of_orders);
  } else if (std::filesystem::exists(path)) {
    db::Store store(path, db::IfMissing::refuse);
    if (const Message doubt = ask_line(store); !doubt.empty()) complain("warning: " + doubt);
    orders = store.read(progress_of_orders);
  } else {
    complain(fmt::format("there is no database at {} yet, so there are no orders", path.string()));
  }
  std::vector<std::vector<std::string>> rows;
  rows.reserve(orders.size());
  for (const auto& [order, passed] : orders)
    rows.push_back({order.name, order.part(), fmt::format("{} of {}", passed, order.quantity),
                    parameters_text(order, "=")});
  options.json ? put(orders_json(orders)) : put_table({"Order", "Model", "Passed", "Parameters"}, rows);
  return Exit::success;
}

Exit report_summary(const Options& options) {
  const db::Filter filter = parse_filter(options.filter);
  ReportOutput output(options);
  return output.write(output.source.summary(filter));
}

Exit report_runs(const Options& options) {
  constexpr std::size_t usual_page = 100;
  const db::Filter filter = parse_filter(options.filter);
  ReportOutput output(options, Destination::Content::list);
  const std::size_t page_size = options.limit > 0 ? static_cast<std::size_t>(options.limit) : usual_page;
  const bool is_whole = holds_any_list(output.to.format) && options.limit == 0 && options.page == 0;
  const db::RunQuery query = narrowed({filter}, options.run_filter, output.source);
  return output.write(list_runs(output.source, query, parse_list_order(options.sort, options.reverse, query),
                                page_size * static_cast<std::size_t>(std::max(options.page - 1, 0)),
                                is_whole ? reports::whole_list : page_size));
}

Exit report_unit(const Options& options) {
  ReportOutput output(options);
  return output.write(output.source.unit(options.subject));
}

Exit report_certificate(const Options& options) {
  if (std::ranges::count(std::array{options.subject, options.order, options.shipment}, "") != 2)
    throw BadInput("give either a serial or --order ID, or else --shipment NUMBER");
  ReportOutput output(options);
  if (!options.shipment.empty())
    return output.write(
        shipment_certificate_report(output.session.store, output.session.badge, options.shipment));
  return output.write(options.order.empty() ? unit_certificate(output.source, options.subject)
                                            : order_certificate(output.source, options.order));
}

Exit export_records(const Options& options) {
  const db::Filter filter = parse_filter(options.filter);
  const std::int64_t count =
      open_records(options).export_runs(lower_case(options.format), filter, options.out);
  if (options.out != "-" && options.out != "/dev/stdout")
    put_line(fmt::format("{} exported to {}", counted(count, "run"), options.out));
  return Exit::success;
}

Exit save_attachments(const Options& options) {
  const std::vector<std::string> names = open_records(options).save_attachments(options.subject, options.out);
  for (const std::string& name : names) put_line((std::filesystem::path(options.out) / name).string());
  if (names.empty()) complain(fmt::format("{} has no attachments", options.subject));
  return Exit::success;
}

Exit append_note(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  const std::string kind = options.kind.empty() ? "note" : lower_case(options.kind);
  const Message doubt = note_unit(session.store, session.badge, options.subject, kind, options.note);
  if (!doubt.empty()) complain(doubt);
  put_line(fmt::format("Added to the history of {}: {}", options.subject, kind));
  return Exit::success;
}

Exit resolve_conflict(const Options& options) {
  const std::array choices{!options.serial.empty(), options.controller_replaced, !options.part.empty()};
  if (std::ranges::count(choices, true) != 1)
    throw BadInput("give either --relabelled SERIAL, --controller-replaced or --part-number PART");
  Session session(options, db::IfMissing::refuse);
  const auto resolved = [&] {
    if (options.controller_replaced)
      return resolve_as_controller_replaced(session.store, session.badge, options.subject, options.note);
    return options.part.empty() ? resolve_as_relabelled(session.store, session.badge, options.subject,
                                                        options.serial, options.note)
                                : resolve_as_other_part(session.store, session.badge, options.subject,
                                                        options.part, options.note);
  };
  put_line("Resolved: " + resolved());
  return Exit::success;
}

Exit add_golden_unit(const Options& options) {
  // Without a model, the unit must be in the records already.
  Session session(options, options.model.empty() ? db::IfMissing::refuse : db::IfMissing::create);
  const db::GoldenUnit unit =
      add_golden(session.store, session.badge, {options.subject, options.model, options.kind});
  put_line(fmt::format("{} is a golden {} that must {}", unit.name, unit.model,
                       unit.fails_at.empty() ? "pass" : "fail at " + unit.fails_at));
  return Exit::success;
}

Exit remove_golden_unit(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  remove_golden(session.store, session.badge, options.subject);
  put_line(options.subject + " is no longer a golden unit");
  return Exit::success;
}

Exit list_golden_units(const Options& options) {
  std::vector<std::vector<std::string>> rows;
  for (const db::GoldenUnit& unit : existing_store(options).read(db::golden_units)) {
    rows.push_back({unit.name, unit.model, unit.fails_at.empty() ? "pass" : "fail at " + unit.fails_at});
  }
  put_table({"Unit", "Model", "Must"}, rows);
  return Exit::success;
}

Exit reprint(const Options& options) {
  const Bench bench = open_bench(options.bench);
  if (options.sim && bench.kind() != db::Kind::simulated)
    throw BadInput("--sim goes with a bench whose slots are simulated");
  Session session(options, db::IfMissing::refuse, bench.kind());

  const auto [delivery, doubt] = reprint_label(bench, session.store, options.subject, session.badge);
  if (!doubt.empty()) complain("warning: " + doubt);
  put_line((delivery == Delivery::sent ? "Sent the printer the label of " : "Reprinted the label of ") +
           options.subject);
  return Exit::success;
}

Exit make_demo_data(const Options& options) {
  Session session(options, db::IfMissing::create, db::Kind::simulated);
  complain("simulating production, which can take a minute");
  const std::int64_t runs =
      fill_with_demo_data(session.store, session.badge, {options.weeks, options.units_a_day});
  put_line(fmt::format("{} simulated runs added to {}", runs, session.store.path().string()));
  put_line(fmt::format("Try: firstpass serve {0}, or firstpass report summary {0} --out summary.html",
                       options.database.empty() ? "--sim" : "--db " + options.database));
  return Exit::success;
}

}  // namespace firstpass::cli
