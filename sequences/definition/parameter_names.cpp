#include "sequences/definition/parameter_names.hpp"

#include <algorithm>
#include <array>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

struct UsualHeading {
  std::string_view bare;
  std::string_view parameter;
};
constexpr auto usual_parameter_headings = std::to_array<UsualHeading>({{"baudrate", "baud"},
                                                                       {"bauds", "baud"},
                                                                       {"bitrate", "baud"},
                                                                       {"serialspeed", "baud"},
                                                                       {"i2caddress", "address"},
                                                                       {"i2caddr", "address"},
                                                                       {"i²caddress", "address"},
                                                                       {"slaveaddress", "address"},
                                                                       {"minimumversion", "min_version"},
                                                                       {"minfirmware", "min_version"},
                                                                       {"minimumfirmware", "min_version"},
                                                                       {"datalock", "lock"},
                                                                       {"burninhours", "hours"},
                                                                       {"burninhrs", "hours"},
                                                                       {"burninh", "hours"}});

bool is_part_of_a_word(char c) { return (c & 0x80) != 0 || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'); }

std::string letters_and_digits(std::string_view heading) {
  std::string bare = lower_case(heading);
  for (const std::string_view mark :
       {"\u00A0", "\u00BA", "\u00B0", "\u2116", "\u2010", "\u2011", "\u2013", "\u2014"}) {
    for (std::size_t at = bare.find(mark); at != std::string::npos; at = bare.find(mark, at))
      bare.erase(at, mark.size());
  }
  std::erase_if(bare, [](char c) { return !is_part_of_a_word(c); });
  return bare;
}

}  // namespace

std::string bare_heading(std::string_view heading) {
  return letters_and_digits(heading.substr(0, heading.find_first_of("([", 1)));
}

std::string parameter_meant_by(std::string_view heading, const std::vector<std::string>& known) {
  const std::string bare = bare_heading(heading);
  for (const std::string& name : known) {
    if (bare_heading(name) == bare) return name;
  }
  // In "Burn-in (h)", only the brackets say that these are hours.
  const std::string whole = letters_and_digits(heading);
  for (const UsualHeading& usual : usual_parameter_headings) {
    if ((usual.bare == bare || usual.bare == whole) &&
        std::find(known.begin(), known.end(), usual.parameter) != known.end())
      return std::string(usual.parameter);
  }
  return {};
}

std::string parameter_resembling(std::string_view heading, const std::vector<std::string>& known) {
  std::string spaced = lower_case(heading);
  std::replace_if(
      spaced.begin(), spaced.end(), [](char c) { return !is_part_of_a_word(c); }, ' ');
  const std::vector<std::string> words = split(spaced, ' ');
  for (const std::string& name : known) {
    const bool is_among_words = std::find(words.begin(), words.end(), name) != words.end();
    // "customer" is no slip for "customer_pn".
    const bool is_shorter_name = name.starts_with(std::string(heading) + "_");
    const bool is_on_its_subject =
        name == "hours" && letters_and_digits(heading).find("burnin") != std::string::npos;
    if (is_among_words || is_on_its_subject ||
        (!is_shorter_name && looks_like(bare_heading(heading), bare_heading(name))))
      return name;
  }
  return {};
}

std::vector<std::string> values_given_to(const std::string& parameter, const db::Params& columns) {
  std::vector<std::string> values;
  for (const auto& [heading, value] : columns) {
    if (!parameter_meant_by(heading, {parameter}).empty()) values.push_back(value);
  }
  return values;
}

}  // namespace firstpass
