#include "sequences/steps/testing/keypad_diagnosis.hpp"

#include <algorithm>
#include <set>

#include "fixtures/base/text.hpp"
#include "sequences/steps/findings.hpp"

namespace firstpass {
namespace {

/// Rows, or columns.
struct Axis {
  bool is_row;
  int lines;
  int length;  ///< the keys along each line
  Key key(int line, int across) const { return is_row ? Key{line, across} : Key{across, line}; }
  int line_of(Key key) const { return is_row ? key.row : key.column; }
  const char* name() const { return is_row ? "row" : "column"; }
};

class KeypadDiagnosis {
 public:
  KeypadDiagnosis(const KeypadEvidence& evidence, const KeyCodes& codes)
      : evidence_(evidence), codes_(codes), size_(evidence.size) {}

  std::optional<UnitFault> fault() {
    find_stuck_keys();
    if (findings_.empty()) find_whole_keypad_faults();
    if (!findings_.empty()) return findings_.fault();
    for (const Axis axis : {rows(), Axis{false, size_.columns, size_.rows}}) {
      find_open_lines(axis);
      find_crossed_lines(axis);
    }
    find_single_keys();
    return findings_.fault();
  }

 private:
  Axis rows() const { return {true, size_.rows, size_.columns}; }

  std::optional<Key> key_of(Byte code) const {
    const auto* const found = std::find(codes_.begin(), codes_.end(), code);
    return found == codes_.end() ? std::nullopt
                                 : std::optional(Key::at(static_cast<int>(found - codes_.begin())));
  }

  int keys_where(const std::function<bool(const Bytes&)>& test) const {
    return static_cast<int>(
        std::ranges::count_if(size_.keys(), [&](Key key) { return test(evidence_.heard.at(key.index())); }));
  }

  std::string blame(Key key) {
    explained_.set(key.index());
    findings_.blame(std::string("key:") + key.letter());
    return {key.letter()};
  }

  std::string blame(Axis axis, int line) {
    std::vector<std::string> letters;
    for (int across = 1; across <= axis.length; ++across) letters.push_back(blame(axis.key(line, across)));
    return join(letters, " ");
  }

  void find_stuck_keys() {
    for (int index = 0; index < key_count; ++index) {
      const auto holds_code = [&](const Bytes& codes) {
        return std::find(codes.begin(), codes.end(), codes_.at(index)) != codes.end();
      };
      // No bridge of two lines makes one code come from more than four keys.
      if (!holds_code(evidence_.unprompted) && keys_where(holds_code) <= 2 * keypad_lines) continue;
      const Key key = Key::at(index);
      findings_.add(
          fmt::format("key {} stuck", key.letter()),
          phrase("key {} is stuck: row {} is shorted to column {}", blame(key), key.row, key.column));
    }
  }

  void find_whole_keypad_faults() {
    const auto is_foreign = [this](const Bytes& codes) { return codes.size() == 1 && !key_of(codes[0]); };
    if (keys_where([](const Bytes& codes) { return codes.empty(); }) == size_.count()) {
      for (int row = 1; row <= size_.rows; ++row) blame(rows(), row);
      findings_.add("no key works",
                    phrase("no key gave a code: check the keypad header's joints, and the jig's cable"));
    } else if (keys_where(is_foreign) > 2 * size_.count() / keypad_lines) {
      findings_.add(
          "other key codes",
          phrase("the unit was given other key codes: have the sequence restore them with reset_key_codes"));
    } else if (!evidence_.unprompted.empty()) {
      findings_.add(
          "phantom key",
          phrase("the code {} came with no key pressed: look for flux or a short at the keypad header",
                 hex(evidence_.unprompted[0])));
    }
  }

  void find_open_lines(Axis axis) {
    for (int line = 1; line <= axis.lines; ++line) {
      bool silent = true;
      for (int across = 1; across <= axis.length; ++across)
        silent = silent && evidence_.heard.at(axis.key(line, across).index()).empty();
      if (!silent) continue;
      const std::string letters = blame(axis, line);
      findings_.add(fmt::format("{} {} open", axis.name(), line),
                    axis.is_row ? phrase("row {} is open: {} gave no code", line, letters)
                                : phrase("column {} is open: {} gave no code", line, letters));
    }
  }

  /// The lines that most of a line's keys were heard on.
  std::set<int> heard_on(Axis axis, int line) const {
    std::array<std::set<int>, keypad_lines + 1> witnesses;
    for (int across = 1; across <= axis.length; ++across) {
      for (const Byte code : evidence_.heard.at(axis.key(line, across).index())) {
        if (const auto key = key_of(code)) witnesses.at(axis.line_of(*key)).insert(across);
      }
    }
    std::set<int> lines;
    for (int other = 1; other <= keypad_lines; ++other) {
      if (witnesses.at(other).size() > static_cast<std::size_t>(axis.length / 2)) lines.insert(other);
    }
    return lines;
  }

  void find_crossed_lines(Axis axis) {
    for (int a = 1; a <= axis.lines; ++a) {
      for (int b = a + 1; b <= axis.lines; ++b) {
        const std::set<int> from_a = heard_on(axis, a);
        const std::set<int> from_b = heard_on(axis, b);
        if (!from_a.contains(b) && !from_b.contains(a)) continue;
        const std::string first = blame(axis, a);
        const std::string second = blame(axis, b);
        if (from_a == std::set{b} && from_b == std::set{a}) {
          findings_.add(
              fmt::format("{}s {} and {} swapped", axis.name(), a, b),
              axis.is_row
                  ? phrase("rows {} and {} are swapped: {} gave the codes of {}", a, b, first, second)
                  : phrase("columns {} and {} are swapped: {} gave the codes of {}", a, b, first, second));
        } else {
          findings_.add(
              fmt::format("{}s {} and {} bridged", axis.name(), a, b),
              axis.is_row
                  ? phrase("rows {} and {} are bridged: look for solder between their pins", a, b)
                  : phrase("columns {} and {} are bridged: look for solder between their pins", a, b));
        }
      }
    }
  }

  void find_single_keys() {
    for (const Key key : size_.keys()) {
      const int index = key.index();
      const Bytes& heard = evidence_.heard.at(index);
      if (explained_[index] || evidence_.gave_only(key, codes_.at(index))) continue;
      findings_.add(fmt::format("key {} {}", key.letter(), heard.empty() ? "open" : "wrong"),
                    heard.empty() ? phrase("key {} gave no code: check the contact of row {} and column {}",
                                           blame(key), key.row, key.column)
                                  : phrase("key {} gave {}: check row {} and column {}", blame(key),
                                           quoted_or_hex(heard), key.row, key.column));
    }
  }

  const KeypadEvidence& evidence_;
  const KeyCodes& codes_;
  KeypadSize size_;
  Findings findings_;
  std::bitset<key_count> explained_;
};

}  // namespace

bool KeypadEvidence::gave_only(Key key, Byte code) const {
  const Bytes& codes = heard.at(key.index());
  return !codes.empty() &&
         std::all_of(codes.begin(), codes.end(), [code](Byte other) { return other == code; });
}

int KeypadEvidence::keys_matching(const KeyCodes& codes) const {
  int count = 0;
  for (int index = 0; index < key_count; ++index) count += gave_only(Key::at(index), codes.at(index)) ? 1 : 0;
  return count;
}

std::optional<UnitFault> diagnose_keypad(const KeypadEvidence& evidence, const KeyCodes& codes) {
  return KeypadDiagnosis(evidence, codes).fault();
}

}  // namespace firstpass
