// Orders, sequences and bench files, as people save them.
#include "fixtures/base/text.hpp"
#include "station/bench/bench_file.hpp"
#include "station/files/sequence_file.hpp"
#include "station/files/text_file.hpp"
#include "tests/station/files/order_text.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/simulated/sim_bench.hpp"

BOOST_AUTO_TEST_SUITE(files_suite)

/// The text as each editor would save it. Its only character beyond ASCII is "ü".
Words as_saved(const std::string& text) {
  std::string latin;
  std::string crlf;
  std::string little;
  std::string big;
  for (const char c : text) {
    if (c != '\xC3') latin += c == '\xBC' ? '\xFC' : c;
    crlf += c == '\n' ? "\r\n" : std::string{c};
  }
  for (const char c : latin) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  std::string mac = text;
  std::replace(mac.begin(), mac.end(), '\n', '\r');
  return {text, "\xEF\xBB\xBF" + crlf, latin, mac, "\xFF\xFE" + little, "\xFE\xFF" + big, little};
}

BOOST_AUTO_TEST_CASE(orders_read_the_same_however_they_were_saved) {
  for (const char* text :
       {"order,model,quantity,customer\n007,VK204-25,1200,\"Müller, A\"\n",
        "sep=;\nOrder;Model;Quantity;Customer;\n007;vk204-25;1.200;Müller, A;\n;;;;\n",
        "Week \"12\n\n CUSTOMER \t ORDER\tMODEL\tQUANTITY\n\n Müller, A \t 007 \tVK204-25\t1 200\n\t\t\t",
        "\"order\", \"model\", \"quantity\", \"customer\"\n=\"007\", VK204-25, 1200.00, \"Müller, A\""}) {
    for (const std::string& bytes : as_saved(text))
      BOOST_TEST(split(orders_in(bytes), '\n')[0] == "007 VK204-25 1200 customer=Müller, A");
  }
}

BOOST_AUTO_TEST_CASE(each_bad_row_is_named_by_its_line) {
  const std::string problems = orders_in(
      "Title\norder,model,quantity\n1,VK204-25,5\n\n2,VK204,5\n3,VK204-25,2.5\n1,VK204-25,6\n,VK204-25,1\n"
      "4,VK204-25,1,extra\n1.23E+11,VK204-25,1\n5,VK204-25,5.000\n6,VK204-25,\"1");
  for (const char* part :
       {"o:5: line 5: unknown model 'VK204'", "o:6: line 6: the quantity \"2.5\"",
        "o:7: line 7: order 1 is also on line 3", "o:8: line 8: the order is empty",
        "o:9: line 9: \"extra\" stands under no column", "o:10: line 10: a spreadsheet has rounded",
        "o:11: line 11: the quantity \"5.000\" can be read in two ways",
        "o:12: line 12: a quote is never closed"}) {
    BOOST_TEST(has(problems, part));
  }
  BOOST_TEST(has(orders_in("order,model,size\n1,VK204-25,5"), "lacks the column quantity"));
}

BOOST_AUTO_TEST_CASE(a_sequence_has_one_hash_however_it_was_saved) {
  const Folder folder;
  const std::string text = "-- Prüfung\n" + shipped_text("VK204-25");
  for (const std::string& bytes : as_saved(text))
    BOOST_TEST(require_sound(load_sequence_file(folder.write("s.lua", bytes)), {}).text->hash ==
               db::sha256_hex(text));
}

BOOST_AUTO_TEST_CASE(a_bench_file_reads_the_same_however_it_was_saved) {
  const Folder folder;
  for (const std::string& bytes :
       as_saved("station = \"Süd\"\n[[Slot]]\nLink = \"Serial: /dev/ttyUSB0\"\njig = "
                "\"firmata:/dev/ttyACM0\"\npower_pin = 12\ncrosspoint = false\n")) {
    const Bench bench = read_bench_file(folder.write("b.toml", bytes));
    BOOST_TEST(bench.station + " " + bench.slots.at(0).link.text() == "Süd serial:/dev/ttyUSB0");
    BOOST_TEST((bench.slots[0].wiring.power_pin == 12 && !bench.slots[0].wiring.crosspoint));
    BOOST_TEST(parse_bench(bench_file_text(bench), "b.toml").slots.at(0).jig.text() ==
               "firmata:/dev/ttyACM0");
  }
}

BOOST_AUTO_TEST_CASE(one_stray_byte_spoils_no_other_character) {
  for (const std::string mark : {"", "\xEF\xBB\xBF"}) {
    const DecodedText decoded = decode_text(mark +
                                            "Цех 1\r\n20 \xB0"
                                            "C \x81\r\nSüd");
    BOOST_TEST(decoded.text == "Цех 1\n20 °C \uFFFD\nSüd");
    BOOST_TEST(has(decoded.doubt.value().in_file("f"), "f:2: warning: a byte here does not fit"));
  }
  BOOST_TEST(decode_text(std::string("\xFF\xFE"
                                     "a\0\0\xD8"
                                     "b\0",
                                     8))
                 .text == "a\uFFFDb");
  BOOST_TEST(!decode_text("Цех 1").doubt.has_value());
}

BOOST_AUTO_TEST_CASE(every_kind_of_file_warns_alike_of_another_code_page) {
  const Folder folder;
  const std::string slot = "\n[[slot]]\nlink = 'sim'\njig = 'sim'\n";
  const std::string sequence = sequence_of("recover {}");
  // The Russian for a workshop in Windows-1251, and the Chinese in GBK.
  for (const std::string word : {"\xD6\xE5\xF5", "\xB3\xB5\xBC\xE4"}) {
    const std::string bench = folder.write("b.toml", fmt::format("#\nstation = '{}'{}", word, slot));
    folder.write("l.zpl", "^XA\n^FD" + word + "{serial}^FS^XZ");
    folder.write("lib.lua", "\n-- " + word);
    for (const auto& [command, place] : std::vector<std::pair<Words, std::string>>{
             {{"check", bench}, "b.toml:2"},
             {{"run", "AL202", "--bench", bench, "--fast", "--db", folder / "db"}, "b.toml:2"},
             {{"check", folder.write("t.toml", slot + "[label]\nto = 'file:out'\ntemplate = 'l.zpl'")},
              "l.zpl:2"},
             {{"check", folder.write("s.lua", fmt::format("\n-- {}\n{}", word, sequence))}, "s.lua:2"},
             {{"check", folder.write("r.lua", "require 'lib'\n" + sequence)}, "lib.lua:2"},
             {{"order", "import", folder.write("o.csv", "order,model,quantity,to\n1,AL202,1," + word),
               "--dry-run", "--db", folder / "db"},
              "o.csv:2"}}) {
      const Ended ended = run_firstpass(command);
      BOOST_TEST(has(ended.errors, place + ": warning: "));
      BOOST_TEST(has(ended.errors, "as UTF-8"));
    }
  }
}

BOOST_AUTO_TEST_CASE(each_slip_in_a_bench_file_is_named_by_its_line) {
  const std::string slot = "[[slot]]\nlink = 'serial:/dev/a'\njig = 'manual'\n";
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {"station = bench", "b.toml:1: "},
           {"station = 'a'", "at least one slot"},
           {"requre_release = true\n" + slot,
            "b.toml:1: bench: unknown key 'requre_release'; did you mean 'require_release'?"},
           {slot + "require_release = true", "b.toml:4: slot: unknown key 'require_release'"},
           {"[[slot]]\nlink = '/dev/a'\njig = 'manual'", "b.toml:2: the link \"/dev/a\" is none of"},
           {"[[slot]]\nlink = 'usb:ttyUSB0'\njig = 'manual'", "b.toml:2: a USB link names a physical port"},
           {"[[slot]]\nlink = 'serial:/dev/a'\njig = 'sim'", "b.toml:3: a simulated link goes with"},
           {slot + slot, "b.toml:5: /dev/a is used twice"},
           {slot + "[[slot]]\nlink = 'sim'\njig = 'sim'", "b.toml:5: simulated and real slots never share"},
           {slot + "power_pin = 3", "b.toml:4: the power pin also senses an output"},
           {slot + "[label]\nto = 'lpt1'", "b.toml:5: write to as"}}) {
    BOOST_TEST(has(thrown_by<BadInput>([&text = text] { parse_bench(text, "b.toml"); }), message));
  }
}

BOOST_AUTO_TEST_CASE(input_past_its_limit_is_refused_within_a_memory_cap) {
  const Folder folder;
  // The sanitizers reserve terabytes of address space, so under them the same cases run uncapped.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  const Launch capped;
#else
  const Launch capped{.memory_limit = 256 << 20};
#endif
  std::string slots;
  for (int slot = 0; slot < 17; ++slot) slots += "[[slot]]\nlink = 'sim'\njig = 'sim'\n";
  std::string orders = "order,model,quantity\n";
  for (int order = 0; order <= 100'000; ++order) orders += std::to_string(order) + ",AL202,1\n";
  const Words import{"order", "import", "--db", folder / "db"};
  for (const auto& [command, file, message] : std::vector<std::tuple<Words, std::string, std::string>>{
           {{"check"}, "/dev/zero", "too large"},
           {{"run", "VK204-25", "--bench"}, "/dev/zero", "too large"},
           {import, "/dev/zero", "too large"},
           {import, folder.write("many.csv", orders), "at most 100000 orders"},
           {import, folder.write("wide.csv", "order,model,quantity\n" + std::string(15 << 20, ',') + "x"),
            "at most 1000 cells"},
           {{"check"}, folder.write("slots.toml", slots), "at most 16 slots"},
           {{"check"}, folder.write("deep.toml", "a = " + std::string(60'000, '[')), "deep.toml:1:"},
           {{"check"}, folder.write("deep.lua", "return " + std::string(500'000, '{')), "deep.lua:1:"},
           {{"check"},
            folder.write("hog.lua", "local t = { ('x'):rep(1e5) } while true do t[#t + 1] = t[1] .. #t end"),
            "out of memory"},
           {{"check"},
            folder.write("steps.lua",
                         "local s = {} for i = 1, 10002 do s[i] = gpo_loop {} end " + sequence_of("s")),
            "steps.lua:1:"}}) {
    Words words = command;
    words.push_back(file);
    const Ended ended = run_firstpass(words, "", capped);
    BOOST_TEST(ended.status == 2, file << ": " << ended.errors);
    BOOST_TEST(has(ended.errors, message));
  }
  BOOST_TEST(!std::filesystem::exists(folder / "db"));
}

BOOST_AUTO_TEST_SUITE_END()
