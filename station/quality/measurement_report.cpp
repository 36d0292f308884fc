#include "station/quality/measurement_report.hpp"

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"
#include "reports/documents/quality/measurement_document.hpp"
#include "reports/export/quality_exports.hpp"
#include "station/quality/names.hpp"

namespace firstpass {

Report measurement_report(ReportSource& source, const db::Filter& filter, const std::string& name,
                          const std::string& by) {
  const std::vector<std::string> sides{"station", "slot", "lot"};
  const auto side = std::ranges::find(sides, by.empty() ? "slot" : lower_case(trimmed(by)));
  if (side == sides.end()) throw BadInput("a measurement is compared by station, slot or lot");
  const auto figures = std::make_shared<reports::MeasurementFigures>();
  source.read_index([&](db::RunIndex& index) {
    *figures = reports::measurement_figures(index, with_known_names(index.records(), filter), trimmed(name),
                                            static_cast<reports::SideBySide>(side - sides.begin()));
    if (figures->over_time.empty())
      require_known_steps(index.records(), {.measured = db::MeasuredRange{trimmed(name)}});
  });
  return source.with_its_scope(
      {reports::measurement_document(*figures), [figures] { return reports::measured_json(*figures); }});
}

}  // namespace firstpass
