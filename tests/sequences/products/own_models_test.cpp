// Models that users describe in files.
#include "station/bench/simulated/simulated_units.hpp"
#include "station/bench/simulated/virtual_slot.hpp"
#include "station/engineering/coverage.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/programs/process.hpp"
#include "tests/support/simulated/sim_bench.hpp"

namespace {

const std::string variant = "like = 'LK202-25'\ntype_byte = 0x6B\n";
const std::string plain_steps =
    "recover {}, write_identity { serial = 'OEM{n:4}' }, check_module_type {}, display_check {},";

Loaded with_models(const std::map<std::string, std::string>& models, const std::string& steps = plain_steps) {
  return load_sequence({"oem.lua", sequence_of(steps, "OEM-1")},
                       [&](const std::string& path) -> std::optional<std::string> {
                         for (const auto& [name, text] : models) {
                           if (path == "models/" + name + ".toml") return text;
                         }
                         return std::nullopt;
                       });
}

std::string slips_in(const Loaded& result) {
  std::string text;
  for (const Problem& problem : result.problems)
    text += fmt::format("{}:{}: {}\n", problem.place.file, problem.place.line, problem.message);
  return text;
}

std::string verdict_under_camera(const Sequence& sequence, const std::string& faults) {
  VirtualSlot slot(build_unit(*sequence.model, LinkKind::serial, faults));
  slot.fit_camera(sim::small_view());
  db::Store store(":memory:", db::IfMissing::create);
  db::Recorder recorder(store, db::Kind::simulated);
  db::Ledger ledger(recorder);
  return verdict_of(test_unit(sequence, slot.equipment, recorder, ledger, {.label = "PCB-1"}, {}));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(own_models_suite)

BOOST_AUTO_TEST_CASE(a_slip_is_named_with_its_file_and_line) {
  for (const auto& [text, slip] : std::vector<std::pair<std::string, std::string>>{
           {variant + "colums = 16", "OEM-1.toml:3: unknown key 'colums'; did you mean 'columns'?"},
           {variant + "\nrows = 3", "OEM-1.toml:4: rows must be 1, 2 or 4"},
           {variant + "columns = 0", "OEM-1.toml:3: columns must be a whole number from 8 to 40"},
           {"like = 'OEM-2'", "like goes round in a circle: OEM-1 is like OEM-2 is like OEM-1"},
           {"like = 'LK202-25'\ntype_byte = 0x0F",
            "OEM-1.toml:2: the type byte 0x0F is that of the VK204-25"},
           {"like = 'LK202-25'", "the type byte 0x08 is that of the LK202-25"}})
    BOOST_TEST(has(slips_in(with_models({{"OEM-1", text}, {"OEM-2", "like = 'OEM-1'"}})), slip));
  BOOST_TEST(
      has(slips_in(with_models({{"OEM-1", variant + "keypad = false"}}, plain_steps + "keypad_loop {},")),
          "has no keypad"));
}

BOOST_AUTO_TEST_CASE(a_file_from_windows_reads_like_a_clean_one) {
  const Loaded result =
      with_models({{"OEM-1", "\xEF\xBB\xBFLike = \"lk202-25\"\r\n\r\nTYPE_BYTE = 0x6B\r\nColumns = 16\r\n"}});
  BOOST_TEST_REQUIRE(result.sequence.has_value(), slips_in(result));
  BOOST_TEST(result.sequence.value().model->columns == 16);
}

BOOST_AUTO_TEST_CASE(each_size_of_glass_passes_when_good_and_fails_when_not) {
  for (const auto& [columns, rows] : {std::pair{16, 1}, {8, 2}, {16, 2}, {16, 4}, {24, 2}, {40, 2}}) {
    BOOST_TEST_CONTEXT(columns << "x" << rows) {
      const Sequence sequence =
          with_models({{"OEM-1", fmt::format("{}columns = {}\nrows = {}", variant, columns, rows)}})
              .sequence.value();
      BOOST_TEST(verdict_under_camera(sequence, "good") == "pass");
      BOOST_TEST(has(verdict_under_camera(sequence, "cell_dead:3"), "fail at display_check"));
    }
  }
}

BOOST_AUTO_TEST_CASE(coverage_tries_a_small_keypad_and_says_what_the_file_took_away) {
  const Loaded result = with_models(
      {{"OEM-1",
        variant + "columns = 16\nkeypad = { rows = 5, columns = 3 }\noutputs = 3\none_wire = false"}},
      "recover {}, set_baud { baud = 38400 }, set_i2c_address { address = 0x52 }, write_identity { serial = "
      "'OEM{n:4}' }, "
      "check_module_type {}, check_version {}, keypad_loop {}, gpo_loop {}, display_check {}, data_lock { "
      "levels = { 'address', 'setting' } },");
  const Coverage coverage = measure_coverage(*result.sequence.value().text);
  BOOST_TEST(coverage.is_complete(), coverage_text(coverage));
  BOOST_TEST(has(coverage_text(coverage), "3 of 6 outputs"));
  BOOST_TEST(has(coverage_text(coverage), "1-Wire"));
}

BOOST_AUTO_TEST_CASE(a_stored_text_keeps_its_model_whatever_becomes_of_the_file) {
  const Sequence before = with_models({{"OEM-1", variant + "columns = 16"}}).sequence.value();
  const Sequence after = with_models({{"OEM-1", variant + "columns = 24"}}).sequence.value();
  BOOST_TEST(before.text->hash != after.text->hash);
  BOOST_TEST(load_sequence(*before.text).sequence.value().model->columns == 16);
}

BOOST_AUTO_TEST_CASE(the_worked_example_is_released_and_passes_under_a_camera) {
  const Folder folder;
  const std::string example = source_file("sequences/products/examples/mos-al162.lua");
  const Ended released = run_firstpass({"release", example, "--note", "first", "--db", folder / "db"});
  BOOST_TEST(released.status == 0, released.all());
  BOOST_TEST(has(released.all(), "ACME pumps"));
  BOOST_TEST(!contains(released.all(), "_not_saved"));
  const Sequence sequence = require_sound(
      load_sequence({"mos-al162.lua", bytes_of_file(example)},
                    [](const std::string& path) {
                      return std::optional(bytes_of_file(source_file("sequences/products/examples/" + path)));
                    }),
      {});
  BOOST_TEST(verdict_under_camera(sequence, "good") == "pass");
  BOOST_TEST(
      has(verdict_under_camera(sequence, "startup_characters_not_saved"), "fail at shipping_settings"));
}

BOOST_AUTO_TEST_SUITE_END()
