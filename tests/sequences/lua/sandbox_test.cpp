// Scripts that try to leave, or never end. How soon they are stopped is a benchmark's business.
#include "sequences/lua/sandbox/sandbox.hpp"

#include <lua5.4/lua.hpp>

#include "fixtures/base/text.hpp"
#include "sequences/lua/sandbox/match_cost.hpp"
#include "station/files/sequence_file.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"
#include "tests/support/trials/runaways.hpp"

BOOST_FIXTURE_TEST_SUITE(sandbox_suite, SimBench)

std::string step_running(std::string_view body) {
  return "step { timeout_s = 0.1, run = function(ctx) " + std::string(body) + " end }";
}

BOOST_AUTO_TEST_CASE(there_is_no_way_to_files_processes_or_native_code) {
  BOOST_TEST(verdict_of(test_steps(step_running("assert(not (io or os or package or debug or load or "
                                                "loadfile or dofile or string.dump or coroutine))"))) ==
             "pass");
  BOOST_TEST(
      has(test_steps(step_running("os.execute('true')")).message, "test.lua:1: 'os' is not available"));
  BOOST_TEST(!load_sequence(db::SourceFile{"s.lua", "\x1BLua"}, {}).sequence);
}

BOOST_AUTO_TEST_CASE(every_runaway_script_ends_as_a_station_error) {
  for (const std::string_view body : runaway_scripts)
    BOOST_TEST(has(verdict_of(test_steps(step_running(body))), "error at step"), body);
}

BOOST_AUTO_TEST_CASE(a_runaway_at_load_time_is_refused_with_its_line) {
  for (const char* body : {"while true do pcall(function() while true do end end) end",
                           "local t = {} for i = 1, 1e9 do t[i] = gpo_loop {} end",
                           "local t = {} t[1] = t return sequence { steps = t }",
                           "local s = ('x'):rep(1e6) while true do step { name = s } end"}) {
    BOOST_TEST(has(describe_problems(
                       load_sequence(db::SourceFile{"s.lua", std::string("\n") + body}, {}).problems, {}),
                   "s.lua:2: "),
               body);
  }
}

BOOST_AUTO_TEST_CASE(the_bounded_library_still_does_ordinary_work) {
  const std::string body = R"lua(
    local t = { 3, 1 }
    table.insert(t, 2) table.insert(t, 1, 9) table.sort(t)
    assert(table.concat(t, ",") == "1,2,3,9" and table.remove(t) == 9 and table.remove(t, 1) == 1 and #t == 2 and table.remove({}) == nil)
    assert(table.concat(table.move({ 1, 2, 3 }, 1, 3, 2)) == "1123")
    assert(("VK000012 ACME"):match("^(%a+)(%d+)%s+(.-)$") == "VK" and ("a.b"):find(".", 1, true) == 2)
    assert(("f(a(b))"):match("%b()") == "(a(b))" and ("THE fox"):gsub("%f[%w]%w+", string.lower) == "the fox")
    local words = 0
    for _ in ("ab "):rep(2000):gmatch("[^%s]+") do words = words + 1 end
    assert(words == 2000 and select(2, xpcall(error, function(m) return m .. "!" end, "x", 0)) == "x!")
    assert(select("#", pcall(function(...) return ... end, 1, 2)) == 3))lua";
  BOOST_TEST(verdict_of(test_steps("step { run = function() " + body + " end }")) == "pass");
}

std::string result_in_plain_lua(const std::string& chunk) {
  const std::unique_ptr<lua_State, void (*)(lua_State*)> state(luaL_newstate(), lua_close);
  luaL_openlibs(state.get());
  BOOST_TEST_REQUIRE(luaL_dostring(state.get(), chunk.c_str()) == 0);
  return lua_tostring(state.get(), -1);
}

BOOST_AUTO_TEST_CASE(the_bounded_library_takes_and_refuses_what_lua_itself_does) {
  // Each function gets every choice of up to three of these values, after a list, a string, or nothing.
  const std::string trial = R"lua(
    local values = table.pack(nil, 0, 1, 3, 5, 3/2, 2.0, "2", "x", false, {}, rawequal)
    local lines = {}
    local function show(value) return type(value) == "table" and #value .. " items" or tostring(value) end
    local function try(...)
      local list = { 3, 1, 2 }
      local results = table.pack(pcall(function(...) local a, b = CALL return a, b end, list, ...))
      local line = results[1] and show(results[2]) or results[2]:gsub("^.-:%d+: ", "")
      for i = 0, 8 do line = line .. " " .. show(list[i]) end
      lines[#lines + 1] = line:gsub("0x%x+", "")
    end
    try()
    for a = 1, values.n do
      try(values[a])
      for b = 1, values.n do
        try(values[a], values[b])
        for c = 1, values.n do try(values[a], values[b], values[c]) end
      end
    end
    return table.concat(lines, "\n"))lua";
  for (const char* call :
       {"table.insert(...)", "table.remove(...)", "table.move(...)", "table.concat(...)", "table.sort(...)",
        "table.move(list, 1, 2, select(2, ...))", "table.move(list, 1, 3, 2, list)",
        "table.insert(select(2, ...))", "string.rep(select(2, ...))", "setmetatable(...)"}) {
    // One of the values is a table, which a call may fill: each interpreter starts afresh.
    const std::string chunk = replaced(trial, "CALL", call);
    const Words ours = split(lua::Sandbox().run_file({"s.lua", chunk}).string, '\n');
    const Words theirs = split(result_in_plain_lua(chunk), '\n');
    BOOST_TEST_REQUIRE((ours.size() == 1885U && theirs.size() == 1885U));
    const auto [mine, other] = std::mismatch(ours.begin(), ours.end(), theirs.begin());
    BOOST_TEST((mine == ours.end() ? "" : *mine) == (mine == ours.end() ? "" : *other), call);
  }
}

BOOST_AUTO_TEST_CASE(a_match_is_refused_by_its_real_cost_and_not_by_its_look) {
  const std::string text(3000, 'a');
  BOOST_TEST(lua::is_affordable({text, "(.*)(.*)(.*)(.*)"}));
  BOOST_TEST(!lua::is_affordable({text, "(.*)(.*)(.*)b"}));
  BOOST_TEST(!lua::is_affordable({"b" + text, ".-.-b", 1}));
}

BOOST_AUTO_TEST_SUITE_END()
