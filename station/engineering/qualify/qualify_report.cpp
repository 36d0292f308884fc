// What `qualify` prints, and the file that it writes.
#include "db/values/text.hpp"
#include "fixtures/base/text.hpp"
#include "station/bench/assumption_keys.hpp"
#include "station/engineering/qualify/qualify.hpp"
#include "station/files/folders.hpp"
#include "station/quality/wire_log.hpp"

namespace firstpass::qualify {
namespace {

std::string toml_comment(const std::string& text) { return "# " + db::printable(text) + "\n"; }

std::string toml_lines(const db::Params& values) {
  std::string text;
  for (const auto& [key, value] : values) text += fmt::format("{} = {}\n", key, value);
  return text;
}

std::string findings_with(const Qualification& result, Status status, const char* heading) {
  std::string text;
  for (const Finding& finding : result.findings) {
    if (finding.status == status) text += toml_comment(fmt::format("  {:<28} {}", finding.key, finding.text));
  }
  return text.empty() ? "" : "#\n" + toml_comment(heading) + text;
}

}  // namespace

// It opens with a line break, in case the bench file ends without one.
std::string bench_lines(const Qualification& result) {
  std::string text = result.limits + "\n" + toml_comment("firstpass qualify " + result.model) +
                     findings_with(result, Status::not_tried, "Not tried:") +
                     findings_with(result, Status::confirmed, "Confirmed:") +
                     findings_with(result, Status::contradicted, "Contradicted:") + "#\n";
  if (result.ending != Ending::finished) text += toml_comment("It did not finish: " + result.problem);
  for (const std::string& change : result.not_put_back) text += toml_comment("Not put back: " + change);
  if (result.not_put_back.empty())
    text += toml_comment(result.limits.empty() ? "The unit is as it was."
                                               : "Each unit is as it was, but with Remember off.");
  if (result.fitting.empty()) return text + toml_comment("There are no lines to add to the bench file.");
  return text + fmt::format("\n[[assume]]\nmodel = \"{}\"\n", result.model) + toml_lines(result.fitting);
}

std::string full_report(const Qualification& result, const std::string& slot, const Assumptions& tried) {
  std::string text = fmt::format("Firstpass {}, {}\n{}\n{}", software_version(),
                                 db::local_text(db::wall_clock()), db::printable(slot), bench_lines(result));
  const db::Params own = changed_assumptions(tried);
  text += "\nThe bench's own assumptions:\n" + (own.empty() ? "none\n" : toml_lines(own)) + "\nWire log:\n";
  db::RunRecord run{.model = result.model};
  run.trace = result.trace;
  for (const reports::WireLine& line : decode_wire_log(run)) {
    text += fmt::format("{:9.4f}  {:<8}  {}{}{}{}\n", db::seconds(line.at), reports::name_of(line.channel),
                        line.bytes, line.bytes.empty() ? "" : "    ", line.meaning,
                        line.repeats > 1 ? fmt::format(" (×{})", line.repeats) : "");
  }
  return text;
}

}  // namespace firstpass::qualify
