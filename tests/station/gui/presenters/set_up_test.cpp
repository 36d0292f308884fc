// What the set-up dialog does to the bench file, the users and the line.
#include "station/gui/presenters/set_up.hpp"

#include "station/bench/bench_file.hpp"
#include "station/running/label_printer.hpp"
#include "tests/support/programs/postgres.hpp"

struct SetUpBench {
  gui::SetUp new_dialog() const {
    return {[this](db::Kind) { return std::filesystem::path(folder / "db"); }, std::nullopt};
  }

  Folder folder;
  std::string original = "# mine\n[[slot]]\nlink = 'sim'\njig = 'sim'\n";
  BenchText text = gui::read_bench_text(folder.write("bench.toml", original));
  gui::SetUp dialog = new_dialog();
};

BOOST_FIXTURE_TEST_SUITE(set_up_suite, SetUpBench)

BOOST_AUTO_TEST_CASE(a_bench_that_would_not_open_is_not_saved) {
  text.set({"slot", 0}, "jig", "nonsense");
  BOOST_CHECK_THROW(dialog.save(text), BadInput);
  BOOST_TEST(bytes_of_file(folder / "bench.toml") == original);
  text.set({"slot", 0}, "jig", "manual");
  dialog.save(text);
  BOOST_TEST(read_bench_file(folder / "bench.toml").slots.at(0).jig.scheme == "manual");
  BOOST_TEST(bytes_of_file(folder / "bench.toml.old") == original);
}

BOOST_AUTO_TEST_CASE(a_trial_label_fills_every_field_and_is_no_units) {
  folder.write("l.zpl", "^XA^FD{serial} {customer}^FS^XZ");
  text.set({"label"}, "to", "file:out");
  text.set({"label"}, "template", "l.zpl");
  print_trial_label(parse_bench(text.text(), text.path()));
  BOOST_TEST(has(bytes_of_file(folder / "out"), "TRIAL-LABEL 0"));
}

BOOST_AUTO_TEST_CASE(once_there_are_users_only_an_engineer_may_set_up) {
  BOOST_TEST(!dialog.needs_engineer(text));
  dialog.set_user(text, "lead", Role::engineer, "4711");
  dialog.set_user(text, "relief", Role::line_operator, "1234");
  gui::SetUp later = new_dialog();
  BOOST_TEST(later.needs_engineer(text));
  BOOST_CHECK_THROW(later.sign_in_engineer(text, "relief", "1234"), db::Refused);
  BOOST_TEST(later.needs_engineer(text));
  later.sign_in_engineer(text, "lead", "4711");
  later.remove_user(text, "relief");
  BOOST_TEST(later.users(text).size() == 1U);
}

BOOST_AUTO_TEST_CASE(the_line_is_joined_with_a_password_that_stays_out_of_the_database) {
  const Postgres server;
  ::setenv("XDG_CONFIG_HOME", (folder / "config").c_str(), 1);
  const db::ServerAddress address = db::ServerAddress::parse(server.address());
  BOOST_TEST(
      has(thrown_by([&] { dialog.join_line(text, address, "wrong"); }), "password authentication failed"));
  BOOST_TEST((dialog.line(text).empty() && std::filesystem::is_empty(folder / "config/firstpass/passwords")));
  BOOST_TEST(has(dialog.join_line(text, address, Postgres::password), "on the line"));
  BOOST_TEST((contains(dialog.line(text), "config/firstpass/passwords") &&
              !contains(dialog.line(text), Postgres::password)));
}

BOOST_AUTO_TEST_CASE(an_address_keeps_its_other_options_and_any_character) {
  db::ServerAddress address = db::ServerAddress::parse("host=db dbname=factory sslmode=require");
  address.role = "o'clock \\ 2";
  const db::ServerAddress again = db::ServerAddress::parse(address.text());
  BOOST_TEST(
      (again.host == "db" && again.role == address.role && again.other_options.at("sslmode") == "require"));
}

BOOST_AUTO_TEST_SUITE_END()
