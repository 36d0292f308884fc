// A document as a part of a web page. Its markup has no style of its own, so a strict content policy allows
// it.
#pragma once

#include <functional>

#include "reports/layout/document.hpp"

namespace firstpass::reports {

struct HtmlSetting {
  /// Empty for a link that leads nowhere here.
  std::function<std::string(const RunLink&)> address_of;
  /// Puts the report's own words into the reader's language.
  std::function<std::string(const std::string&)> translated = [](const std::string& english) {
    return english;
  };
};

std::string html_header(const Document& document, const HtmlSetting& setting);
std::string html_of(const std::vector<Block>& blocks, const HtmlSetting& setting);
/// For the elements that those two make.
std::string_view style_of_blocks();

}  // namespace firstpass::reports
