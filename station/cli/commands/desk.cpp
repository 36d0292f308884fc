// The commands for QA's desk: the web server, alerts, and a measurement over time.
#include "fixtures/base/problems.hpp"
#include "station/alerts/alerts.hpp"
#include "station/cli/report_output.hpp"
#include "station/cli/terminal.hpp"
#include "station/files/environment.hpp"
#include "station/quality/measurement_report.hpp"
#include "station/web/plan/web_plan_json.hpp"

namespace firstpass::cli {
namespace {

AlertPost post_asked_for(const Options& options) {
  AlertPost post = options.web.post;
  if (const char* webhook = std::getenv("FIRSTPASS_WEBHOOK"); webhook != nullptr && post.webhook.empty())
    post.webhook = webhook;
  require_sound(post);
  return post;
}

}  // namespace

Exit serve(const Options& options) {
  WebPlan plan = options.web;
  plan.post = post_asked_for(options);
  plan.line = options.line;
  plan.database = existing_store(options).path();
  become_program("firstpass-web", web_plan_variable,
                 nlohmann::json(plan).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

// It needs no sign-in to send them, so that a timer can.
Exit list_alerts(const Options& options) {
  const AlertPost post = post_asked_for(options);
  if (post.webhook.empty() && post.mail_to.empty()) {
    ReportOutput output(options);
    return output.write(alerts_report(output.source));
  }
  ReportSource source(database_path(options, db::IfMissing::refuse), Badge::of_program(),
                      scope_asked_for(options));
  update_alerts(source);
  const std::vector<std::string> problems = post_alerts(source.store(), options.line, post);
  for (const std::string& problem : problems) complain(problem);
  if (options.json && !Badge::is_needed(source.store())) put(alerts_report(source).json());
  return problems.empty() ? Exit::success : Exit::station_error;
}

Exit report_measurement(const Options& options) {
  const db::Filter filter = parse_filter(options.filter);
  ReportOutput output(options);
  return output.write(measurement_report(output.source, filter, options.subject, options.by));
}

}  // namespace firstpass::cli
