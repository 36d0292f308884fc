#include <algorithm>
#include <ostream>

#include <fmt/core.h>

#include "reports/export/export.hpp"
#include "reports/layout/document.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {
namespace {

std::vector<db::Attempt> cases_of(const db::RunRecord& run) {
  std::vector<db::Attempt> cases;
  std::copy_if(run.attempts.begin(), run.attempts.end(), std::back_inserter(cases),
               [](const db::Attempt& attempt) { return attempt.is_final; });
  // A run can go wrong outside its steps, and its suite must not then look green.
  const bool explained = std::any_of(cases.begin(), cases.end(), [&run](const db::Attempt& attempt) {
    return attempt.outcome == run.outcome;
  });
  if (!explained)
    cases.push_back({.kind = "run",
                     .name = "Verdict",
                     .outcome = run.outcome,
                     .message = run.message,
                     .cause = run.cause});
  return cases;
}

void write_case(std::ostream& xml, const db::RunRecord& run, const db::Attempt& step) {
  xml << fmt::format(R"(    <testcase classname="{}.{}" name="{}" time="{:.3f}">)", escaped_markup(run.model),
                     step.kind, escaped_markup(step.name), db::seconds(step.duration));
  if (step.outcome == db::Outcome::skip) {
    xml << fmt::format(R"(<skipped message="{}"/>)", escaped_markup(step.message));
  } else if (step.outcome != db::Outcome::pass) {
    xml << fmt::format(R"(<{} type="{}" message="{}"/>)",
                       step.outcome == db::Outcome::fail ? "failure" : "error", escaped_markup(step.cause),
                       escaped_markup(step.message));
  }
  std::string values;
  for (const db::Measurement& measured : step.measurements)
    values += fmt::format("{} = {} [{}]\n", measured.name, measured.value_text(), measured.limits.text());
  if (!values.empty()) xml << "<system-out>" << escaped_markup(values) << "</system-out>";
  xml << "</testcase>\n";
}

void write_suite(std::ostream& xml, const db::RunRecord& run) {
  const std::vector<db::Attempt> cases = cases_of(run);
  const auto count = [&cases](db::Outcome outcome) {
    return std::count_if(cases.begin(), cases.end(),
                         [outcome](const db::Attempt& a) { return a.outcome == outcome; });
  };
  xml << fmt::format(
             R"(  <testsuite name="{}" tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}" timestamp="{}" hostname="{}">)",
             escaped_markup(run.serial.empty() ? run.uuid : run.serial), cases.size(),
             count(db::Outcome::fail), count(db::Outcome::error) + count(db::Outcome::aborted),
             count(db::Outcome::skip), db::seconds(run.duration), db::iso_utc(run.started_at).substr(0, 19),
             escaped_markup(run.station))
      << "\n    <properties>";
  for (const auto& [name, value] : db::Params{{"run", run.uuid},
                                              {"serial", run.serial},
                                              {"model", run.model},
                                              {"order", run.order},
                                              {"stage", run.stage},
                                              {"operator", run.operator_name},
                                              {"slot", std::to_string(run.slot)},
                                              {"purpose", std::string(name_of(run.purpose))},
                                              {"outcome", std::string(name_of(run.outcome))},
                                              {"sequence", run.sequence->name},
                                              {"sequence_version", run.sequence->version},
                                              {"time_zone", "UTC"}}) {
    xml << fmt::format(R"(<property name="{}" value="{}"/>)", name, escaped_markup(value));
  }
  xml << "</properties>\n";
  for (const db::Attempt& step : cases) write_case(xml, run, step);
  xml << "  </testsuite>\n";
}

}  // namespace

/// A suite for each run, and a case for each step.
std::int64_t export_junit(db::Connection& connection, const db::Filter& filter,
                          const std::filesystem::path& out) {
  std::int64_t count = 0;
  write_stream(out, [&](std::ostream& xml) {
    xml << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"Firstpass\">\n";
    db::for_each_run(connection, filter, db::Detail::steps, [&](const db::RunRecord& run, db::Timestamp) {
      write_suite(xml, run);
      ++count;
    });
    xml << "</testsuites>\n";
  });
  return count;
}

}  // namespace firstpass::reports
