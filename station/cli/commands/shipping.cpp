// The commands for shipments and returns, and the reports on the units' whole way.
#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "station/cli/report_output.hpp"
#include "station/cli/terminal.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/shipping/packing.hpp"
#include "station/quality/shipping/shipping_reports.hpp"

namespace firstpass::cli {

Exit ship_units(const Options& options) {
  constexpr std::size_t most_refusals_told = 50;
  Session session(options, db::IfMissing::refuse);
  Box box(session.store, session.badge, scope_asked_for(options), options.order);
  std::vector<std::string> refusals;
  for (const std::string& name : options.arguments) {
    try {
      box.add(name);
    } catch (const BadInput& problem) {
      refusals.emplace_back(problem.what());
    } catch (const db::Refused& problem) {
      refusals.emplace_back(problem.what());
    }
    if (refusals.size() == most_refusals_told) break;
  }
  if (!refusals.empty()) throw BadInput(join(refusals, "\n") + "\nnothing was shipped");
  const std::string number = box.ship(options.customer);
  if (!box.doubt().empty()) complain("warning: " + box.doubt());
  if (options.json) {
    put(packing_list_report(session.store, number).as("json"));
  } else {
    put_line(
        fmt::format("Shipment {0}: {1}. For its papers: 'firstpass report shipments {0}' and 'firstpass "
                    "report certificate --shipment {0}'.",
                    number, counted(std::ssize(box.units()), "unit")));
  }
  return Exit::success;
}

Exit take_unit_back(const Options& options) {
  Session session(options, db::IfMissing::refuse);
  put_line(return_unit(session.store, session.badge, options.subject, options.note, options.order));
  return Exit::success;
}

Exit name_maker(const Options& options) {
  Session session(options, db::IfMissing::create);
  put_line(set_maker(session.store, session.badge, options.subject, options.address, options.logo));
  return Exit::success;
}

Exit report_waiting(const Options& options) {
  ReportOutput output(options);
  return output.write(waiting_report(output.source));
}

Exit report_lots(const Options& options) {
  ReportOutput output(options);
  return output.write(lots_report(output.source, parse_filter(options.filter)));
}

Exit report_shipments(const Options& options) {
  ReportOutput output(options);
  return output.write(options.subject.empty() ? shipments_report(output.source)
                                              : packing_list_report(output.session.store, options.subject));
}

Exit report_returns(const Options& options) {
  ReportOutput output(options);
  return output.write(returns_report(output.source, parse_filter(options.filter)));
}

}  // namespace firstpass::cli
