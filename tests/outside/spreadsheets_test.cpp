// Orders in workbooks that Gnumeric and LibreOffice write.
#include "tests/station/files/order_text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/workbooks.hpp"

BOOST_AUTO_TEST_SUITE(spreadsheets_suite)

constexpr const char* orders_of_plan =
    "004801 VK204-25 250 baud rate=9600 customer=Müller & Söhne due=2027-03-01 min version=7.0 "
    "part_number=VK204-25-VPT-E probe=false\n"
    "007 VK204-25-422 5000 customer=Müller & Söhne part_number=VK204-25-V-422\n"
    "WO-0042 AL202 1 customer=山田\n"
    "o:9: warning: this row was taken for a total, and left out";

struct Spreadsheets {
  std::string by_libreoffice(const std::string& source, const std::string& format) const {
    const Ended ended =
        run_program({"soffice", "-env:UserInstallation=file://" + folder / "profile", "--headless",
                     "--convert-to", format, "--outdir", folder / "out", source});
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    return folder / ("out/plan." + format.substr(0, format.find(':')));
  }
  std::string by_gnumeric(const std::string& source, const std::string& exporter) const {
    const Ended ended = run_program({"ssconvert", "--recalc", "-T", exporter, source, folder / "gnumeric"});
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    return folder / "gnumeric";
  }
  static std::string orders_of(const std::string& file) { return orders_in(bytes_of_file(file)); }

  Folder folder;
  /// Its formulas have no stored values, so each program must work them out.
  std::string plan = source_file("tests/outside/plan.fods");
};

BOOST_FIXTURE_TEST_CASE(libreoffices_workbooks_give_the_plans_orders, Spreadsheets) {
  for (const char* filter : {"xlsx:Calc MS Excel 2007 XML", "xlsx:Calc Office Open XML"})
    BOOST_TEST(orders_of(by_libreoffice(plan, filter)) == orders_of_plan);
  BOOST_TEST(has(orders_of(by_libreoffice(plan, "xls")), "an old .xls"));
}

BOOST_FIXTURE_TEST_CASE(gnumerics_workbooks_give_the_plans_orders, Spreadsheets) {
  const std::string ods = by_libreoffice(plan, "ods");
  BOOST_TEST(has(orders_of(ods), "this is no xlsx workbook"));
  for (const char* exporter : {"Gnumeric_Excel:xlsx", "Gnumeric_Excel:xlsx2"})
    BOOST_TEST(orders_of(by_gnumeric(ods, exporter)) == orders_of_plan);
}

/// With the names and types that the standard demands, and our own reader does not.
std::string as_the_standard_has_it(const WorkbookXml& book) {
  const std::string schemas = "http://schemas.openxmlformats.org/";
  std::vector<ZipPart> parts = book.parts();
  for (ZipPart& part : parts) {
    const std::string space =
        part.name.ends_with(".rels") ? "package/2006/relationships" : "spreadsheetml/2006/main";
    part.bytes.insert(part.bytes.find_first_of(" >"), fmt::format(" xmlns='{}{}'", schemas, space));
  }
  parts[2].bytes =
      replaced(parts[2].bytes, "xmlns:r='r'", "xmlns:r='" + schemas + "officeDocument/2006/relationships'");
  parts.push_back({"[Content_Types].xml",
                   "<Types xmlns='" + schemas +
                       "package/2006/content-types'><Default Extension='rels' "
                       "ContentType='application/vnd.openxmlformats-package.relationships+xml'/><Default "
                       "Extension='xml' ContentType='application/xml'/><Override PartName='/xl/workbook.xml' "
                       "ContentType='application/"
                       "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>"});
  return zip_of(parts);
}

BOOST_FIXTURE_TEST_CASE(each_cell_reads_as_libreoffice_shows_it, Spreadsheets) {
  const Words formats{"General",
                      "00000",
                      "0.00",
                      "0%",
                      "0.0%",
                      "&quot;WO-&quot;General",
                      "&quot;WO-&quot;0000",
                      "&quot;WO-&quot;@",
                      "@",
                      "00\\-000",
                      "0&quot; V&quot;",
                      "0;0;0;&quot;T&quot;@",
                      "[Red]0_)"};
  const Words cells{"><v>25</v>",
                    "t='n'><v>4.2E3</v>",
                    "><f>6*7</f><v>42</v>",
                    "t='s'><v>0</v>",
                    "t='s'><v>1</v>",
                    "t='inlineStr'><is><t>25</t></is>",

                    "t='inlineStr'><is><r><t>a</t></r><r><t>b</t></r></is>"};
  WorkbookXml book{
      {xml_row({"Order", "Model", "Qty", "Note"})},
      "<si><t>007</t></si><si><r><t>山</t></r><r><t>田</t></r><rPh sb='0' eb='1'><t>x</t></rPh></si>"};
  std::string codes;
  std::string styles = "<xf/>";
  for (std::size_t format = 0; format < formats.size(); ++format) {
    codes += fmt::format("<numFmt numFmtId='{}' formatCode='{}'/>", 164 + format, formats[format]);
    styles += fmt::format("<xf numFmtId='{}' applyNumberFormat='1'/>", 164 + format);
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
      // LibreOffice adds a format's words to plain text only. We add them to rich text and to numbers too.
      const bool is_rich = cell == 4 || cell == 6;
      if (formats[format].ends_with("&quot;@") && (is_rich || (cell < 3 && formats[format].starts_with('&'))))
        continue;
      book.sheets[0] += replaced(xml_row({fmt::format("F{}C{}", format, cell), "AL202", "1"}), "</row>",
                                 fmt::format("<c s='{}' {}</c></row>", format + 1, cells[cell]));
    }
  }
  book.sheets[0] = "<sheetData>" + book.sheets[0] + "</sheetData>";
  book.styles = "<numFmts>" + codes + "</numFmts><cellXfs>" + styles + "</cellXfs>";
  const std::string file = folder.write("plan.xlsx", as_the_standard_has_it(book));
  const Words shown =
      split(orders_of(by_libreoffice(file, "csv:Text - txt - csv (StarCalc):44,34,76")), '\n');
  BOOST_TEST_REQUIRE(shown.size() == 84U);
  BOOST_TEST(split(orders_of(file), '\n') == shown, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_SUITE_END()
