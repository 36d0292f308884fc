// `ctx:program`, with real processes and a simulated unit.
#include <csignal>

#include <fcntl.h>
#include <unistd.h>

#include "station/bench/bench_file.hpp"
#include "tests/sequences/custom_step.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/simulated/station_bench.hpp"

BOOST_AUTO_TEST_SUITE(programs_suite)

/// Its program "tool" is a shell script.
struct ProgramBench {
  explicit ProgramBench(const std::string& script, const std::string& command = R"("sh", "tool.sh", " own ")")
      : bench(parse_bench(
            "[[slot]]\nlink = \"sim\"\njig = \"sim\"\n[program.Tool]\ncommand = [" + command + "]\n",
            folder / "bench.toml")) {
    folder.write("tool.sh", script);
  }

  db::RunRecord test(const std::string& body, const std::string& keys = {}) {
    bench.set_steps(custom(body, keys));
    return *bench.test().record;
  }

  /// How many of the processes that the script has listed in the file "ids" still exist.
  int survivors(std::size_t listed) const {
    const std::vector<std::string> ids = split(trimmed(bytes_of_file(folder / "ids")), '\n');
    BOOST_TEST(ids.size() == listed);
    return static_cast<int>(
        std::ranges::count_if(ids, [](const std::string& id) { return kill(std::stoi(id), 0) == 0; }));
  }

  Folder folder;
  StationBench bench;
};

std::string log_of(const db::RunRecord& run) {
  std::string log;
  for (const db::Trace::Entry& entry : run.trace.entries())
    log += entry.channel == db::Channel::log ? entry.bytes + "\n" : "";
  return log;
}

/// One stays in the program's group, one leaves its session, and one also loses its parent.
const std::string three_children = R"(
sleep 1000 & echo $! >> list
setsid sleep 1000 & echo $! >> list
(setsid sleep 1000 & echo $! >> list)
echo $$ >> list; echo started; mv list ids
)";

BOOST_AUTO_TEST_CASE(arguments_follow_the_benchs_own_and_meet_no_shell) {
  ProgramBench tool(R"(printf '[%s]' "$@"; echo; echo warning >&2; exit 7)");
  const db::RunRecord run = tool.test(R"lua(
    local r = ctx:program("tool", "a b", "$(id); *", "", 12)
    ctx:measure("status", r.status, { min = 7, max = 7 })
    ctx:measure("output", r.output, { equals = "[ own ][a b][$(id); *][][12]\nwarning\n" })
    assert(r.truncated == false))lua");
  BOOST_TEST(verdict_of(run) == "pass");
  BOOST_TEST(
      log_of(run) ==
      "program tool runs sh tool.sh \" own \" \"a b\" \"$(id); *\" \"\" 12\n"
      "from tool: [ own ][a b][$(id); *][][12]\nfrom tool: warning\nprogram tool ended with status 7\n");
}

BOOST_AUTO_TEST_CASE(a_long_output_keeps_its_start_and_its_end) {
  ProgramBench tool("echo first; head -c 20000000 /dev/zero | tr '\\0' x; echo; echo last");
  BOOST_TEST(verdict_of(tool.test(R"lua(
    local r = ctx:program("tool")
    assert(r.status == 0 and r.truncated and #r.output <= 65536)
    assert(r.output:sub(1, 6) == "first\n" and r.output:sub(-5) == "last\n")
    local remark, count = r.output:match("(\n%[(%d+) bytes were left out%]\n)")
    assert(#r.output - #remark + count == 20000012))lua")) == "pass");
}

BOOST_AUTO_TEST_CASE(it_inherits_no_descriptor_signal_setting_or_input) {
  const int leaky = open("/dev/null", O_RDONLY);
  sigset_t blocked;
  sigemptyset(&blocked);
  sigaddset(&blocked, SIGUSR1);
  pthread_sigmask(SIG_BLOCK, &blocked, nullptr);
  const auto before = std::signal(SIGUSR2, SIG_IGN);
  const auto output_of = [](const std::string& command) {
    return log_of(ProgramBench("", command).test("ctx:program('tool')"));
  };
  // The fourth is the folder that ls reads.
  BOOST_TEST(has(output_of(R"("ls", "-m", "/proc/self/fd")"), "from tool: 0, 1, 2, 3\n"));
  BOOST_TEST(has(output_of(R"("readlink", "/proc/self/fd/0")"), "from tool: /dev/null\n"));
  BOOST_TEST(has(output_of(R"("grep", "-cE", "^Sig(Blk|Ign):.0+$", "/proc/self/status")"), "from tool: 2\n"));
  std::signal(SIGUSR2, before);
  pthread_sigmask(SIG_UNBLOCK, &blocked, nullptr);
  close(leaky);
}

BOOST_AUTO_TEST_CASE(it_gets_the_environment_without_the_stations_secrets) {
  const std::array names{"FIRSTPASS_PIN",     "FIRSTPASS_NEW_PIN", "FIRSTPASS_SMTP_PASSWORD",
                         "FIRSTPASS_WEBHOOK", "PGPASSWORD",        "FIRSTPASS_TEST_MARK"};
  for (const char* name : names) setenv(name, "s3cret", 1);
  const std::string log = log_of(
      ProgramBench("", R"("grep", "-zc", "=s3cret", "/proc/self/environ")").test("ctx:program('tool')"));
  BOOST_TEST(has(log, "from tool: 1\n"));
  for (const char* name : names) unsetenv(name);
}

BOOST_AUTO_TEST_CASE(children_do_not_outlive_a_program_that_ends) {
  ProgramBench tool(three_children);
  BOOST_TEST(verdict_of(tool.test("assert(ctx:program('tool').status == 0)")) == "pass");
  BOOST_TEST(tool.survivors(4) == 0);
}

BOOST_AUTO_TEST_CASE(a_stop_ends_it_with_its_children_and_aborts_the_run) {
  ProgramBench tool("trap '' TERM INT" + three_children + "wait");
  tool.bench.set_steps(custom("pcall(ctx.program, ctx, 'tool')"));
  BOOST_TEST_REQUIRE(tool.bench.station.start(1, {}));
  wait_until("its children", [&] { return std::filesystem::exists(tool.folder / "ids"); });
  tool.bench.station.stop_all();
  BOOST_TEST(name_of(tool.bench.next<event::RunEnded>().record->outcome) == "aborted");
  BOOST_TEST(tool.survivors(4) == 0);
}

BOOST_AUTO_TEST_CASE(a_crash_of_the_station_ends_it_with_its_children) {
  const ProgramBench tool(three_children + "wait");
  Process station(
      firstpass_command({"run", tool.folder.write("s.lua", sequence_of(custom("ctx:program('tool')"))),
                         "--db", tool.folder / "db", "--bench",
                         tool.folder.write("bench.toml",
                                           "[[slot]]\nlink = \"sim\"\njig = \"sim\"\noperator = \"sim\"\n"
                                           "[program.tool]\ncommand = [\"sh\", \"tool.sh\"]\n")}));
  wait_until("its children", [&] { return std::filesystem::exists(tool.folder / "ids"); });
  BOOST_TEST(tool.survivors(4) == 4);
  station.signal(SIGKILL);
  wait_until("their end", [&] { return tool.survivors(4) == 0; });
}

BOOST_AUTO_TEST_CASE(the_steps_time_limit_ends_it_as_a_station_error) {
  for (const char* script : {"sleep 1000", "exec yes", "exec >&- 2>&-; sleep 1000"}) {
    const db::RunRecord run =
        ProgramBench(script).test("pcall(ctx.program, ctx, 'tool')", "timeout_s = 0.5,");
    BOOST_TEST(verdict_of(run) ==
               "error at step: the program 'tool' was still running when its step timed out after 0.5 s");
  }
}

BOOST_AUTO_TEST_CASE(a_program_that_is_killed_or_cannot_start_is_a_station_error) {
  const std::string careless = "pcall(function() ctx:program('tool') end)";
  const db::RunRecord killed = ProgramBench("echo halfway; kill -TERM $$").test(careless);
  BOOST_TEST(verdict_of(killed) == "error at step: sh was killed, or crashed: signal 15 (Terminated)");
  BOOST_TEST(has(log_of(killed), "from tool: halfway"));

  // Without "#!", only a shell would run it.
  ProgramBench bare("exit 0", R"("./tool.sh")");
  BOOST_TEST(has(thrown_by<BadInput>([&] { bare.test(careless); }),
                 "steps.lua:1: [program.tool]: ./tool.sh is not installed, or may not be run"));
  std::filesystem::permissions(bare.folder / "tool.sh", std::filesystem::perms::owner_all);
  BOOST_TEST(verdict_of(bare.test(careless)) ==
             "error at step: ./tool.sh could not be started: Exec format error");
  std::filesystem::remove(bare.folder / "tool.sh");
  BOOST_TEST(has(verdict_of(*bare.bench.test().record), "error at step: ./tool.sh is not installed"));
}

BOOST_AUTO_TEST_CASE(only_what_the_bench_names_can_run_and_only_with_plain_arguments) {
  ProgramBench tool("touch ran");
  for (const auto& [arguments, complaint] : std::map<std::string, std::string>{
           {"'s' .. 'h'", "the bench has no program 'sh', only tool"},
           {"'/bin/' .. 'sh'", "is no name"},
           {"'tool', nil, 'x'", "argument 1 must be a number, or a string without a zero byte"},
           {"'tool', 'x', 'a\\0b'", "argument 2 must be"},
           {"'tool', {}", "argument 1 must be"},
           {"'tool', ('x'):rep(40000)", "at most 32768 bytes"}}) {
    const std::string verdict = verdict_of(tool.test("pcall(function() ctx:program(" + arguments + ") end)"));
    BOOST_TEST(verdict.starts_with("error at step"), verdict);
    BOOST_TEST(has(verdict, complaint));
  }
  BOOST_TEST(!std::filesystem::exists(tool.folder / "ran"));
}

BOOST_AUTO_TEST_SUITE_END()
