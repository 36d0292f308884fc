// The program as a person or a line controller meets it, on simulated slots.
#include <csignal>

#include "db/storage/store.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/controller.hpp"
#include "tests/support/simulated/sim_bench.hpp"

struct Shell {
  Words with_db(Words words) const {
    words.insert(words.end(), {"--db", database});
    return words;
  }
  Ended run(const Words& words, const std::string& input = {}, const Launch& launch = {}) const {
    return run_firstpass(with_db(words), input, launch);
  }
  std::string value(const std::string& sql) const {
    return db::Store(database, db::IfMissing::refuse).read([&](db::Connection& c) {
      return c.text(sql).value_or("NULL");
    });
  }

  Folder folder;
  std::string database = folder / "new folder/records.db";
  Words quick{"run", "VK204-25", "--sim", "--fast", "--json"};
  Words quick_with(const Words& more) const {
    Words words = quick;
    words.insert(words.end(), more.begin(), more.end());
    return words;
  }
};

BOOST_FIXTURE_TEST_SUITE(command_line_suite, Shell)

BOOST_AUTO_TEST_CASE(events_and_exit_statuses_keep_their_public_form) {
  BOOST_TEST(run(quick).status == 0);
  const Ended failed = run(quick_with({"--fault", "row_open"}));
  BOOST_TEST(failed.status == 1);
  BOOST_TEST(has(
      failed.output,
      R"({"event":"step","slot":1,"kind":"keypad_loop","name":"Keypad","outcome":"fail","message":"row 3 is open: K L M N O gave no code")"));
  BOOST_TEST(events_in(failed.output, "step").size() == 12U);
  const Json result = events_in(failed.output, "result").at(0);
  BOOST_TEST((result["serial"] == "VK000002" && result["failed_step"] == "keypad_loop" &&
              result["outcome"] == "fail" && result["run"].get<std::string>().size() == 36));
  BOOST_TEST(
      run({"run", folder.write("bug.lua", sequence_of("step { run = function() error('x') end }")), "--sim"})
          .status == 3);
  const Json summary = Json::parse(run({"report", "summary", "--format", "json"}).output);
  BOOST_TEST((summary["units"] == 2 && summary["first_pass_yield"] == 0.5 && summary["final_yield"] == 0.5 &&
              summary["errors"] == 1));
  BOOST_TEST((summary["pareto"][0]["step"] == "keypad_loop" && summary["pareto"][0]["count"] == 1));
}

BOOST_AUTO_TEST_CASE(bad_input_gives_status_2_and_touches_nothing) {
  for (const auto& [words, message] : std::vector<std::pair<Words, std::string>>{
           {{"run", "VK204-25"}, "--bench FILE or --sim"},
           {{"run", folder / "none.lua", "--sim"}, "none.lua:1: cannot read the file"},
           {{"run", folder.write("bad.lua", sequence_of("\nrecovr {}")), "--sim"},
            folder / "bad.lua:2: unknown step"},
           {{"run", "VK204-25-422", "--sim", "--link", "i2c"}, "cannot be tested over"},
           {quick_with({"--count", "0"}), "from 1 to"},
           {quick_with({"--set", "buad=9600"}), "did you mean 'baud'?"},
           {quick_with({"--set", "baud=300"}), "has no 300 baud"},
           {quick_with({"--fault", "row_opne"}), "did you mean 'row_open'?"},
           {quick_with({"--order", "1"}), "there is no order 1"},
           {{"report", "summary"}, "there is no database"},
           {{"rnu"}, "did you mean 'run'?"}}) {
    const Ended ended = run(words);
    BOOST_TEST((ended.status == 2 && ended.output.empty() && !std::filesystem::exists(database)), message);
    BOOST_TEST(has(ended.errors, message));
  }
}

BOOST_AUTO_TEST_CASE(prompts_are_answered_on_standard_input_and_its_end_aborts) {
  const Words command{
      "run",
      folder.write("ask.lua", sequence_of("step { run = function(ctx) ctx:measure('lot', ctx:ask('Lot?'), { "
                                          "equals = '7' }) ctx:yes_no('Lit?') end }")),
      "--bench", folder.write("b.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'")};
  BOOST_TEST(run(command, "7\nperhaps\ny\n").status == 0);
  BOOST_TEST(run(command, "7\nn\n").status == 1);
  BOOST_TEST(run(command, "7\n").status == 4);
  Words as_json = command;
  as_json.emplace_back("--json");
  const Ended ended = run(
      as_json, "noise\n{\"id\":9,\"answer\":\"7\"}\n{\"id\":1,\"answer\":7}\n{\"id\":2,\"answer\":\"yes\"}");
  BOOST_TEST(ended.status == 0, ended.all());
  BOOST_TEST(has(
      ended.output,
      R"({"event":"prompt","slot":1,"id":2,"kind":"yes_no","text":"Lit?","answers":{"yes":"Yes","no":"No: the unit is bad"}})"));
  BOOST_TEST(events_in(ended.output, "notice").size() == 2U);
  BOOST_TEST(!contains(run(as_json, R"({"id":1,"answer":null})"
                                    "\n")
                           .output,
                       R"("null")"));
}

BOOST_AUTO_TEST_CASE(check_refuses_the_bench_that_a_run_would) {
  const Folder files;
  const std::string bench = files.write("b.toml", "[[slot]]\nlink = 'serial:/nowhere'\njig = 'manual'\n");
  const std::string sequence =
      files.write("s.lua",
                  "return sequence { name = 's', model = 'VK204-25', steps = { recover {}, step { run = "
                  "function(ctx) ctx.jig:volts(5) end } } }");
  const Ended ended = run_firstpass({"check", sequence, "--bench", bench});
  BOOST_TEST((ended.status == 2 && contains(ended.errors, "has no supply")), ended.all());
}

BOOST_AUTO_TEST_CASE(two_processes_share_one_database_while_it_is_backed_up_and_read) {
  Process first(firstpass_command(with_db(quick_with({"--count", "40", "--slots", "2"}))));
  Process second(firstpass_command(with_db(quick_with({"--count", "40", "--slots", "2"}))));
  next_event(first, "result");
  BOOST_TEST(run({"db", "backup", folder / "copy"}).status == 0);
  BOOST_TEST(run({"report", "summary"}).status == 0);
  BOOST_TEST((first.wait() == 0 && second.wait() == 0));
  BOOST_TEST(value("SELECT count(DISTINCT serial) FROM runs WHERE outcome = 'pass'") == "160");
  BOOST_TEST(run_firstpass({"db", "check", "--db", folder / "copy"}).status == 0);
  BOOST_TEST(run({"db", "backup", folder / "copy"}).status == 2);
}

BOOST_AUTO_TEST_CASE(a_full_disk_is_a_station_error_and_every_pass_that_was_shown_is_stored) {
  const Ended ended = run(quick_with({"--count", "500"}), "", {.file_size_limit = 600 << 10});
  BOOST_TEST(ended.status == 3);
  const std::vector<Json> results = events_in(ended.output, "result");
  BOOST_TEST(results.back()["outcome"] == "error");
  BOOST_TEST(value("SELECT count(*) FROM runs WHERE outcome = 'pass'") == std::to_string(results.size() - 1));
  BOOST_TEST((run(quick).status == 0 && run({"db", "check"}).status == 0));
}

BOOST_AUTO_TEST_CASE(a_read_only_or_damaged_database_starts_no_run) {
  namespace fs = std::filesystem;
  run(quick);
  const Words command{"run", folder.write("s.lua", sequence_of("recover {}")), "--sim", "--fast"};
  fs::permissions(folder.path(), fs::perms::all);
  fs::permissions(database, fs::perms::owner_read | fs::perms::others_read);
  fs::permissions(fs::path(database).parent_path(), fs::perms::all);
  const Ended read_only = run(command, "", {.unprivileged = true});
  BOOST_TEST(read_only.status == 3);
  BOOST_TEST(has(read_only.errors, "that you may write"));

  std::string bytes = bytes_of_file(database);
  database = folder.write("damaged.db", bytes.replace(4096, bytes.size(), bytes.size() - 4096, 'x'));
  for (const Words& words : {command, Words{"db", "check"}, Words{"db", "backup", folder / "copy"}}) {
    const Ended ended = run(words);
    BOOST_TEST((ended.status == 3 && !contains(ended.output, "PASS")));
    BOOST_TEST(has(ended.errors, "damaged"));
  }
}

BOOST_AUTO_TEST_CASE(a_closed_output_pipe_stops_the_station_with_every_run_closed) {
  Process station(firstpass_command(with_db(quick_with({"--count", "1000000"}))));
  next_event(station, "result");
  station.close_output();
  BOOST_TEST(station.wait() == 4);
  BOOST_TEST(value("SELECT count(*) FROM open_runs") == "0");
}

BOOST_AUTO_TEST_CASE(users_are_enforced_on_the_command_line) {
  BOOST_TEST(run({"user", "add", "eng", "--role", "engineer"}, "4711\n").status == 0);
  BOOST_TEST(run({"user", "add", "op", "--role", "operator", "--user", "eng"}, "4711\n1234\n").status == 0);
  const Launch pin{.environment = {{"FIRSTPASS_PIN", "1234"}}};
  BOOST_TEST(has(run(quick).errors, "--user NAME"));
  BOOST_TEST(run(quick_with({"--operator", "op"}), "", pin).status == 0);
  BOOST_TEST(has(run(quick_with({"--operator", "eng"}), "", pin).errors, "wrong name or PIN"));
  for (Words words :
       {Words{"release", "VK204-25", "--note", "x"}, Words{"send", "--sim", "clear"},
        Words{"export", "--format", "csv", "--out", "-"}, Words{"db", "next-serial", "{n}", "9"},
        Words{"sync", "--block", "9"}, Words{"demo-data"}, Words{"audit"}}) {
    words.insert(words.end(), {"--user", "op"});
    BOOST_TEST(has(run(words, "", pin).errors, "may not"));
  }
  BOOST_TEST(has(run({"audit", "--user", "eng"}, "4711\n").output, "wrong PIN"));
}

BOOST_AUTO_TEST_CASE(orders_list_in_their_public_form) {
  BOOST_TEST(
      run({"order", "import", folder.write("o.csv", "Order;Model;Quantity;Customer\n007;vk204-25;3;ACME")})
          .status == 0);
  BOOST_TEST(run({"order", "import", folder.write("bad.csv", "order,model,quantity\n8,AL202,1\n9,AL202,x")})
                 .status == 2);
  BOOST_TEST(run({"order", "list", "--json"}).output ==
             R"([{"order":"007","model":"VK204-25","quantity":3,"params":{"customer":"ACME"},"passed":0}])"
             "\n");
}

BOOST_AUTO_TEST_CASE(the_console_takes_each_form_and_decodes_replies) {
  const Ended ended =
      run({"send", "--sim", "/254/ /88/", "move_to", "3", "2", "text", "Hi there", "FE 36", "read_type"});
  for (const char* part : {"< 73    firmware 7.3", "< 0F    type 0x0F (VK204-25)", "|  Hi there          |"})
    BOOST_TEST(has(ended.all(), part));
  BOOST_TEST(run({"send", "--sim", "--model", "LK202-25"}, "move_to 1 3\n").status == 2);
}

BOOST_AUTO_TEST_CASE(answers_that_were_written_beforehand_meet_no_extra_question) {
  const Folder own;
  const std::string bench = own.write("b.toml", "[[slot]]\nlink = 'sim'\njig = 'sim'\n");
  const std::string sequence = own.write(
      "s.lua",
      sequence_of("step { name = 'a', on_fail = 'continue', run = function(ctx) ctx:yes_no('A?') end },"
                  "step { name = 'b', run = function(ctx) ctx:yes_no('B?') end }"));
  const Ended ended = run_firstpass({"run", sequence, "--bench", bench, "--db", own / "db"}, "n\ny\n");
  BOOST_TEST(ended.status == 1, ended.all());
}

BOOST_AUTO_TEST_CASE(the_simulated_operator_scans_a_new_label_for_each_board) {
  const Folder own;
  const Ended ended =
      run_firstpass({"run", "VK204-25", "--sim", "--scan", "--fast", "--count", "2", "--db", own / "db"});
  BOOST_TEST(has(ended.output, "PASS  VK000002"));
}

BOOST_AUTO_TEST_CASE(demonstration_data_has_a_worn_jig_to_find) {
  BOOST_TEST(run({"demo-data", "--weeks", "2", "--units-a-day", "80"}).status == 0);
  BOOST_TEST(has(run({"report", "summary"}).output, "Slot 3 of bench-2 fails"));
  BOOST_TEST(has(run({"report", "jigs"}).output, "Slot 3 of bench-2 stands out"));
  BOOST_TEST(has(run({"report", "repairs"}).output, "lot 4471"));
  BOOST_TEST(has(run({"report", "gauge", "current"}).output, "slot 3 "));
  BOOST_TEST(has(run({"calibration", "list"}).output, "rack slot 2 meter was found out of tolerance"));
  BOOST_TEST(has(run({"hold", "add", "--check", "last", "--reason", "worn"}).output, "Units put on hold"));
  BOOST_TEST(run({"db", "check"}).status == 0);
}

BOOST_AUTO_TEST_SUITE_END()
