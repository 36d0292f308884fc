// A document in each of its formats.
#pragma once

#include "reports/layout/document.hpp"

namespace firstpass::reports {

std::string to_text(const Document& document);
/// One file, with no script and nothing to fetch.
std::string to_html(const Document& document);
std::string to_pdf(const Document& document);

}  // namespace firstpass::reports
