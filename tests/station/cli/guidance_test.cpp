// What the program says where a file or a command could be misunderstood.
#include "tests/support/checks.hpp"

BOOST_AUTO_TEST_SUITE(guidance_suite)

BOOST_AUTO_TEST_CASE(a_guessed_code_page_is_owned_up_to) {
  const Folder folder;
  const auto import = [&folder](const std::string& customer) {
    const std::string file =
        folder.write("orders.csv", "order,model,quantity,customer\n7,AL202,1," + customer);
    return run_firstpass({"order", "import", file, "--db", folder / "db"});
  };
  const Ended guessed = import("M\xFCller");
  BOOST_TEST(guessed.status == 0);
  BOOST_TEST(has(guessed.errors, "orders.csv:2: warning"));
  BOOST_TEST(has(guessed.errors, "\"7,AL202,1,Müller\""));
  BOOST_TEST(import("Müller").errors.empty());
}

BOOST_AUTO_TEST_CASE(a_pasted_quote_in_a_sequence_is_named) {
  const Folder folder;
  BOOST_TEST(
      has(run_firstpass({"check", folder.write("s.lua", "return sequence { model = “AL202” }")}).errors,
          "curly quote"));
}

BOOST_AUTO_TEST_CASE(a_report_is_never_text_under_a_workbooks_name) {
  const Folder folder;
  BOOST_TEST(
      has(run_firstpass({"report", "summary", "--db", folder / "db", "--out", folder / "s.xlsx"}).errors,
          "firstpass export"));
}

BOOST_AUTO_TEST_CASE(a_certificate_shows_only_the_lock_that_the_unit_ships_with) {
  const Folder folder;
  run_firstpass({"run", "VK204-25", "--sim", "--fast", "--db", folder / "db"});
  const std::string text = run_firstpass({"report", "certificate", "VK000001", "--db", folder / "db"}).output;
  BOOST_TEST(has(text, "address, setting"));
  BOOST_TEST(!contains(text, "none"));
}

BOOST_AUTO_TEST_SUITE_END()
