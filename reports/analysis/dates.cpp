#include "reports/analysis/dates.hpp"

#include <ctime>
#include <regex>

#include <fmt/format.h>

namespace firstpass::reports {
namespace {

using namespace std::chrono_literals;

db::Timestamp from_local(std::tm parts) {
  parts.tm_isdst = -1;
  return db::Timestamp(std::chrono::seconds(std::mktime(&parts)));
}

std::string offset_text(db::Timestamp at) { return db::local_text(at, "%z").insert(3, ":"); }

db::Timestamp relative_day(int days_ago, Edge edge, db::Timestamp now) {
  const std::time_t whole = std::chrono::floor<std::chrono::seconds>(now).time_since_epoch().count();
  std::tm day{};
  ::localtime_r(&whole, &day);
  day.tm_hour = day.tm_min = day.tm_sec = 0;
  day.tm_mday += (edge == Edge::end ? 1 : 0) - days_ago;
  return from_local(day);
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
  if (!well_formed || !(std::chrono::year(number(1)) / number(2) / number(3)).ok() || number(4) > 23 ||
      number(5) > 59 || number(6) > 59) {
    throw db::Refused(fmt::format(
        "'{:.60}' is no date; write 2026-03-31, 2026-03-31 14:30, today, yesterday, or 7d for seven days ago",
        db::printable(text)));
  }
  std::tm parts{number(6), number(5), number(4), number(3), number(2) - 1, number(1) - 1900};
  if (edge == Edge::end)
    ++(match[6].matched ? parts.tm_sec : (match[4].matched ? parts.tm_min : parts.tm_mday));
  if (!match[7].matched) return from_local(parts);
  const std::chrono::minutes offset = number(9) * 1h + number(10) * 1min;
  return db::Timestamp(std::chrono::seconds(::timegm(&parts))) - (match.str(8) == "-" ? -offset : offset);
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
  return parts.empty() ? "All runs" : fmt::format("Runs: {}", fmt::join(parts, " · "));
}

}  // namespace firstpass::reports
