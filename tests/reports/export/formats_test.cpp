// Reports, exports and labels, read back by other people's programs.
#include <regex>

#include "fixtures/base/text.hpp"
#include "reports/documents/label.hpp"
#include "reports/export/spreadsheets/rows.hpp"
#include "reports/render/output_file.hpp"
#include "station/bench/label_form.hpp"
#include "station/files/csv.hpp"
#include "station/quality/golden_units.hpp"
#include "station/quality/orders/order_import.hpp"
#include "station/quality/report_source.hpp"
#include "station/quality/shipping/issuing.hpp"
#include "station/quality/unit_decisions.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"

/// One passed and one failed unit, whose every name is out to do harm.
struct HostileRecords {
  HostileRecords() {
    import_orders(bench.store, badge, {{"=1+1", "VK204-25", 2, {{"customer", "<b>"}}}});
    const std::string text = replaced(replaced(shipped_text("VK204-25"), "VK{n:6}", "../<b>^XZ_{n:1}"),
                                      "keypad_loop {}", "keypad_loop { name = '@<script>\\1&' }");
    for (const char* fault : {"", "row_open"}) {
      bench.load("VK204-25", fault);
      runs.push_back(bench.test(text, {.station = "<b>", .operator_name = "-2+3,\"x\"", .order = "=1+1"}));
    }
  }
  std::string text_of_pdf(const Report& report) const {
    return run_program({"pdftotext", "-layout", folder.write("r.pdf", report.as("pdf")), "-"}).output;
  }
  std::string exported(const std::string& format) {
    BOOST_TEST(source.export_runs(format, {}, folder / format) == 2);
    return folder / format;
  }

  const std::string serial = "../<b>^XZ_1";
  Folder folder;
  SimBench bench{folder / "db"};
  Badge badge = Badge::sign_in(bench.store, "QA");
  ReportSource source{folder / "db", badge};
  std::vector<db::RunRecord> runs;
};

BOOST_FIXTURE_TEST_SUITE(formats_suite, HostileRecords)

BOOST_AUTO_TEST_CASE(html_is_self_contained_and_keeps_text_as_text) {
  for (const Report& report : {source.summary({}), source.unit(serial), unit_certificate(source, serial),
                               order_certificate(source, "=1+1")}) {
    const std::string html = report.as("html");
    for (const char* forbidden : {"<b>", "<script", "http", "src="})
      BOOST_TEST(!contains(html, forbidden), forbidden);
    for (std::size_t at = html.find("href="); at != std::string::npos; at = html.find("href=", at + 1))
      BOOST_TEST(html.substr(at, 7) == "href=\"#");
    BOOST_TEST(has(html, "&lt;b&gt;"));
    BOOST_TEST(has(html, "SIMULATED"));
    BOOST_TEST(!contains(report.as("text"), "\1"));
  }
}

BOOST_AUTO_TEST_CASE(a_history_has_measurements_writes_the_text_and_the_decoded_wire) {
  note_unit(bench.store, badge, serial, "note", "looked at");
  const std::string text = source.unit(serial).as("text");
  for (const char* part : {"10 to 40", "read back after a power cycle", "unverified", "set_baud 38400",
                           "type 0x0F (VK204-25)", "return sequence {", "looked at"})
    BOOST_TEST(has(text, part));
  const std::string pdf = text_of_pdf(source.unit(serial));
  BOOST_TEST(has(pdf, "Page 2 of"));
  BOOST_TEST(has(pdf, "Unit " + serial));
}

BOOST_AUTO_TEST_CASE(a_certificate_has_one_page_and_is_only_for_a_unit_that_may_ship) {
  for (const Report& report : {unit_certificate(source, serial), order_certificate(source, "=1+1")})
    BOOST_TEST(has(text_of_pdf(report), "Page 1 of 1"));
  BOOST_TEST(has(order_certificate(source, "=1+1").as("text"), "1 of the 2 units ordered"));
  BOOST_TEST(has(thrown_by([&] { unit_certificate(source, runs[1].serial); }), "row 3 is open"));
  note_unit(bench.store, badge, serial, "scrap", "dropped");
  BOOST_TEST(has(thrown_by([&] { unit_certificate(source, serial); }), "marked for scrap"));
  BOOST_TEST(has(thrown_by([&] { order_certificate(source, "=1+1"); }), "no unit of order"));
}

BOOST_AUTO_TEST_CASE(csv_has_a_row_for_each_step_and_no_formula) {
  std::vector<Words> rows;
  read_csv(bytes_of_file(exported("csv")), ',', [&](const TableRow& row) {
    Words& cells = rows.emplace_back(row.width);
    for (const TableCell& cell : row.cells) cells.at(cell.column) = cell.text;
    return true;
  });
  BOOST_TEST(rows.size() == 1 + 2 * 12U);
  BOOST_TEST((rows[1][1] == serial && rows[1][4] == "'=1+1" && rows[1][6] == "'-2+3,\"x\""));
  for (const Words& row : rows) BOOST_TEST(row.size() == rows[0].size());
}

BOOST_AUTO_TEST_CASE(xlsx_is_well_formed_and_has_no_formula) {
  const std::string book = exported("xlsx");
  for (const char* sheet : {"1", "2", "3", "4"}) {
    const std::string xml =
        run_program({"unzip", "-p", book, fmt::format("xl/worksheets/sheet{}.xml", sheet)}).output;
    BOOST_TEST(run_program({"xmllint", "--noout", folder.write("sheet.xml", xml)}).status == 0);
    BOOST_TEST((!contains(xml, "<f>") && contains(xml, "<t>../&lt;b&gt;^XZ_1</t>")));
  }
}

BOOST_AUTO_TEST_CASE(junit_has_a_suite_for_each_run_and_a_case_for_each_step) {
  const std::string xpath =
      "concat(count(//testsuite), ' ', count(//testcase), ' ', count(//skipped), ' ', //testsuite/@name, ' "
      "', //failure/@message)";
  BOOST_TEST(trimmed(run_program({"xmllint", "--xpath", xpath, exported("junit")}).all()) ==
             "2 24 6 " + serial + " row 3 is open: K L M N O gave no code");
}

BOOST_AUTO_TEST_CASE(openhtf_has_a_file_for_each_run_inside_its_folder) {
  std::map<std::string, Json> records;
  for (const auto& file : std::filesystem::directory_iterator(exported("openhtf"))) {
    const Json record = Json::parse(bytes_of_file(file));
    records[record.at("outcome")] = record;
  }
  const Json& passed = records.at("PASS");
  BOOST_TEST((passed.at("dut_id") == serial && passed.at("start_time_millis").is_number_integer() &&
              passed.at("phases").size() == 12));
  const Json& temperature = passed.at("phases").at(9).at("measurements").at("temperature");
  BOOST_TEST((temperature.at("validators").at(0) == "10 <= x <= 40" &&
              temperature.at("units").at("code") == "CEL" && temperature.at("measured_value") == 23));
  BOOST_TEST(records.at("FAIL").at("outcome_details").at(0).at("code") == "keypad_loop");
}

BOOST_AUTO_TEST_CASE(an_export_that_fails_leaves_the_old_file_and_no_litter) {
  const Folder place;
  const std::string old = place.write("out", "old");
  BOOST_CHECK_THROW(
      reports::write_stream(old, [](std::ostream& out) { out << "half", throw db::Error("gone"); }),
      db::Error);
  BOOST_TEST(bytes_of_file(old) == "old");
  BOOST_TEST(std::distance(std::filesystem::directory_iterator(place.path()), {}) == 1);
  BOOST_TEST(has(thrown_by([&] { source.export_runs("csv", {}, folder / "db"); }), "the database itself"));
}

BOOST_AUTO_TEST_CASE(dmtxread_reads_the_serial_from_a_pdf_label) {
  const std::string pdf = folder.write("label.pdf", render_label({{"pdf", "x"}}, runs[0], db::Kind::real));
  BOOST_TEST(run_program({"pdftoppm", "-r", "300", "-singlefile", pdf, folder / "label"}).status == 0);
  BOOST_TEST(run_program({"dmtxread", "-N1", folder / "label.ppm"}).all() == serial);
}

BOOST_AUTO_TEST_CASE(the_longest_serial_gets_the_whole_width_of_a_zpl_label) {
  runs[0].serial = std::string(40, '8');
  BOOST_TEST(has(render_label({{"file", "x"}}, runs[0], db::Kind::real), "^FO16,170^A0N,24,14^FH^FD8888"));
}

BOOST_AUTO_TEST_CASE(dmtxread_reads_the_serial_from_a_zpl_labels_graphic) {
  const std::string zpl = render_label({{"file", "x"}}, runs[0], db::Kind::real);
  std::smatch graphic;
  BOOST_TEST_REQUIRE(std::regex_search(zpl, graphic, std::regex(R"(\^GFA,(\d+),\d+,(\d+),)")));
  const std::size_t size = std::stoul(graphic.str(1));
  const std::size_t across = std::stoul(graphic.str(2));
  std::string rows(20 * (across + 4), '\0');
  for (std::size_t at = 0; at < size; ++at) {
    rows += std::string(at % across == 0 ? 2 : 0, '\0') +
            static_cast<char>(std::stoi(graphic.suffix().str().substr(2 * at, 2), nullptr, 16)) +
            std::string(at % across == across - 1 ? 2 : 0, '\0');
  }
  rows.append(20 * (across + 4), '\0');
  BOOST_TEST(
      run_program(
          {"dmtxread", "-N1",
           folder.write("code.pbm", fmt::format("P4 {} {}\n", 8 * (across + 4), size / across + 40) + rows)})
          .all() == serial);
  BOOST_TEST(has(zpl, "^FH^FD../<b>_5EXZ_5F1^FS"));
  BOOST_TEST(zpl.find("^XZ") == zpl.rfind("^XZ"));
}

BOOST_AUTO_TEST_CASE(control_characters_do_not_reach_a_csv_file) {
  BOOST_TEST(reports::csv_cells({std::string("5.0\x1B[2J\aV"), std::string("\x1B=1")}) == "5.0[2JV,'=1,");
}

BOOST_AUTO_TEST_CASE(a_zpl_template_cannot_let_a_value_out_of_its_field) {
  const auto filled = [this](const char* layout) {
    return render_label({{"file", "x"}, layout}, runs[0], db::Kind::real);
  };
  BOOST_TEST(filled("^FDa_{serial}_{order}^FS^FDb_^FS") == "^FH^FDa_5F../<b>_5EXZ_5F1_5F=1+1^FS^FDb_^FS");
  BOOST_TEST(filled("^FH\r\n^FD{serial}^FS").ends_with("^FD../<b>_5EXZ_5F1^FS"));
  BOOST_TEST(filled("^FH#^FD{serial}^FS") == "^FH#^FD../<b>#5EXZ_1^FS");
  BOOST_TEST(has(thrown_by([&] { filled("^PQ{order}^FD{serial}^FS"); }), "among the printer's commands"));
}

BOOST_AUTO_TEST_SUITE_END()
