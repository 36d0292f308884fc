#include "station/files/workbook/number_format.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "db/values/text.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

std::string cell_date(double days, bool from_1904) {
  using std::chrono::sys_days;
  using std::chrono::year;
  const std::chrono::seconds since_start(std::llround(days * 86'400));
  // Excel counts a 29 February 1900, so its later days are counted from the 30th.
  const auto moment =
      (from_1904 ? sys_days(year(1904) / 1 / 1) : sys_days(year(1899) / 12 / 30)) + since_start;
  const sys_days day = std::chrono::floor<std::chrono::days>(moment);
  const std::chrono::year_month_day date(day);
  const std::chrono::hh_mm_ss clock(moment - day);
  std::string time = fmt::format("{:02}:{:02}", clock.hours().count(), clock.minutes().count());
  if (clock.seconds().count() != 0) time += fmt::format(":{:02}", clock.seconds().count());
  if (days < 1) return time;
  return fmt::format("{}-{:02}-{:02}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()), moment == day ? "" : " " + time);
}

/// Takes the text up to `end` off the front, and `end` too.
std::string_view take_format_text(std::string_view& code, char end) {
  const std::string_view text = code.substr(0, code.find(end));
  code.remove_prefix(std::min(code.size(), text.size() + 1));
  return text;
}

/// Takes the rest of what begins with `symbol` off the front, and returns what it shows. Nothing unless
/// `symbol` begins a quoted text, an escaped character, or a character that only makes room.
std::optional<std::string_view> take_fixed_text(char symbol, std::string_view& code) {
  if (symbol == '"') return take_format_text(code, '"');
  if ((symbol != '\\' && symbol != '_' && symbol != '*') || code.empty()) return std::nullopt;
  const std::string_view character = code.substr(0, db::first_characters(code, 1).size());
  code.remove_prefix(character.size());
  return symbol == '\\' ? character : "";
}

}  // namespace

NumberFormat::NumberFormat(std::string_view code) {
  constexpr std::size_t longest_code = 255;
  if (code.size() > longest_code) return;
  read_text_section(code.substr(code.rfind(';') + 1));
  // Only the first section, which is for positive numbers, is read.
  while (!code.empty() && code[0] != ';') {
    constexpr std::string_view general = "general";
    const bool is_general = lower_case(code.substr(0, general.size())) == general;
    const char symbol = is_general ? '#' : code[0];
    code.remove_prefix(is_general ? general.size() : 1);
    if (const auto fixed = take_fixed_text(symbol, code)) {
      fixed_.back() += *fixed;
    } else if (symbol == '[') {
      const std::string_view inside = take_format_text(code, ']');
      is_unusual_ = is_unusual_ || inside.find_first_of("<=>") != std::string_view::npos;

    } else if ((symbol == 'E' || symbol == 'e') && (code.starts_with('+') || code.starts_with('-'))) {
      is_unusual_ = true;
    } else {
      take_symbol(symbol);
    }
  }
}

void NumberFormat::read_text_section(std::string_view code) {
  std::vector<std::string> around{""};
  while (!code.empty()) {
    const char symbol = code[0];
    code.remove_prefix(1);
    if (symbol == '@') {
      around.emplace_back();
    } else if (const auto fixed = take_fixed_text(symbol, code)) {
      around.back() += *fixed;
    } else if (symbol == '[') {
      take_format_text(code, ']');
    } else {
      around.back() += symbol;
    }
  }
  if (around.size() == 2) around_text_ = {around[0], around[1]};
}

std::string NumberFormat::shown(const std::string& text) const {
  return trimmed(around_text_.first + text + around_text_.second);
}

void NumberFormat::take_symbol(char symbol) {
  const auto is_among = [symbol](std::string_view symbols) {
    return symbols.find(symbol) != std::string_view::npos;
  };
  if (is_among("ymdhsYMDHS")) {
    is_date_ = true;
  } else if (symbol == '/') {
    is_unusual_ = true;
  } else if (symbol == '.') {
    is_past_point_ = true;
  } else if (is_among("0#?@")) {
    if (symbol == '0') ++(is_past_point_ ? least_decimals_ : least_digits_);
    if (!is_past_point_) fixed_.emplace_back();
  } else if (symbol != ',') {
    fixed_.back() += symbol;
    if (symbol == '%') scale_ *= 100;
  }
}

NumberFormat NumberFormat::built_in(int id) {
  // Those from 27 to 36, and from 50 to 58, are the dates of East Asia.
  if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58))
    return NumberFormat("yyyy-mm-dd");
  if (id == 9 || id == 10) return NumberFormat(id == 9 ? "0%" : "0.00%");
  return id == 2 || id == 4 ? NumberFormat("0.00") : NumberFormat();
}

std::string NumberFormat::with_fixed_text(std::string digits) const {
  const std::size_t places = fixed_.size() - 1;
  const std::size_t count = digits.size();
  for (std::size_t place = places - 1; place > 0; --place) {
    const std::size_t to_its_right = places - place;
    if (to_its_right < count) digits.insert(count - to_its_right, fixed_[place]);
  }
  return fixed_.front() + digits;
}

std::string NumberFormat::shown(double number, bool counts_days_from_1904) const {
  constexpr double last_day = 2'958'466;
  if (is_date_ && number >= 0 && number < last_day) return cell_date(number, counts_days_from_1904);
  std::string plain = plain_cell_number(number * scale_);
  if (is_date_ || is_unusual_ || fixed_.size() == 1 || plain.find_first_of("E-") != std::string::npos)
    return scale_ == 1 ? plain : plain + "%";
  const std::size_t point = std::min(plain.find('.'), plain.size());
  std::string decimals = plain.substr(std::min(point + 1, plain.size()));
  decimals.resize(std::max(decimals.size(), least_decimals_), '0');
  const std::string digits =
      std::string(least_digits_ - std::min(least_digits_, point), '0') + plain.substr(0, point);
  return trimmed(with_fixed_text(digits) + (decimals.empty() ? "" : "." + decimals) + fixed_.back());
}

std::string plain_cell_number(double number) {
  return std::abs(number) >= 1e15 ? fmt::format("{:.14E}", number) : fmt::format("{:.15G}", number);
}

}  // namespace firstpass
