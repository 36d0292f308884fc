#include "reports/runs/dates.hpp"

#include <regex>

#include <fmt/format.h>

#include "db/system/time_zone.hpp"

namespace firstpass::reports {
namespace {

using namespace std::chrono_literals;

std::string offset_text(db::Timestamp at) { return db::local_text(at, "%z").insert(3, ":"); }

db::Timestamp relative_day(int days_ago, Edge edge, db::Timestamp now) {
  const std::chrono::local_days today =
      std::chrono::floor<std::chrono::days>(db::to_local_time(std::chrono::floor<std::chrono::seconds>(now)));
  return db::from_local_time(today + std::chrono::days((edge == Edge::end ? 1 : 0) - days_ago));
}

}  // namespace

db::Timestamp parse_moment(const std::string& text, Edge edge, db::Timestamp now) {
  static const std::regex relative(R"( *(?:(today)|(yesterday)|(\d{1,4}) *d) *)", std::regex::icase);
  static const std::regex absolute(
      R"( *(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d))? *(Z|([+-])(\d\d):?(\d\d))?)? *)");
  std::smatch match;
  const auto number = [&match](std::size_t group) {
    return match[group].matched ? std::stoi(match.str(group)) : 0;
  };
  if (text.size() < 60 && std::regex_match(text, match, relative))
    return relative_day(match[2].matched ? 1 : number(3), edge, now);
  const bool well_formed = text.size() < 60 && std::regex_match(text, match, absolute);
  const std::chrono::year_month_day date =
      well_formed ? std::chrono::year(number(1)) / number(2) / number(3) : std::chrono::year_month_day();
  if (!date.ok() || number(4) > 23 || number(5) > 59 || number(6) > 59) {
    throw db::Refused(fmt::format(
        "'{:.60}' is no date; write 2026-03-31, 2026-03-31 14:30, today, yesterday, or 7d for seven days ago",
        db::printable(text)));
  }
  std::chrono::local_seconds time =
      std::chrono::local_days(date) + number(4) * 1h + number(5) * 1min + number(6) * 1s;
  if (edge == Edge::end && !match[6].matched) time += match[4].matched ? 1min : 24h;
  // A second lasts a second, also when the clocks change at its end.
  const std::chrono::seconds last_second = edge == Edge::end && match[6].matched ? 1s : 0s;
  if (!match[7].matched) return db::from_local_time(time) + last_second;
  const std::chrono::minutes offset = number(9) * 1h + number(10) * 1min;
  return db::Timestamp(time.time_since_epoch()) + last_second - (match.str(8) == "-" ? -offset : offset);
}

std::string zone_text(db::Timestamp at) {
  const std::string name = db::local_text(at, "%Z");
  return name == "UTC" ? name : fmt::format("{} (UTC{})", name, offset_text(at));
}

std::string iso_local(db::Timestamp time) {
  return db::local_text(time, "%Y-%m-%dT%H:%M:%S") + offset_text(time);
}

std::string describe(const db::Filter& filter) {
  std::vector<std::string> parts;
  const auto add = [&parts](const char* name, const std::string& value) {
    if (!value.empty()) parts.push_back(fmt::format("{} {}", name, value));
  };
  add("from", filter.from ? db::local_text(*filter.from, "%Y-%m-%d %H:%M %Z") : "");
  add("to", filter.until ? db::local_text(*filter.until - 1us, "%Y-%m-%d %H:%M %Z") : "");
  add("model", filter.model);
  add("order", filter.order);
  add("operator", filter.operator_name);
  add("station", filter.station);
  add("slot", filter.slot ? std::to_string(*filter.slot) : "");
  add("sequence version", filter.sequence_version);
  add("stage", filter.stage);
  add("lot", filter.lot);
  return parts.empty() ? "All runs" : fmt::format("Runs: {}", fmt::join(parts, " · "));
}

}  // namespace firstpass::reports
