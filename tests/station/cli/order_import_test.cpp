// An order from the planner's file to the unit, its label and its certificate.
#include "tests/support/checks.hpp"
#include "tests/support/programs/line.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/workbooks.hpp"

struct PlannedStation {
  Ended command(Words words) const {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  }
  Ended import_text(const std::string& text, const Words& options = {}) const {
    Words words{"order", "import", folder.write("o.csv", text)};
    words.insert(words.end(), options.begin(), options.end());
    return command(words);
  }
  /// `label` is the bench's table of that name.
  Ended test_for(const std::string& order, const std::string& model = "VK204-25",
                 const std::string& label = "to = 'file:labels'") const {
    const std::string bench = folder.write(
        "b.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\nmeter = 'sim'\noperator = 'sim'\n[label]\n" + label);
    return command({"run", model, "--bench", bench, "--fast", "--order", order});
  }
  Folder folder;
};

BOOST_FIXTURE_TEST_SUITE(order_import_suite, PlannedStation)

BOOST_AUTO_TEST_CASE(the_whole_part_number_is_on_the_record_the_label_and_the_certificates) {
  const WorkbookXml book{
      {xml_row({"Work Order", "Model", "Qty"}) + xml_row({"A1", "VK204-25-VPT-422-E", "1"})}};
  BOOST_TEST(command({"order", "import", folder.write("o.xlsx", book.zipped())}).output ==
             "Orders: 1 added, 0 updated, 0 unchanged\n");
  BOOST_TEST(has(test_for("A1").errors, "VK204-25-VPT-422-E is of the VK204-25-422"));
  const Ended run = test_for("A1", "VK204-25-422");
  BOOST_TEST(run.status == 0, run.all());
  BOOST_TEST(has(bytes_of_file(folder / "labels"), "^A0N,28,18^FH^FDVK204-25-VPT-422-E^FS"));
  for (const Words& words : std::vector<Words>{{"order", "list"},
                                               {"report", "unit", "VK000001"},
                                               {"report", "certificate", "VK000001"},
                                               {"report", "certificate", "--order", "A1"}})
    BOOST_TEST(has(command(words).output, "VK204-25-VPT-422-E"));
  BOOST_TEST(has(command({"report", "certificate", "VK000001"}).output, "V (9 to 35)"));
}

BOOST_AUTO_TEST_CASE(a_part_number_names_its_sequence_and_must_be_the_orders) {
  import_text("order,model,quantity\nA1,VK204-25,1");
  const Ended run = command({"run", "vk204-25-v", "--sim", "--fast"});
  BOOST_TEST(run.status == 0, run.all());
  BOOST_TEST(has(run.output, "part VK204-25-V"));
  BOOST_TEST(has(command({"run", "VK204-25-V", "--sim", "--fast", "--order", "A1"}).errors,
                 "order A1 is for the VK204-25, and this sequence is for the VK204-25-V"));
}

BOOST_AUTO_TEST_CASE(an_order_is_tried_on_the_stages_of_a_route_that_nobody_has_released) {
  BOOST_TEST(has(import_text("order,model,quantity,Burn-in hours\nA1,LK202-25,1,8").errors,
                 "the column \"Burn-in hours\" is read as hours"));
  BOOST_TEST(has(import_text("order,model,quantity,Oven hours\nA2,LK202-25,1,8").errors,
                 "says 8, but it is not used: the parameter hours is 4"));
  BOOST_TEST(
      has(import_text("order,model,quantity,hours\nA3,LK202-25,1,8 h").errors, "will refuse order A3"));
  BOOST_TEST(import_text("order,model,quantity,hours,baud\nA4,LK202-25,1,8,9600").errors == "");
}

BOOST_AUTO_TEST_CASE(a_column_about_burn_in_sets_the_hours_or_is_warned_of) {
  const auto errors_with = [this](const std::string& heading, const std::string& cell = "8") {
    return import_text("order,model,quantity," + heading + "\nA1,LK202-25,1," + cell).errors;
  };
  for (const char* heading :
       {"Burn-in (h)", "Burn in hrs.", "BurnIn_h", "Burn-in [hours]", "Burn\u2013in Hours"})
    BOOST_TEST(has(errors_with(heading), "is read as hours"), heading);
  for (const char* heading : {"Burn-in", "Burn-in time", "Burn-in (min)"})
    BOOST_TEST(has(errors_with(heading), "says 8, but it is not used: the parameter hours is 4"), heading);
  BOOST_TEST(!contains(errors_with("Burn-in", "yes"), "hours"));
}

BOOST_AUTO_TEST_CASE(a_parameter_that_changes_after_a_pass_is_warned_of) {
  const auto errors_with = [this](const std::string& cells) {
    return import_text("order,model,quantity,baud,due\nA1,VK204-25,2," + cells).errors;
  };
  errors_with("19200,Monday");
  BOOST_TEST(errors_with("9600,Monday") == "");
  test_for("A1");
  BOOST_TEST(errors_with("9600,Friday") == "");
  BOOST_TEST(!contains(import_text("order,model,quantity,Baud Rate\nA1,VK204-25,2,9600").errors, "now asks"));
  errors_with("9600,Friday");
  BOOST_TEST(
      has(errors_with("19200,Friday"), "order A1 now asks for baud = 19200, and the units that passed"));
}

BOOST_AUTO_TEST_CASE(a_column_that_means_a_parameter_is_used_and_one_that_resembles_it_is_remarked_on) {
  const Ended imported = import_text(
      "order,model,quantity,Baud Rate,I2C Address,Baud Setting,Delivery Address\n"
      "A1,VK204-25,1,9600,0x60,,1 Main Street Calgary\nA2,VK204-25,1,,,9600\nA3,VK204-25,1,9601");
  BOOST_TEST(imported.status == 0);
  BOOST_TEST(has(imported.errors, "the column \"Baud Rate\" is read as baud"));
  const std::string remark =
      "the order's column \"baud setting\" says 9600, but it is not used: the parameter baud is 38400";
  BOOST_TEST(has(imported.errors, "o.csv:3: warning: " + remark));
  BOOST_TEST(has(imported.errors, "o.csv:4: warning: 'VK204-25 final test' will refuse order A3"));
  BOOST_TEST(test_for("A1").errors == "");
  const std::string history = command({"report", "unit", "VK000001", "--format", "json"}).output;
  BOOST_TEST(has(history, R"("message": "9600 baud")"));
  BOOST_TEST(has(history, R"("message": "0x60;)"));
  BOOST_TEST(has(test_for("A2").errors, remark));
}

BOOST_AUTO_TEST_CASE(a_dry_run_shows_the_changes_and_stores_nothing) {
  const std::string file = "Los;Typ;Menge;Kunde\nA1;AL202;2;\xD6\xE5\xF5\nA2;AL202;";
  const Words options{"--column", "order=Los", "--column", "model=Typ", "--encoding", "windows-1251"};
  Words dry = options;
  dry.emplace_back("--dry-run");
  BOOST_TEST(has(import_text(file + "3", dry).output, "kunde = Цех"));
  BOOST_TEST(has(import_text(file + "x", options).errors, "nothing was imported"));
  BOOST_TEST(!std::filesystem::exists(folder / "db"));
  BOOST_TEST(import_text(file + "3", options).status == 0);
  BOOST_TEST(has(import_text(file + "4\nA3;AL202;1", dry).output,
                 "1 new, 1 changed, 1 unchanged; nothing was stored"));
  BOOST_TEST(has(command({"order", "list"}).output, "0 of 3"));
}

// No font has U+0378, which Unicode has not assigned.
BOOST_AUTO_TEST_CASE(text_that_cannot_be_drawn_is_not_printed_without_a_word) {
  import_text("order,model,quantity,customer\nA1,VK204-25,9,Müller \u0378\nA2,VK204-25,9,Müller – Łódź");
  folder.write("l.txt", "{serial}\n{customer}");
  folder.write("l.zpl", "^XA^CI28^FD{serial} {customer}^FS^XZ");
  const std::string as_pdf = "to = 'pdf:pdfs'\ntemplate = 'l.txt'";
  const std::string as_zpl = "to = 'file:labels'\ntemplate = 'l.zpl'";
  BOOST_TEST(has(test_for("A1", "VK204-25", as_pdf).all(), "no installed font has U+0378"));
  BOOST_TEST(has(test_for("A1", "VK204-25", as_zpl).all(), "the printer's own font may lack U+0378"));
  BOOST_TEST(has(command({"reprint", "VK000002", "--bench", folder / "b.toml"}).errors, "U+0378"));
  BOOST_TEST(has(command({"report", "unit", "VK000001"}).output, "no installed font has U+0378"));
  BOOST_TEST(has(command({"report", "certificate", "VK000001", "--out", folder / "c.pdf"}).errors, "U+0378"));
  BOOST_TEST(has(run_program({"pdftotext", folder / "c.pdf", "-"}).output, "shown as boxes"));

  for (const std::string& label : {as_pdf, as_zpl})
    BOOST_TEST(!contains(test_for("A2", "VK204-25", label).all(), "font"));
  BOOST_TEST(command({"report", "certificate", "VK000003", "--out", folder / "c.pdf"}).errors == "");
}

BOOST_FIXTURE_TEST_CASE(part_numbers_and_new_patterns_work_across_a_line, Line) {
  const auto sequence = [this](const std::string& name, const std::string& pattern) {
    return folder.write(name, sequence_of("recover {}, write_identity { serial = '" + pattern + "' }"));
  };
  const std::string in_hex = sequence("hex.lua", "H{n:1:hex}{check_digit}");
  for (const char* station : {"a", "b"}) {
    BOOST_TEST_REQUIRE(
        at(station, {"sync", "--sim", "--join", server.address(), "--for", in_hex, "--block", "9"}).status ==
        0);
  }
  at("a", {"order", "import", folder.write("o.csv", "order,model,quantity\nA1,VK204-25-V-E,1")});
  for (const char* station : {"a", "b"}) at(station, {"sync"});
  BOOST_TEST(has(at("b", {"run", in_hex, "--sim", "--fast", "--order", "A1"}).output, "PASS  HAB"));
  at("b", {"sync"});
  for (const Words& subject : {Words{"HAB"}, Words{"--order", "A1"}}) {
    Words words{"report", "certificate", "--line"};
    words.insert(words.end(), subject.begin(), subject.end());
    BOOST_TEST(has(at("a", words).output, "VK204-25-V-E"));
  }
  BOOST_TEST(has(at("a", {"sync", "--for", sequence("other.lua", "hc{n:1}")}).all(),
                 "hc{n:1} could repeat serials of H{n:1:hex}{check_digit}"));
}

BOOST_AUTO_TEST_SUITE_END()
