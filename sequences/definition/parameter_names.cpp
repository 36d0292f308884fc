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
constexpr std::array<UsualHeading, 13> usual_parameter_headings{{{"baudrate", "baud"},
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
                                                                 {"burninhours", "hours"}}};

bool is_part_of_a_word(char c) { return (c & 0x80) != 0 || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'); }

}  // namespace

std::string bare_heading(std::string_view heading) {
  std::string bare = lower_case(heading.substr(0, heading.find_first_of("([", 1)));
  for (const std::string_view mark : {"\u00A0", "\u00BA", "\u00B0", "\u2116"}) {
    for (std::size_t at = bare.find(mark); at != std::string::npos; at = bare.find(mark, at))
      bare.erase(at, mark.size());
  }
  std::erase_if(bare, [](char c) { return !is_part_of_a_word(c); });
  return bare;
}

std::string parameter_meant_by(std::string_view heading, const std::vector<std::string>& known) {
  const std::string bare = bare_heading(heading);
  for (const std::string& name : known) {
    if (bare_heading(name) == bare) return name;
  }
  for (const UsualHeading& usual : usual_parameter_headings) {
    if (usual.bare == bare && std::find(known.begin(), known.end(), usual.parameter) != known.end())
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
    if (is_among_words || (!is_shorter_name && looks_like(bare_heading(heading), bare_heading(name))))
      return name;
  }
  return {};
}

}  // namespace firstpass
