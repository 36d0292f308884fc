// A new export format is one writer and one row.
#include <ostream>

#include "reports/export/export.hpp"
#include "reports/render/output_file.hpp"
#include "station/quality/report_source.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(export_table_suite)

std::int64_t export_serials(db::Connection& connection, const db::Filter& filter,
                            const std::filesystem::path& out) {
  std::int64_t count = 0;
  reports::write_stream(out, [&](std::ostream& stream) {
    db::for_each_run(connection, filter, db::Detail::figures, [&](const db::RunRecord& run, db::Timestamp) {
      stream << run.serial << '\n';
      ++count;
    });
  });
  return count;
}

struct WithNewFormat {
  WithNewFormat() {
    reports::export_formats().push_back(
        {"serials", "List of serials", "runs.serials", reports::ExportOutput::stream, export_serials});
  }
  ~WithNewFormat() { reports::export_formats().pop_back(); }
};

BOOST_FIXTURE_TEST_CASE(a_format_that_is_registered_is_offered_and_written, WithNewFormat) {
  const Folder folder;
  SimBench bench(folder / "db");
  bench.test_shipped();
  ReportSource source(folder / "db", Badge::sign_in(bench.store, "QA"));
  BOOST_TEST(source.export_runs("serials", {}, folder / "out") == 1);
  BOOST_TEST(bytes_of_file(folder / "out") == "VK000001\n");

  BOOST_TEST(has(thrown_by([&] { source.export_runs("serails", {}, folder / "out"); }), "'serials'"));
  BOOST_TEST(has(thrown_by([&] { source.export_runs("xlsx", {}, "-"); }), "only csv, junit and serials can"));
  BOOST_TEST(reports::export_format_names() == "csv, xlsx, openhtf, junit, wsjf or serials");
  BOOST_TEST(join(names_of(reports::offered_export_formats())) == "xlsx, csv, openhtf, junit, wsjf, serials");
  BOOST_TEST(reports::is_export_ending(".serials"));
}

BOOST_AUTO_TEST_CASE(the_help_names_each_format) {
  const std::string help = run_firstpass({"export", "--help"}).output;
  BOOST_TEST(has(help, "csv, xlsx, openhtf, junit or wsjf"));
  BOOST_TEST(has(help, "The file; for openhtf and wsjf, the folder"));
}

BOOST_AUTO_TEST_SUITE_END()
