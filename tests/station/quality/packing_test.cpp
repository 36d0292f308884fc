// Shipments, returns, certificates, and what an order asks for, on the command line.
#include <regex>

#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct PackingStation {
  PackingStation() {
    succeed(
        {"order", "import",
         folder.write("orders.csv",
                      "order,model,quantity,baud,customer\nA,VK204-25,2,57600,ACME\nB,VK204-25,9,9600,\n")});
  }
  Ended command(Words words) const {
    words.insert(words.end(), {"--db", folder / "db"});
    return run_firstpass(words);
  }
  std::string succeed(const Words& words) const {
    const Ended ended = command(words);
    BOOST_TEST_REQUIRE(ended.status == 0, ended.all());
    return ended.output;
  }
  Ended run(const std::string& label, Words more = {}, const std::string& sequence = "VK204-25") const {
    more.insert(more.begin(), {"run", sequence, "--fast", "--json", "--label", label});
    if (std::ranges::count(more, "--bench") == 0) more.emplace_back("--sim");
    return command(more);
  }
  std::string ship(Words units) const {
    units.insert(units.begin(), {"ship", "--to", "ACME, Dock 4", "--json"});
    return Json::parse(succeed(units))["shipment"];
  }
  std::string bench_with_printer(const std::string& label_keys = {}) const {
    return folder.write(
        "bench.toml",
        fmt::format("[label]\nto = 'file:{}'\n{}\n[[slot]]\nlink = 'sim'\njig = 'sim'\noperator = 'sim'\n",
                    folder / "labels", label_keys));
  }

  Folder folder;
};

BOOST_FIXTURE_TEST_SUITE(packing_suite, PackingStation)

BOOST_AUTO_TEST_CASE(a_shipment_takes_all_its_units_or_none) {
  for (const char* label : {"P1", "P2"}) run(label, {"--order", "A"});
  run("P3", {"--order", "B"});
  run("P4", {"--order", "A", "--fault", "row_open"});
  for (const auto& [other, why] : {std::pair{"VK000001", "in this shipment already"},
                                   {"P3", "was made for order B"},
                                   {"P4", "may not ship"},
                                   {"P9", "no run has"}}) {
    const Ended refused = command({"ship", "P1", other, "--to", "ACME"});
    BOOST_TEST((refused.status == 2 && contains(refused.errors, why)), refused.errors);
  }
  BOOST_TEST(command({"ship", "P1", "--to", " "}).status == 2);
  succeed({"golden", "add", "P3"});
  BOOST_TEST(has(command({"ship", "P3", "--to", "ACME"}).errors, "golden unit"));
  succeed({"status", "P1"});
  const std::string number = ship({"P1", "P2"});
  BOOST_TEST(has(command({"ship", "P2", "--to", "Others"}).errors, "was shipped to ACME, Dock 4"));
  BOOST_TEST(events_in(run("P1").output, "result").at(0)["cause"] == "shipped");
  BOOST_TEST(has(succeed({"report", "shipments", number}), "VK000002"));
  BOOST_TEST(has(succeed({"report", "shipments"}), number));
}

BOOST_AUTO_TEST_CASE(what_was_shipped_stays_shipped_and_a_return_keeps_its_settings) {
  for (const char* label : {"P1", "P2"}) run(label, {"--order", "A"});
  const std::string number = ship({"P1", "P2"});
  const auto papers = [&] {
    return succeed({"report", "certificate", "--order", "A"}) +
           succeed({"report", "certificate", "--shipment", number}) + succeed({"order", "list"});
  };
  const std::string before = papers();
  BOOST_TEST(command({"return", "P9", "--reason", "dark"}).status == 2);
  succeed({"return", "P1", "--reason", "dark"});
  BOOST_TEST(command({"return", "P1", "--reason", "dark"}).status == 2);
  succeed({"hold", "add", "P2", "--reason", "recall", "--until-released"});
  BOOST_TEST(has(succeed({"report", "returns"}), "not tested yet"));
  const std::string other = folder.write("s.lua", sequence_of("recover {}"));
  BOOST_TEST(events_in(run("P1", {}, other).output, "result").at(0)["cause"] == "returned");
  const Json retest = events_in(run("P1", {"--order", "B"}).output, "result").at(0);
  BOOST_TEST((retest["may_ship"] == true && contains(retest["writes"].dump(), "57600")), retest);
  BOOST_TEST(papers() == before);
  const Json back = Json::parse(succeed({"report", "returns", "--format", "json"}))["returns"].at(0);
  BOOST_TEST((back["cause"] == "no fault found" && back["order"] == "A" && !back["measured"].empty()), back);

  succeed({"return", "P1", "--reason", "for stock", "--order", "B"});
  BOOST_TEST(events_in(run("P1").output, "result").at(0)["cause"] == "returned");
  BOOST_TEST(has(run("P1", {"--order", "B"}).output, "9600 baud"));
  ship({"P1"});
  BOOST_TEST(succeed({"report", "certificate", "--order", "A"}) ==
             before.substr(0, succeed({"report", "certificate", "--order", "A"}).size()));
}

BOOST_AUTO_TEST_CASE(a_certificate_states_what_its_units_got_and_can_be_made_again) {
  succeed({"maker", "Displays Ltd", "--address", "1 Glass Road"});
  BOOST_TEST(command({"maker", "X", "--logo", folder / "orders.csv"}).status == 2);
  run("P1", {"--order", "A"});
  run("P2", {"--order", "A", "--set", "baud=19200"});
  succeed({"order", "import", folder.write("orders.csv", "order,model,quantity,baud\nA,VK204-25,2,9600\n")});
  const std::string text = succeed({"report", "certificate", "--order", "A", "--user", "inspector"});
  for (const char* wanted : {"Displays Ltd · 1 Glass Road", "57600 baud", "19200 baud",
                             "82 (write address); written, not read back", "issued by inspector", "ACME"})
    BOOST_TEST(has(text, wanted));
  for (const char* unwanted : {"9600", "yield", "0x"})
    BOOST_TEST(!contains(text + succeed({"report", "certificate", "P1"}), unwanted), unwanted);
  std::smatch number;
  BOOST_TEST_REQUIRE(std::regex_search(text, number, std::regex("C-[0-9]{10}")));
  succeed({"maker", "Another Name"});
  succeed({"note", "P2", "--disposition", "scrap"});
  BOOST_TEST(succeed({"report", "certificate", number.str()}) == text);
  BOOST_TEST(!contains(succeed({"report", "certificate", "--order", "A"}), number.str()));
}

BOOST_AUTO_TEST_CASE(an_order_gets_the_release_and_the_label_that_it_asks_for) {
  succeed(
      {"order", "import",
       folder.write("orders.csv",
                    "order,model,quantity,Sequence,customer\nC,VK204-25,2,acme,ACME\nD,VK204-25,2,acme,\n")});
  const std::string slips =
      command({"order", "import", "--dry-run", folder / "orders.csv"}).all() +
      command({"order", "import", "--dry-run",
               folder.write("o.csv", "order,model,quantity,Test Sequence\nE,VK204-25,2,acme\n")})
          .all();
  BOOST_TEST((contains(slips, "'acme' is no release") && contains(slips, "names no release")), slips);
  const std::string acme = folder.write("acme.lua",
                                        "return sequence { model = 'VK204-25', label_template = 'acme.zpl', "
                                        "steps = { recover {}, write_identity {} } }");
  BOOST_TEST(has(run_firstpass({"check", acme}).errors, "there is no file acme.zpl"));
  folder.write("acme.zpl", "^XA^FD{customer} {serial}^FS");
  BOOST_TEST(has(run_firstpass({"check", acme}).errors, "^XZ"));
  folder.write("acme.zpl", "^XA^FD{customer} {serial}^FS^XZ");
  BOOST_TEST(has(run("P1", {"--order", "C"}, acme).errors, "has not been released"));
  succeed({"release", acme, "--note", "first"});
  folder.write("acme.zpl", "^XA^FDchanged {serial}^FS^XZ");
  for (const std::string& other : Words{acme, "VK204-25"})
    BOOST_TEST(run("P1", {"--order", "C"}, other).status == 2);
  const std::string bench = bench_with_printer();
  BOOST_TEST(
      has(run("P1", {"--order", "D", "--bench", bench}, "released:acme").errors, "{customer} has no value"));
  BOOST_TEST(run("P1", {"--order", "C", "--bench", bench}, "released:acme").status == 0);
  succeed({"reprint", "P1", "--bench", bench});
  BOOST_TEST(bytes_of_file(folder / "labels") == "^XA^FH^FDACME 1^FS^XZ^XA^FH^FDACME 1^FS^XZ");

  run("P2", {"--order", "A"});
  succeed(
      {"order", "import", folder.write("orders.csv", "order,model,quantity,sequence\nA,VK204-25,2,ACME\n")});
  BOOST_TEST(has(command({"ship", "P2", "--to", "ACME"}).errors, "before its order was changed"));
}

BOOST_AUTO_TEST_SUITE_END()
