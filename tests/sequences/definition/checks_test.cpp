// What `check` finds, and on which line.
#include "tests/support/checks.hpp"

#include "station/files/sequence_file.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(checks_suite)

std::string problems_in(const std::string& text, const Circumstances& circumstances = {}) {
  return describe_problems(load_sequence({"s.lua", text}, {}, circumstances).problems, {});
}

/// `recover` is on line 1, and these steps start on line 2.
std::string problems_with(const std::string& steps, const std::string& model = "VK204-25") {
  return problems_in(sequence_of("recover {},\n" + steps, model));
}

BOOST_AUTO_TEST_CASE(each_slip_is_named_with_its_line_and_its_cure) {
  const std::vector<std::pair<std::string, std::string>> slips{
      {"keypad_loop {} gpo_loop {}", "s.lua:2: '}' expected"},
      {"keypad_lop {}, gpo_loop {}",
       "s.lua:2: unknown step or name 'keypad_lop'; did you mean 'keypad_loop'?"},
      {"gpo_loop {},\nkeypad_loop", "s.lua:3: a function stands among the steps; a step needs braces"},
      {"set_baud {\n name = 'x',\n bud = 9600 }",
       "s.lua:4: set_baud: unknown key 'bud'; did you mean 'baud'?"},
      {"gpo_loop { timeout = 5 }", "s.lua:2: gpo_loop: unknown key 'timeout'; did you mean 'timeout_s'?"},
      {"gpo_loop { retries = twice }", "s.lua:2: unknown step or name 'twice'"},
      {"gpo_loop { on_fail = 'contnue' }",
       "s.lua:2: gpo_loop: unknown on_fail value 'contnue'; did you mean 'continue'?"},
      {"set_baud { baud = 'fast' }",
       "s.lua:2: set_baud: baud must be a whole number, not the string \"fast\""},
      {"set_baud {}", "s.lua:2: set_baud: baud is missing"},
      {"set_baud { baud = '{speed}' }", "s.lua:2: unknown parameter 'speed'"},
      {"check_version { min = 7.3 }",
       "s.lua:2: check_version: min must be a string, not the number 7.3; put it in quotes"},
      {"check_version { min = '7.31' }", "s.lua:2: check_version: min is \"7.31\""},
      {"set_baud { baud = 76800 }", "s.lua:2: set_baud: the VK204-25 has no 76800 baud; choose from 1200,"},
      {"set_i2c_address { address = 0x53 }",
       "s.lua:2: set_i2c_address: 0x53 is odd; give the even, 8-bit write address, such as 0x52"},
      {"write_identity { serial = 'VK{n:6}',\n customer_data = '{serial} ACME CORP' }",
       "s.lua:3: write_identity: the customer data can grow to 18 bytes"},
      {"write_identity { serial = 'ABCDEFGHIJKLMNO{n}' }",
       "s.lua:2: write_identity: the customer data can grow to 21 bytes"},
      {"write_identity { serial = 'VK' }", "s.lua:2: write_identity: every unit would get the same serial"},
      {"write_identity { customer_data = '{seral}' }",
       "s.lua:2: write_identity: customer_data: unknown field 'seral'; did you mean 'serial'?"},
      {"write_identity { serial = 'VK{n' }", "s.lua:2: write_identity: serial: a brace"},
      {"one_wire_loop { min_c = 50 }", "s.lua:2: one_wire_loop: min_c (50) is above max_c (40)"},
      {"one_wire_loop { marginal_max_c = 45 }",
       "s.lua:2: one_wire_loop: marginal_max_c (45) is above max_c (40)"},
      {"one_wire_loop { marginal_min_c = 30, marginal_max_c = 20 }",
       "marginal_min_c (30) is above marginal_max_c"},
      {"one_wire_loop { max_c = 400 }", "max_c is 400, but a probe reads only from -55 to 125"},
      {"one_wire_loop { min_c = 20.01, max_c = 20.05 }", "none lies from min_c to max_c"},
      {"one_wire_loop { devices = 0, max_c = 30 }", "with no devices, max_c can never act"},
      {"check_version { min = 'F.F' }", "blank memory"},
      {"check_version { min = '0.0' }", "blank memory"},
      {"check_version { min = '' }", "a version is two digits"},
      {"check_version { min = '7.3', max = '7.2' }", "min is above max"},
      {"data_lock { levels = { 'setting' } },\ngpo_loop {}", "s.lua:2: data_lock must be the last step"},
      {"data_lock { levels = { 'settings' } }", "did you mean 'setting'?"},
      {"shipping_settings { brightness = 60 }", "has 25, 50, 75 and 100"},
      {"shipping_settings { startup_screen = { '{serial}' } }", "{serial} is not known yet here"},
      {"step { name = 'x' }", "s.lua:2: step: run is missing"},
      {"step { run = function(ctx)\n ctx:mesure('a', 1) end }",
       "s.lua:3: unknown ctx function 'mesure'; did you mean 'measure'?"},
      {"step { run = function(ctx)\n ctx.unit:set_contrast(1) end }",
       "s.lua:3: the VK204-25 has no command set_contrast"},
      {"step { run = print, measurements = { v = { min = 2, max = 1 } } }",
       "s.lua:2: measurement v: min (2) is above max (1)"},
  };
  for (const auto& [steps, message] : slips) {
    const std::string found = problems_with(steps);
    BOOST_TEST(has(found, message));
    BOOST_TEST(!contains(found, "\n"), "one slip gives one message: " << found);
  }
}

BOOST_AUTO_TEST_CASE(limits_that_cannot_do_what_they_say_are_refused_wherever_they_are_written) {
  for (const auto& [limits, message] : std::vector<std::pair<std::string, std::string>>{
           {"min = 2, max = -1e-3", "min (2) is above max (-0.001)"},
           {"min = (1 << 60) + 1, max = 1 << 60",
            "min (1152921504606846977) is above max (1152921504606846976)"},
           {"max = 5, marginal_max = 6", "marginal_max (6) is above max (5)"},
           {"max = 5, marginal_min = 6", "marginal_min (6) is above max (5)"},
           {"min = 5, marginal_min = 4", "min (5) is above marginal_min (4)"},
           {"min = 5, marginal_max = 4", "min (5) is above marginal_max (4)"},
           {"marginal_min = 3, marginal_max = 2", "marginal_min (3) is above marginal_max (2)"},
           {"equals = 5, marginal_max = 6", "none can be marginal"},
           {"equals = 'a', min = 1", "either equals, or min and max"},
           {"equals = 0/0", "no value that passes can equal"},
           {"equals = 18446744073709551615", "too large to be exact"},
           {"max = 0/0", "max must be a number"},
           {"mx = math.pi", "did you mean 'max'?"}}) {
    for (const std::string& step :
         {"step { run = print, measurements = { v = { " + limits + " } } }",
          "step { run = function(c) c:measure('v', math.max(1, 2), { " + limits + " }) end }"}) {
      BOOST_TEST(has(problems_with(step), message));
      BOOST_TEST(has(problems_with(step), "s.lua:2: "));
    }
  }
  BOOST_TEST(problems_with("step { run = function(ctx) ctx:measure('v', 1, { min = 0.1 + 0.2, max = 0.3 })"
                           " ctx:measure('w', 1, { min = 2, max = 1 + ctx.slot }) end }") == "");
}

BOOST_AUTO_TEST_CASE(a_step_that_the_model_cannot_do_names_the_model) {
  BOOST_TEST(has(problems_with("keypad_loop {}", "VFD2041"),
                 "s.lua:2: keypad_loop: the VFD2041 has no keypad; remove this step"));
  BOOST_TEST(has(problems_with("one_wire_loop {}", "VFD2041"), "the VFD2041 has no 1-Wire"));
  BOOST_TEST(has(problems_with("set_baud { baud = 9600 }, set_i2c_address { address = 0x5C }", "VFD2041"),
                 "also give 19200 baud, not 9600; use 0x58"));
  BOOST_TEST(has(problems_with("data_lock { levels = { 'setting' } }", "VK202-25-classic"),
                 "the classic VK202-25 has no data lock"));
  BOOST_TEST(
      has(problems_with("data_lock { levels = { 'address' } }", "AL202"), "the AL202 has no address lock"));
  BOOST_TEST(has(problems_with("write_identity { customer_data = 'x' }", "AL202"),
                 "the AL202 has no customer data"));
  BOOST_TEST(
      has(problems_with("write_identity { serial = 'A{n}' }", "VK202-25-classic"), "use serial = \"{n}\""));
}

BOOST_AUTO_TEST_CASE(nothing_is_written_before_recover_or_in_teardown) {
  BOOST_TEST(
      has(problems_in(sequence_of("\nset_baud { baud = 9600 },\nrecover {}")),
          "s.lua:2: set_baud writes to a unit that has not been identified; put recover {} before it"));
  BOOST_TEST(has(problems_in(sequence_of("step { run = function(ctx)\nctx.unit:save_lock(0) end }")),
                 "s.lua:2: save_lock writes"));
  BOOST_TEST(has(problems_in(sequence_of("recover {}", "VK204-25",
                                         "teardown = { data_lock { levels = { 'setting' } } },")),
                 "teardown also runs after a failure"));
}

BOOST_AUTO_TEST_CASE(the_sequence_itself_is_checked) {
  BOOST_TEST(has(problems_in(""), "s.lua:1: the file gives no sequence"));
  BOOST_TEST(has(problems_in(sequence_of("")), "no steps"));
  BOOST_TEST(has(problems_in(sequence_of("recover {}", "VK204-52")), "did you mean 'VK204-25'?"));
  BOOST_TEST(has(problems_in(sequence_of("recover {}", "VK204-25", "generation = 'classic',")),
                 "there is no classic VK204-25"));
  BOOST_TEST(has(problems_in(shipped_text("VK204-25"), {{{"baud", "quick"}}}),
                 "the parameter baud must be a number"));
}

BOOST_AUTO_TEST_CASE(a_field_of_the_order_is_a_warning_until_a_run_starts) {
  const std::string text =
      sequence_of("recover {}, write_identity { customer_data = '{serial} {customer}' }");
  BOOST_TEST(has(problems_in(text), "warning"));
  BOOST_TEST(has(problems_in(text, {.complete = true}), "{customer} has no value"));
  BOOST_TEST(has(problems_in(text, {.params = {{"customer", "A long name"}}, .complete = true}),
                 "can grow to 18 bytes"));
}

BOOST_AUTO_TEST_CASE(required_files_are_kept_and_stay_within_the_folder_tree) {
  const Folder folder;
  folder.write("secret.lua", "return {}");
  folder.write("product/lib/loops.lua", "return { keypad_loop {},\n gpo_loop {} }");
  folder.write("product/late.lua", "return 1");
  folder.write("product/circle.lua", "return require 'circle'");
  std::filesystem::create_symlink(folder / "secret.lua", folder / "product/link.lua");
  const auto with = [&](const std::string& steps) {
    return load_sequence_file(folder.write("product/s.lua", sequence_of(steps)));
  };
  const Sequence good =
      require_sound(with("require 'lib.loops', step { run = function() require('late') end }"), {});
  BOOST_TEST((good.steps.size() == 3 && good.text->files.size() == 3 &&
              good.steps[1].place.file == "lib/loops.lua" && good.steps[1].place.line == 2));
  BOOST_TEST(require_sound(load_sequence(*good.text), {}).text->hash == good.text->hash);
  for (const std::string& name : Words{"../secret", folder / "secret", "link", "circle", "os"})
    BOOST_TEST(!with("recover {}, require '" + name + "'").sequence, name);
}

BOOST_AUTO_TEST_SUITE_END()
