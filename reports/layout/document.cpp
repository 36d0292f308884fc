#include "reports/layout/document.hpp"

#include <algorithm>
#include <array>

#include "db/values/text.hpp"
#include "reports/runs/dates.hpp"

namespace firstpass::reports {

Colour ink_of(Tone tone) {
  return std::array{Colour::ink, Colour::good, Colour::bad, Colour::warning, Colour::faint}.at(
      static_cast<std::size_t>(tone));
}

Colour wash_of(Tone tone) {
  return std::array{Colour::accent_wash, Colour::good_wash, Colour::bad_wash, Colour::warning_wash,
                    Colour::panel}
      .at(static_cast<std::size_t>(tone));
}

Document new_document(std::string title, std::string subtitle, bool simulated) {
  Document document{std::move(title), std::move(subtitle)};
  document.footer = "Firstpass · made " + db::minute_text(db::wall_clock()) + " · times in " + zone_text();
  if (simulated)
    document.add(
        Banner{"SIMULATED: these runs were made on the simulator, not on real units.", Tone::warning});
  return document;
}

std::string readable_name(std::string name) {
  for (const auto& [ending, unit] : {std::pair<std::string_view, const char*>{"_ma", " (mA)"},
                                     {"_ms", " (ms)"},
                                     {"_s", " (s)"},
                                     {"_v", " (V)"},
                                     {"_c", " (°C)"},
                                     {"_pct", " (%)"}}) {
    if (name.ends_with(ending)) name.replace(name.size() - ending.size(), ending.size(), unit);
  }
  std::replace(name.begin(), name.end(), '_', ' ');
  if (name.starts_with("i2c ")) return "I²C" + name.substr(3);
  if (!name.empty() && name[0] >= 'a' && name[0] <= 'z') name[0] = static_cast<char>(name[0] - 'a' + 'A');
  return name;
}

std::string escaped_markup(std::string_view text) {
  std::string escaped;
  for (const char c : db::clean_text(text)) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      case '\'': escaped += "&#39;"; break;
      // XML has no way at all to write the other control characters.
      default:
        escaped += static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t' ? std::string("\uFFFD")
                                                                                 : std::string{c};
    }
  }
  return escaped;
}

}  // namespace firstpass::reports
