// Orders in workbooks that Gnumeric and LibreOffice write.
#include "tests/station/files/order_text.hpp"
#include "tests/support/checks.hpp"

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

BOOST_AUTO_TEST_SUITE_END()
