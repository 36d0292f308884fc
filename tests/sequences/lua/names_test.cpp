// A misspelt name reads as nil in Lua. It must not remove a limit, or skip a step.
#include "station/files/sequence_file.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_FIXTURE_TEST_SUITE(names_suite, SimBench)

/// The body is on line 2.
std::string script_with(const std::string& body, const std::string& keys = {}, const std::string& more = {}) {
  return "local ceiling, bounds = 5, { upper = 5 } " +
         sequence_of("step { " + keys + " run = function(ctx)\n" + body + " end }", "VK204-25",
                     "params = { vmax = 5 }, " + more);
}

std::string findings_in(const std::string& text, const db::Params& given = {}) {
  return describe_problems(load_sequence({"s.lua", text}, {}, {given}).problems, {});
}

BOOST_AUTO_TEST_CASE(check_refuses_a_near_miss_and_names_what_was_meant) {
  for (const auto& [body, message] : std::vector<std::pair<std::string, std::string>>{
           {"ctx:measure('v', 99, { max = ctx.params.vmx })",
            "unknown parameter 'vmx'; did you mean 'vmax'?"},
           {"print(ctx.params['vmx'])", "unknown parameter 'vmx'; did you mean 'vmax'?"},
           {"print(ctx.params.Vmax)", "unknown parameter 'Vmax'; did you mean 'vmax'?"},
           {"local p = ctx.params print(p.vmx)", "unknown parameter 'vmx'; did you mean 'vmax'?"},
           {"print(ctx.parms.vmax)", "unknown ctx field 'parms'; did you mean 'params'?"},
           {"print(ctx.serail)", "unknown ctx field 'serail'; did you mean 'serial'?"},
           {"pcall(ctx.unit.read_typ)", "unknown ctx.unit field 'read_typ'; did you mean 'read_type'?"},
           {"print(cieling)", "unknown name 'cieling'; did you mean 'ceiling'?"},
           {"ctx:measure('v', 99, { max = roof })", "'roof' is never given a value, so it is nil"},
           {"ctx:measure('v', 99, { max = bounds.uper })",
            "unknown table field 'uper'; did you mean 'upper'?"},
           {"do local top = 5 end print(top)",
            "the local 'top' cannot be seen from here; declare it above, in the same file"}}) {
    BOOST_TEST(findings_in(script_with(body)) == "s.lua:2: " + message);
  }
}

BOOST_AUTO_TEST_CASE(check_also_reads_conditions_setup_teardown_and_required_files) {
  const std::string slip = "function(c) return c.params.vmx end,";
  for (const std::string& text : {script_with("", "when = " + slip), script_with("", "", "setup = " + slip),
                                  script_with("", "", "teardown = " + slip)})
    BOOST_TEST(findings_in(text) == "s.lua:1: unknown parameter 'vmx'; did you mean 'vmax'?");
  BOOST_TEST(has(findings_in(script_with("", "when = function() return wanted end,")), "s.lua:1: 'wanted'"));

  const Folder folder;
  folder.write("lib.lua", "return function(ctx)\n\nreturn ctx.params.vmx end");
  const Loaded found = load_sequence_file(folder.write("s.lua", script_with("require('lib')(ctx)")));
  BOOST_TEST(has(describe_problems(found.problems, {}), "lib.lua:3: unknown parameter 'vmx'"));
}

BOOST_AUTO_TEST_CASE(the_run_catches_a_near_miss_that_check_cannot_see_and_pcall_does_not_hide_it) {
  for (const char* body :
       {"pcall(function() return ctx.params['vm' .. 'x'] end)",
        "local function top(p) return p.vmx end pcall(top, ctx.params)",
        "pcall(function(c) return c.serail end, ctx)", "pcall(function() return _G['ciel' .. 'ing'] end)"}) {
    const std::string verdict = verdict_of(test(script_with(body)));
    BOOST_TEST(has(verdict, "error at step: test.lua:2: unknown"));
    BOOST_TEST(has(verdict, "did you mean"));
  }
  BOOST_TEST(
      has(verdict_of(test(script_with("", "when = function(ctx) return ctx.params['vm' .. 'x'] end,"))),
          "error at step: test.lua:1: unknown parameter 'vmx'"));
}

BOOST_AUTO_TEST_CASE(any_other_undeclared_name_is_a_warning_and_reads_as_nil) {
  const std::string text = script_with("return ctx.params.customer == nil");
  BOOST_TEST(has(findings_in(text), "s.lua:2: warning: the parameter 'customer' has no default"));
  BOOST_TEST(verdict_of(test(text)) == "pass");
  BOOST_TEST(findings_in(text, {{"customer", "ACME"}}) == "");
  BOOST_TEST(has(verdict_of(test(text, {.params = {{"customer", "ACME"}}})), "fail"));
  BOOST_TEST(has(findings_in(script_with("if verbose then print(1) end")), "warning: 'verbose'"));
  BOOST_TEST(verdict_of(test(script_with("return not verbose and not ctx.extra"))) == "pass");
}

BOOST_AUTO_TEST_CASE(ordinary_lua_draws_no_remark) {
  const std::string text = script_with(R"lua(
    count = (count or 0) + 1
    ctx.serials = ctx.serials or {}
    first, second = 1, 2
    _G.third = 3
    local a <const>, b = 1, { ["uppe"] = 2; inner = { c = first } }
    local function twice(n, ...) local more = ...
      fourth = 4
      return n > 0 and twice(n - 1) or more end
    function b.inner:get(d) return self.c + d end
    function helper(e) return e end
    for i = 1, second do for key, value in pairs(b) do print(i, key, value) end end
    repeat local done = true until done
    while a > 1 do goto out end
    ::out::
    if a == 2 then local f = 1 print(f) elseif a == 3 then local g = 1 print(g) else local h = third print(h) end
    twice(1)
    local unit, p = ctx.unit, ctx.params
    assert(ctx.serial == nil and unit.read_type and ("x"):rep(2) == "xx" and helper(count) == 1 and fourth == 4)
    ctx:measure("v", b.inner:get(1), { min = -math.pi, max = p.vmax, marginal_max = b.uppe or bounds.upper + ceiling }))lua");
  BOOST_TEST(findings_in(text) == "");
  BOOST_TEST(verdict_of(test(text)) == "pass");
}

BOOST_AUTO_TEST_CASE(check_refuses_valid_lua_that_would_drop_a_limit_or_a_step) {
  BOOST_TEST(has(findings_in(script_with("", "measurements = { v = { max = 5 }, v = { min = 0 } },")),
                 "'v' is given twice"));
  BOOST_TEST(has(findings_in(script_with("", "", "steps = { recover {} },")), "'steps' is given twice"));
  BOOST_TEST(has(findings_in(script_with("", "when = function(ctx) ctx:log('x') end,")), "returns nothing"));
  BOOST_TEST(has(findings_in(script_with("", "when = function() return end,")), "returns nothing"));
  BOOST_TEST(
      has(findings_in(script_with("ctx:measure('a', 5, { max = 1, ['max'] = 9 })")), "'max' is given twice"));
  BOOST_TEST(findings_in(script_with("local own = { when = function() print(1) end } "
                                     "print(own, ctx.link == 'i2' .. 'c', 'x' .. ctx.link == 'xusb')")) ==
             "");
  BOOST_TEST(has(findings_in(script_with("print(ctx.link == 'Serial')")), "ctx.link is always"));
  BOOST_TEST(
      findings_in(script_with("local n = 1 n = 2 n = n + 1",
                              "when = function(ctx) if ctx.link == 'usb' then return true end end,")) == "");
}

BOOST_AUTO_TEST_CASE(a_near_miss_of_a_declared_measurement_does_not_escape_its_limits) {
  const std::string declared = "measurements = { supply1 = { max = 5 } },";
  const std::string good = "ctx:measure('supply1', 5) ";
  BOOST_TEST(has(findings_in(script_with(good + "ctx:measure('suply1', 99)", declared)),
                 "s.lua:2: unknown measurement 'suply1'; did you mean 'supply1'?"));
  BOOST_TEST(has(verdict_of(test(script_with(good + "pcall(ctx.measure, 'suply1', 99)", declared))),
                 "error at step: test.lua:2: unknown measurement"));
  BOOST_TEST(verdict_of(test(script_with(good + "ctx:measure('supply2', 9) ctx:measure('suply1', 9, {})",
                                         declared))) == "pass");
}

BOOST_AUTO_TEST_SUITE_END()
