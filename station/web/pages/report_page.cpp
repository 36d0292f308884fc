#include "station/web/pages/report_page.hpp"

#include <fstream>

#include "db/staff/tokens.hpp"
#include "fixtures/base/text.hpp"
#include "reports/render/html_writer.hpp"
#include "station/quality/repair_work.hpp"
#include "station/web/pages/markup.hpp"

namespace firstpass::web {
namespace {

std::vector<std::string> formats_of(const Shown& shown, std::vector<std::string> formats) {
  if (shown.units) formats.insert(formats.end(), {"csv", "xlsx"});
  formats.emplace_back("pdf");
  if (shown.report.json) formats.emplace_back("json");
  return formats;
}

Response report_as_file(const Visit& visit, const Shown& shown, const std::string& format,
                        const Surroundings& around) {
  if (std::ranges::count(formats_of(shown, {}), format) == 0)
    throw BadInput("this page comes as " + join(formats_of(shown, around.formats)));
  std::string bytes;
  visit.desk.readers.with_source([&](ReportSource& /*for its turn*/) {
    bytes = format == "csv" || format == "xlsx"
                ? bytes_written_by([&](const auto& file) { export_units(*shown.units, format, file); })
                : shown.report.as(format);
  });
  return download_of(shown.report.document.title, format, std::move(bytes));
}

}  // namespace

Shown shown_units(reports::UnitList list) {
  const auto units = std::make_shared<const reports::UnitList>(std::move(list));
  return {units_report(units), units};
}

std::shared_ptr<const Shown> shown_for(const Visit& visit, const std::function<Shown(ReportSource&)>& make) {
  reports::AddressFields fields = visit.request.query;
  fields.erase("lang");
  const bool is_download = fields.erase("format") != 0;
  return visit.desk.readers.kept(address_with(visit.request.path, fields),
                                 is_download ? Freshness::exact : Freshness::recent, make);
}

Response report_page(const Visit& visit, const Shown& shown, const Surroundings& around) {
  if (const std::string format = visit.asked("format"); !format.empty())
    return report_as_file(visit, shown, lower_case(format), around);
  const reports::Document& document = shown.report.document;
  const reports::HtmlSetting setting{
      [&](const reports::RunLink& link) { return visit.address_of(link); },
      [&](const std::string& english) { return visit.words().of_english(english); }};
  std::vector<Tab> downloads;
  for (const std::string& format : formats_of(shown, around.formats))
    downloads.push_back(
        {"↓ " + (format == "xlsx" ? format : upper_case(format)), visit.address_with("format", format)});
  const std::string doubt = shown.report.doubt.empty() ? ""
                                                       : fmt::format(R"(<p class="banner warning">{}</p>)",
                                                                     visit.say(shown.report.doubt));
  return page_of(
      visit, setting.translated(document.title),
      fmt::format(
          R"({}<div class="tools">{}<div class="downloads">{}</div></div>{}{}{}{}<footer>{}</footer>)",
          html_header(document, setting), around.tools, tabs_of(visit, phrase("Downloads"), downloads), doubt,
          around.actions, html_of(document.blocks, setting), around.after,
          reports::escaped_markup(setting.translated(document.footer))));
}

Response download_of(const std::string& name, const std::string& format, std::string bytes) {
  static const std::map<std::string, std::string> types{
      {"csv", "text/csv; charset=utf-8"},
      {"pdf", "application/pdf"},
      {"json", "application/json"},
      {"xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}};
  std::string file = name.substr(0, 80);
  std::ranges::replace_if(
      file, [](char c) { return static_cast<unsigned char>(c) > 127 || std::isalnum(c) == 0; }, '-');
  return {200,
          types.at(format),
          std::move(bytes),
          {{"Content-Disposition", fmt::format("attachment; filename=\"{}.{}\"", file, format)}}};
}

std::string bytes_written_by(const std::function<void(const std::filesystem::path&)>& write) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::temp_directory_path() / ("firstpass-" + db::new_secret().substr(0, 16));
  const std::unique_ptr<const fs::path, void (*)(const fs::path*)> until_the_end(
      &folder, [](const fs::path* path) {
        std::error_code ignored;
        fs::remove_all(*path, ignored);
      });
  fs::create_directory(folder);
  fs::permissions(folder, fs::perms::owner_all);
  write(folder / "file");
  std::ifstream file(folder / "file", std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

}  // namespace firstpass::web
