#include "sequences/lua/sandbox/match_cost.hpp"

#include <bitset>
#include <cctype>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace firstpass::lua {
namespace {

constexpr std::int64_t step_budget = 1'000'000;
constexpr std::size_t longest_pattern = 1000;

using CharacterSet = std::bitset<256>;

struct Item {
  enum class Kind { characters, opens, closes, same_as, balanced, frontier, at_end };
  Kind kind = Kind::characters;
  CharacterSet set = {};
  char repeat = 0;
  std::size_t capture = 0;
  std::string_view text = {};  ///< its own text; Lua reads all of it for each character tried
};

CharacterSet escaped_set(char letter) {
  static const std::map<int, int (*)(int)> classes{
      {'a', isalpha}, {'c', iscntrl}, {'d', isdigit}, {'g', isgraph}, {'l', islower},
      {'p', ispunct}, {'s', isspace}, {'u', isupper}, {'w', isalnum}, {'x', isxdigit}};
  const auto code = static_cast<unsigned char>(letter);
  const auto found = classes.find(std::tolower(code));
  CharacterSet set;
  if (found == classes.end()) return set.set(code);
  for (int c = 0; c < 256; ++c) set[c] = found->second(c) != 0;
  return std::isupper(code) != 0 ? ~set : set;
}

/// Takes one character class off the front. Nothing if it is malformed.
std::optional<CharacterSet> take_set(std::string_view& rest) {
  const auto take = [&rest] {
    return static_cast<unsigned char>(std::exchange(rest, rest.substr(1)).front());
  };
  if (rest.empty() || rest == "%") return std::nullopt;
  const unsigned char first = take();
  CharacterSet set;
  if (first == '%') return escaped_set(static_cast<char>(take()));
  if (first != '[') return first == '.' ? set.set() : set.set(first);
  const bool negated = rest.starts_with('^') && take() != 0;
  std::size_t end = 0;
  do {
    end += rest.substr(end).starts_with('%') ? 2 : 1;
    if (end >= rest.size()) return std::nullopt;
  } while (rest[end] != ']');
  for (std::size_t at = 0; at < end; ++at) {
    const auto low = static_cast<unsigned char>(rest[at]);
    if (low == '%') {
      set |= escaped_set(rest[++at]);
      continue;
    }
    if (at + 2 < end && rest[at + 1] == '-') at += 2;
    for (unsigned c = low; c <= static_cast<unsigned char>(rest[at]); ++c) set.set(c);
  }
  rest.remove_prefix(end + 1);
  return negated ? ~set : set;
}

/// A malformed tail is dropped: Lua raises its error on reaching it, which the rehearsal counts as a match.
std::vector<Item> parse_items(std::string_view rest) {
  using Kind = Item::Kind;
  std::vector<Item> items;
  std::vector<std::size_t> open;
  for (std::size_t captures = 0; !rest.empty();) {
    const std::string_view before = rest;
    const char escaped = rest.size() > 1 && rest[0] == '%' ? rest[1] : '\0';
    Item item;
    if (rest[0] == '(') {
      item = {.kind = Kind::opens, .capture = open.emplace_back(captures++), .text = rest.substr(0, 1)};
    } else if (rest[0] == ')') {
      if (open.empty()) break;
      item = {.kind = Kind::closes, .capture = open.back(), .text = rest.substr(0, 1)};
      open.pop_back();
    } else if (rest == "$") {
      item = {.kind = Kind::at_end, .text = rest};
    } else if (escaped == 'b') {
      if (rest.size() < 4) break;
      item = {.kind = Kind::balanced, .text = rest.substr(0, 4)};
    } else if (escaped >= '0' && escaped <= '9') {
      if (escaped == '0' || static_cast<std::size_t>(escaped - '1') >= captures) break;
      item = {.kind = Kind::same_as,
              .capture = static_cast<std::size_t>(escaped - '1'),
              .text = rest.substr(0, 2)};
    } else {
      if (escaped == 'f') rest.remove_prefix(2);
      const std::optional<CharacterSet> set = take_set(rest);
      if (!set) break;
      const bool repeats =
          escaped != 'f' && !rest.empty() && std::string_view("*+-?").find(rest[0]) != std::string_view::npos;
      item = {escaped == 'f' ? Kind::frontier : Kind::characters, *set, repeats ? rest[0] : '\0', 0,
              before.substr(0, before.size() - rest.size() + (repeats ? 1 : 0))};
    }
    rest = before.substr(item.text.size());
    items.push_back(item);
  }
  return items;
}

class Rehearsal {
 public:
  Rehearsal(std::string_view subject, std::vector<Item> items)
      : subject_(subject), items_(std::move(items)), captures_(items_.size()) {}

  bool spend(std::size_t steps) { return (budget_ -= static_cast<std::int64_t>(steps)) >= 0; }

  /// Where the match from this item and place ends. It also "matches" once the budget is spent.
  std::optional<std::size_t> match(std::size_t index, std::size_t at) {
    if (!spend(1) || index == items_.size()) return at;
    const Item& item = items_[index];
    if (item.kind == Item::Kind::characters) return match_repeats(index, at);
    const std::optional<std::size_t> next = step_over(item, at);
    return next ? match(index + 1, *next) : std::nullopt;
  }

 private:
  bool accepts(const Item& item, std::size_t at) {
    return spend(1 + item.text.size() / 4) && at < subject_.size() &&
           item.set[static_cast<unsigned char>(subject_[at])];
  }

  std::optional<std::size_t> match_repeats(std::size_t index, std::size_t at) {
    const Item& item = items_[index];
    if (item.repeat == '-') {
      do {
        if (const auto end = match(index + 1, at)) return end;
      } while (accepts(item, at++));
      return std::nullopt;
    }
    const std::size_t least = item.repeat == 0 || item.repeat == '+' ? 1 : 0;
    const std::size_t most = item.repeat == 0 || item.repeat == '?' ? 1 : subject_.size();
    std::size_t count = 0;
    while (count < most && accepts(item, at + count)) ++count;
    for (++count; count-- > least;) {
      if (const auto end = match(index + 1, at + count)) return end;
    }
    return std::nullopt;
  }

  std::optional<std::size_t> step_over(const Item& item, std::size_t at) {
    const auto only_if = [](bool holds, std::size_t end) {
      return holds ? std::optional(end) : std::nullopt;
    };
    const auto character = [this](std::size_t place) {
      return place < subject_.size() ? static_cast<unsigned char>(subject_[place]) : 0U;
    };
    auto& [start, end] = captures_[item.capture];
    switch (item.kind) {
      case Item::Kind::opens: return start = end = at;
      case Item::Kind::closes: return end = at;
      case Item::Kind::at_end: return only_if(at == subject_.size(), at);
      case Item::Kind::frontier:
        return only_if(spend(item.text.size() / 2) && !item.set[character(at - 1)] && item.set[character(at)],
                       at);
      case Item::Kind::same_as: {
        // Lua never repeats a position capture, "()", so it goes on searching there.
        const std::string_view earlier = subject_.substr(start, end - start);
        return only_if(spend(earlier.size() / 16) && !is_position_capture(item.capture) &&
                           subject_.substr(at).starts_with(earlier),
                       at + earlier.size());
      }
      default: break;
    }
    if (at == subject_.size() || subject_[at] != item.text[2]) return std::nullopt;
    for (int depth = 1; ++at < subject_.size() && spend(1);) {
      depth += subject_[at] == item.text[3] ? -1 : static_cast<int>(subject_[at] == item.text[2]);
      if (depth == 0) return at + 1;
    }
    return std::nullopt;
  }

  bool is_position_capture(std::size_t capture) {
    for (std::size_t i = 0; i + 1 < items_.size() && spend(1); ++i) {
      if (items_[i].kind == Item::Kind::opens && items_[i].capture == capture)
        return items_[i + 1].kind == Item::Kind::closes;
    }
    return false;
  }

  std::string_view subject_;
  std::vector<Item> items_;
  std::vector<std::pair<std::size_t, std::size_t>> captures_;
  std::int64_t budget_ = step_budget;
};

}  // namespace

bool is_affordable(const MatchRequest& request) {
  std::string_view pattern = request.pattern;
  if (request.plain) return request.subject.size() * (1 + pattern.size() / 64) <= 4 * step_budget;
  if (pattern.size() > longest_pattern) return false;
  const bool anchored = request.may_anchor && pattern.starts_with('^');
  Rehearsal rehearsal(request.subject, parse_items(pattern.substr(anchored ? 1 : 0)));
  std::optional<std::size_t> last_end;
  for (std::size_t at = request.start; at <= request.subject.size() && rehearsal.spend(0);) {
    const std::optional<std::size_t> end = rehearsal.match(0, at);
    if (end) rehearsal.spend(request.replacement_size);
    if (anchored || (end && !request.every)) break;
    at = end && end != last_end ? *end : at + 1;
    if (end) last_end = end;
  }
  return rehearsal.spend(0);
}

}  // namespace firstpass::lua
