// Orders in workbooks: each way in which xlsx can store a cell, and workbooks that are damaged or too large.
#include <random>

#include "station/files/workbook/number_format.hpp"
#include "tests/station/files/order_text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/workbooks.hpp"

BOOST_AUTO_TEST_SUITE(workbook_suite)

std::string header_row() { return xml_row({"Order", "Model", "Qty", "Note"}); }

std::string repeated(const std::string& piece, std::size_t times) {
  std::string text;
  for (text.reserve(piece.size() * times); times > 0; --times) text += piece;
  return text;
}

/// One order, whose last cell is this.
WorkbookXml with_note(const std::string& cell) {
  return {{header_row() + replaced(xml_row({"1", "AL202", "5"}), "</row>", cell + "</row>")}};
}

BOOST_AUTO_TEST_CASE(a_plan_is_read_as_excel_stores_it) {
  const WorkbookXml book{
      {R"(<dimension ref="B1:G8"/><sheetData>
        <row r="1" x14ac:dyDescent="0.25"><c r="B1" t="s"><v>0</v></c><c r="C1" s="1"/></row>
        <row r="3"><c r="B3" t="s"><v>1</v></c><c r="C3" t="s"><v>2</v></c><c r="E3" t="s"><v>3</v></c>
          <c r="F3" t="s"><v>4</v></c><c r="G3" t="s"><v>5</v></c></row>
        <row r="4"><c r="B4" s="1"><v>4801</v></c><c r="C4" t="s"><v>6</v></c><c r="E4"><f>2*125</f><v>250</v></c>
          <c r="F4" t="s"><v>7</v></c><c r="G4" s="2"><v>46447</v></c></row>
        <row r="5" ht="30" customHeight="1"/>
        <row r="7"><c r="B7" t="s"><v>8</v></c><c r="C7" t="str"><f>"AL"&amp;202</f><v>AL202</v></c>
          <c r="E7" s="3"><v>5000</v></c><c r="G7" t="str"><f>""</f><v></v></c></row>
        <row r="8"><c r="E8"><f>SUM(E4:E7)</f><v>5250</v></c></row></sheetData>
        <mergeCells count="2"><mergeCell ref="B1:G1"/><mergeCell ref="F4:F7"/></mergeCells>)"},
      R"(<si><t>Week 9</t></si><si><t>Work&#10;Order</t></si><si><t>Model</t></si><si><t>Qty</t></si>
        <si><t>Customer</t></si><si><t>Due</t></si>
        <si><r><t>VK204-25</t></r> <r><rPr><b/><sz val="11"/></rPr><t>-VPT-E</t></r></si>
        <si><t xml:space="preserve"> 山田 &amp; Co_x000D_</t><rPh sb="0" eb="2"><t>ヤマダ</t></rPh></si>
        <si><t>007</t></si>)",
      R"(<numFmts><numFmt numFmtId="164" formatCode="000000"/></numFmts>
        <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="3"/></cellXfs>
        <dxfs><dxf><numFmt numFmtId="164" formatCode="0.0"/></dxf></dxfs>)"};
  BOOST_TEST(orders_in(book.zipped()) ==
             "004801 VK204-25 250 customer=山田 & Co due=2027-03-01 part_number=VK204-25-VPT-E\n"
             "007 AL202 5000 customer=山田 & Co\n"
             "o:8: warning: this row was taken for a total, and left out");
}

BOOST_AUTO_TEST_CASE(each_kind_of_cell_gives_its_value) {
  for (const auto& [cell, value] : std::vector<std::pair<std::string, std::string>>{
           {"<c><v>7.2999999999999998</v></c>", "7.3"},
           {"<c t='n'><v>9.6E3</v></c>", "9600"},
           {"<c t='b'><v>0</v></c>", "false"},
           {"<c t='inlineStr'><v>25</v><is><t>25</t></is></c>", "25"},
           {"<c t='inlineStr'><is><t>a</t></is><v>7</v></c>", "a"},
           {"<c t='inlineStr'><v>7</v></c>", "7"},
           {"<c t='d'><v>2027-03-01T00:00:00Z</v></c>", "2027-03-01"},
           {"<x:c t='inlineStr'><x:is><x:r><x:t>a </x:t></x:r><x:r><x:t>b</x:t></x:r></x:is></x:c>", "a b"},
           {"<c t='str'><f>A1</f><v>_x005F_x0041_ _x0041_</v></c>", "_x0041_ A"}})
    BOOST_TEST(orders_in(with_note(cell).zipped()) == "1 AL202 5 note=" + value);
  WorkbookXml from_a_mac = with_note("<c s='0'><v>44985.5</v></c>");
  from_a_mac.styles = "<cellXfs><xf numFmtId='22'/></cellXfs>";
  from_a_mac.settings = "<workbookPr date1904='1'/>";
  BOOST_TEST(orders_in(from_a_mac.zipped()) == "1 AL202 5 note=2027-03-01 12:00");
}

BOOST_AUTO_TEST_CASE(a_number_keeps_the_zeros_and_the_text_of_its_format) {
  for (const auto& [code, number, shown] : std::vector<std::tuple<std::string, double, std::string>>{
           {"General", 42, "42"},
           {"\"WO-\"General", 42, "WO-42"},
           {"\"WO-\"@", 42, "WO-42"},
           {"0%", 0.6, "60%"},
           {"0.0%", -0.07, "-7%"},
           {"00000", 42, "00042"},
           {"000", 12345, "12345"},
           {"\"WO-\"0000", 42, "WO-0042"},
           {"\\W\\O00\\-000", 1042, "WO01-042"},
           {"0.0", 1, "1.0"},
           {"0", 2.5, "2.5"},
           {"_(#,##0_);[Red](#,##0)", 9600, "9600"},
           {"0.00E+00", 9600, "9600"},
           {"_-* #,##0\\ _€_-;\\-* #,##0\\ _€_-", 9600, "9600"},
           {"0\\€", 5, "5€"},
           {"0\" days\"", 3, "3 days"},
           {"[$-407]dd\\.mm\\.yyyy;@", 46447, "2027-03-01"}})
    BOOST_TEST(NumberFormat(code).shown(number, false) == shown, code);
}

BOOST_AUTO_TEST_CASE(a_text_keeps_the_text_of_its_format) {
  WorkbookXml book = with_note("<c s='1' t='str'><v>A7</v></c>");
  book.styles =
      R"(<numFmts><numFmt numFmtId="164" formatCode="&quot;WO-&quot;@"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>)";
  BOOST_TEST(orders_in(book.zipped()) == "1 AL202 5 note=WO-A7");
}

BOOST_AUTO_TEST_CASE(names_in_the_archive_may_have_backslashes) {
  std::vector<ZipPart> parts = with_note("").parts();
  for (ZipPart& part : parts) std::ranges::replace(part.name, '/', '\\');
  BOOST_TEST(orders_in(zip_of(parts)) == "1 AL202 5");
}

BOOST_AUTO_TEST_CASE(two_equal_rows_for_one_order_are_warned_of) {
  const std::string row = xml_row({"1", "AL202", "50"});
  BOOST_TEST(has(orders_in(WorkbookXml{{header_row() + row + row}}.zipped()), "its quantity stays 50"));
}

BOOST_AUTO_TEST_CASE(a_small_workbook_cannot_stand_for_endless_text) {
  const std::string sheet = repeated("<row>" + repeated("<c t='s'><v>0</v></c>", 900) + "</row>", 99);
  const WorkbookXml book{std::vector(25, sheet), "<si><t>" + std::string(4000, 'x') + "</t></si>"};
  BOOST_TEST(has(orders_in(book.zipped()), "too much text"));
}

BOOST_AUTO_TEST_CASE(the_search_for_a_header_has_a_limit_that_a_chosen_sheet_avoids) {
  const std::string wide = repeated("<row>" + repeated("<c t='s'><v>0</v></c>", 900) + "</row>", 20);
  WorkbookXml book{{header_row() + xml_row({"1", "AL202", "5"}), wide}, "<si><t>x</t></si>"};
  BOOST_TEST(orders_in(book.zipped()) == "1 AL202 5");
  book.strings = "<si><t>" + std::string(500, 'x') + "</t></si>";
  BOOST_TEST(has(orders_in(book.zipped()), "too much text"));
  BOOST_TEST(parse_order_file(book.zipped(), "o", {.sheet = "Sheet1"}).orders.size() == 1U);
}

BOOST_AUTO_TEST_CASE(a_cell_without_a_sure_value_is_named) {
  BOOST_TEST(has(orders_in(with_note("<c t='e'><f>X</f><v>#N/A</v></c>").zipped()),
                 "o:2: row 2: D2: a formula gives the error #N/A"));
  BOOST_TEST(
      has(orders_in(with_note("<c><f>1+1</f><v/></c>").zipped()), "D2: a formula has no stored value"));
  const auto row = [](const std::string& order, const std::string& quantity) {
    return orders_in(WorkbookXml{
        {header_row() + "<row>" + order + "<c t='str'><v>AL202</v></c>" + quantity +
         "</row>"}}.zipped());
  };
  const std::string one = "<c><v>1</v></c>";
  BOOST_TEST(has(row(one, "<c><v>1.234</v></c>"), "\"1.234\" is not a whole number"));
  BOOST_TEST(has(row(one, "<c t='str'><v>250,000</v></c>"), "can be read in two ways"));
  BOOST_TEST(has(row("<c><v>12345678901234500</v></c>", one), "has rounded the order number"));
  BOOST_TEST(row("<c><v>123456789012345</v></c>", one) == "123456789012345 AL202 1");
}

BOOST_AUTO_TEST_CASE(what_is_left_out_or_out_of_sight_is_told) {
  BOOST_TEST(has(orders_in(with_note("<c r='F2'><v>9600</v></c>").zipped()),
                 "1 AL202 5\no:2: warning: column F has no heading, so \"9600\""));
  const std::string hidden = replaced(xml_row({"1", "AL202", "5"}), "<row>", "<row hidden='1'>");
  BOOST_TEST(has(orders_in(WorkbookXml{{header_row() + hidden}}.zipped()), "order 1 is in a hidden row"));
}

BOOST_AUTO_TEST_CASE(the_first_visible_sheet_with_orders_is_read_unless_another_is_chosen) {
  const WorkbookXml book{{xml_row({"Read me", "first"}), header_row() + xml_row({"A", "AL202", "1"}),
                          header_row() + xml_row({"B", "AL202", "2"})}};
  BOOST_TEST(has(orders_in(book.zipped()), "A AL202 1\no:1: warning: the sheet \"Sheet3\" has orders too"));
  BOOST_TEST(orders_in(book.zipped(), {.sheet = "sheet3"}) == "B AL202 2");
  BOOST_TEST(has(orders_in(book.zipped(), {.sheet = "Plan"}), "unknown sheet 'Plan'"));
  std::vector<ZipPart> parts = book.parts();
  parts[1].bytes = replaced(parts[1].bytes, "worksheets/sheet3", "/XL/worksheets/sheet3");
  parts[2].bytes = replaced(parts[2].bytes, "name='Sheet2'", "name='Sheet2' state='hidden'");
  BOOST_TEST(orders_in(zip_of(parts)) == "B AL202 2");
}

BOOST_AUTO_TEST_CASE(other_formats_and_damaged_workbooks_are_refused_by_name) {
  BOOST_TEST(has(orders_in("\xD0\xCF\x11\xE0 and so on"), "an old .xls, or has a password"));
  BOOST_TEST(has(orders_in(zip_of({{"content.xml", "<office/>"}})), "this is no xlsx workbook"));
  BOOST_TEST(has(orders_in(with_note("").zipped().substr(0, 600)), "the workbook is damaged"));
  for (const char* cell : {"<c t='s'><v>0</v></c>", "<c><v>many</v></c>", "<c r='A2'/>", "<c r='2'/>", "<c>"})
    BOOST_TEST(has(orders_in(with_note(cell).zipped()), "the workbook is damaged"), cell);
}

BOOST_AUTO_TEST_CASE(a_changed_byte_never_changes_an_order) {
  const std::string sound = with_note("<c><v>9600</v></c>").zipped();
  std::mt19937 random(17);
  for (std::size_t at = 0; at < sound.size(); ++at) {
    std::string damaged = sound;
    damaged[at] = static_cast<char>(damaged[at] ^ (1 << random() % 8));
    const OrderFile file = parse_order_file(damaged, "o");
    BOOST_TEST((!file.problems.empty() || orders_in(damaged) == "1 AL202 5 note=9600"), "byte " << at);
  }
}

BOOST_AUTO_TEST_CASE(a_workbook_past_a_limit_is_refused_within_a_memory_cap) {
  const Folder folder;
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  const Launch capped;
#else
  const Launch capped{.memory_limit = 256 << 20};
#endif
  const auto refusal_of = [&](const std::vector<ZipPart>& parts) {
    const Ended ended = run_firstpass(
        {"order", "import", folder.write("o.xlsx", zip_of(parts)), "--db", folder / "db"}, "", capped);
    BOOST_TEST(ended.status == 2);
    return ended.errors;
  };
  std::vector<ZipPart> parts = WorkbookXml{{header_row() + std::string(64 << 20, ' ')}}.parts();
  BOOST_TEST(has(refusal_of(parts), "it unpacks to more than 64 MB"));
  parts.back().claimed_size = 1000;
  BOOST_TEST(has(refusal_of(parts), "unpacks to more than it says"));
  parts.back() = {parts.back().name, "<!DOCTYPE w [<!ENTITY a 'aaaa'>]><worksheet>&a;</worksheet>"};
  BOOST_TEST(has(refusal_of(parts), "has a DOCTYPE"));

  std::string names;
  for (int number = 0; number < 200'000; ++number) names += fmt::format("<a{}/>", number);
  for (const std::string& sheet :
       {repeated("<a>", 1'000'000), "<a b='" + std::string(20 << 20, 'x') + "'/>", names})
    BOOST_TEST(has(refusal_of(WorkbookXml{{sheet}}.parts()), "its tags are too long, too deep or too many"));
  BOOST_TEST(has(refusal_of(with_note("<c t='str'><v>" + std::string(20 << 20, 'x') + "</v></c>").parts()),
                 "a cell may have at most 1000 bytes"));

  const std::string long_text = "<si><t>" + std::string(1000, 'x') + "</t></si>";
  BOOST_TEST(has(refusal_of(WorkbookXml{{""}, repeated(long_text, 17'000)}.parts()), "too much text"));
  Words headings{"order", "model", "quantity"};
  for (int column = 0; column < 500; ++column) headings.push_back(fmt::format("c{}", column));
  std::string rows = xml_row(headings);
  for (int order = 0; order < 100; ++order) {
    rows += replaced(xml_row({std::to_string(order), "AL202", "1"}), "</row>",
                     repeated("<c t='s'><v>0</v></c>", 500) + "</row>");
  }
  BOOST_TEST(has(refusal_of(WorkbookXml{{rows}, long_text}.parts()), "32 MB of text"));
  BOOST_TEST(!std::filesystem::exists(folder / "db"));
}

BOOST_AUTO_TEST_SUITE_END()
