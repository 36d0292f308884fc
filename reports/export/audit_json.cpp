#include "reports/export/audit_json.hpp"

#include "reports/export/json.hpp"

namespace firstpass::reports {
namespace {

Json gauge_measurement_json(const GaugeMeasurement& measured) {
  const GaugeAnova anova = measured.anova.value_or(GaugeAnova());
  const auto sources = [&](double GaugeAnova::Source::*figure) {
    return measured.anova ? Json{{"part", anova.part.*figure},
                                 {"appraiser", anova.appraiser.*figure},
                                 {"interaction", anova.interaction.*figure},
                                 {"repeatability", anova.repeatability.*figure}}
                          : Json();
  };
  return {{"name", measured.name},
          {"step", measured.step},
          {"unit", measured.unit},
          {"grr_pct", or_null(anova.percent_of_study(anova.grr()))},
          {"tolerance_pct", or_null(measured.percent_of_tolerance(anova.grr()))},
          {"ndc", anova.distinct_categories() ? Json(anova.distinct_categories().value_or(0)) : Json()},
          {"variance", sources(&GaugeAnova::Source::variance)},
          {"sum_of_squares", sources(&GaugeAnova::Source::squares)},
          {"interaction_p", or_null(anova.interaction.p)},
          {"pooled", anova.is_pooled},
          {"message", measured.remark}};
}

}  // namespace

std::string instruments_json(const std::vector<db::KnownInstrument>& instruments) {
  return as_printed(array_of(instruments, [](const db::KnownInstrument& instrument) {
    const db::Calibration last = instrument.last();

    return Json{{"instrument", instrument.name},
                {"due", null_if_empty(last.due)},
                {"certificate", null_if_empty(last.certificate)},
                {"status", calibration_state(instrument).text},
                {"out_of_tolerance", last.was_out_of_tolerance},
                {"last_used", instrument.last_used ? Json(db::iso_utc(*instrument.last_used)) : Json()}};
  }));
}

std::string gauge_json(const GaugeStudy& study) {
  const auto tally = [](const std::pair<int, int>& units) {
    return Json{{"agree", units.first}, {"units", units.second}};
  };
  const auto agreement = [&](const Agreement& one) {
    return Json{{"step", one.step.empty() ? Json() : Json(one.step)},
                {"failures", one.failures},
                {"between", tally(one.between)},
                {"within", array_of(one.within, tally)},
                {"kappa", or_null(one.kappa)}};
  };
  return as_printed({{"study", study.name},
                     {"by", study.is_by_slot ? "slot" : "operator"},
                     {"units", study.parts},
                     {"left_out", study.strays},
                     {"appraisers", study.appraisers},
                     {"advice", study.advice},
                     {"measurements", array_of(study.measurements, gauge_measurement_json)},
                     {"agreement", array_of(study.agreements, agreement)}});
}

std::string burn_in_json(const BurnInFigures& figures) {
  return as_printed({{"burn_ins", figures.burn_ins},
                     {"last_failure_h", or_null(figures.last_failure_h)},
                     {"hours", array_of(figures.spans, [](const BurnInFigures::Span& span) {
                        return Json{{"from", span.from_h},
                                    {"to", span.to_h},
                                    {"running", span.running},
                                    {"failed", span.failed_runs.size()},
                                    {"share_failed", span.share_failed_by_end}};
                      })}});
}

}  // namespace firstpass::reports
