#include "reports/documents/label.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>
#include <zint.h>

#include "reports/render/canvas.hpp"
#include "reports/render/output_file.hpp"

namespace firstpass::reports {
namespace {

using Modules = std::vector<std::vector<bool>>;

Modules data_matrix(const std::string& text) {
  const std::unique_ptr<zint_symbol, void (*)(zint_symbol*)> symbol(ZBarcode_Create(), ZBarcode_Delete);
  symbol->symbology = BARCODE_DATAMATRIX;
  symbol->option_3 = DM_SQUARE;
  if (ZBarcode_Encode(symbol.get(), reinterpret_cast<const unsigned char*>(text.data()),
                      static_cast<int>(text.size())) >= ZINT_ERROR) {
    throw OutputError(fmt::format("cannot make a Data Matrix of '{}': {}", text, symbol->errtxt));
  }
  Modules dark(symbol->rows, std::vector<bool>(symbol->width));
  for (int row = 0; row < symbol->rows; ++row) {
    for (int column = 0; column < symbol->width; ++column)
      dark[row][column] = (symbol->encoded_data[row][column / 8] >> (column % 8) & 1) != 0;
  }
  return dark;
}

/// Under ^FH, an indicator and two hexadecimal digits stand for a byte.
std::string hex_escaped(std::string_view text, std::string_view special, char indicator) {
  std::string escaped;
  for (const char c : text) {
    const bool is_plain = c != indicator && special.find(c) == std::string_view::npos;
    escaped += is_plain ? std::string{c} : fmt::format("{}{:02X}", indicator, static_cast<unsigned char>(c));
  }
  return escaped;
}

}  // namespace

Drawing data_matrix_drawing(const std::string& text, double size) {
  const Modules dark = data_matrix(text);
  const double module = size / static_cast<double>(dark.size() + 4);
  Drawing drawing{size, size, "Data Matrix of " + text};
  for (std::size_t row = 0; row < dark.size(); ++row) {
    for (std::size_t column = 0; column < dark.size(); ++column) {
      const Point at{module * static_cast<double>(column + 2), module * static_cast<double>(row + 2)};
      // The overlap keeps viewers from drawing hairlines between neighbours.
      if (dark[row][column]) drawing.add(Box{at, module * 1.04, module * 1.04, Colour::black});
    }
  }
  return drawing;
}

std::string zpl_data_matrix(const std::string& text) {
  constexpr std::size_t room = 150;
  const Modules dark = data_matrix(text);
  const std::size_t module = std::max<std::size_t>(room / dark.size(), 1);
  const std::size_t dots = module * dark.size();
  const std::size_t row_bytes = (dots + 7) / 8;
  std::string graphic = fmt::format("^GFA,{0},{0},{1},", row_bytes * dots, row_bytes);
  for (std::size_t y = 0; y < dots; ++y) {
    for (std::size_t byte = 0; byte < row_bytes; ++byte) {
      unsigned bits = 0;
      for (std::size_t x = 8 * byte; x < 8 * byte + 8; ++x)
        bits = bits << 1 | (x < dots && dark[y / module][x / module] ? 1U : 0U);
      graphic += fmt::format("{:02X}", bits);
    }
  }
  return graphic;
}

std::string assemble_zpl(const std::vector<ZplPiece>& pieces) {
  std::string zpl;
  bool template_is_plain =
      false;  // The open field had no ^FH of its own, so its literal text needs escaping too.
  for (const ZplPiece& piece : pieces) {
    if (!piece.is_value) {
      const std::size_t field_end = template_is_plain ? std::min(piece.text.find('^'), piece.text.size()) : 0;
      zpl += hex_escaped(piece.text.substr(0, field_end), "", '_') + piece.text.substr(field_end);
      template_is_plain = template_is_plain && field_end == piece.text.size();
      continue;
    }
    std::size_t field = zpl.rfind('^');
    if (field == std::string::npos || zpl.compare(field, 3, "^FD") != 0) {
      throw std::invalid_argument(
          "a field of the template stands among the printer's commands; put it between ^FD and ^FS");
    }
    const std::size_t start = zpl.rfind("^FS", field) == std::string::npos ? 0 : zpl.rfind("^FS", field);
    if (zpl.find("^FH", start) == std::string::npos) {
      zpl = zpl.substr(0, field) + "^FH^FD" + hex_escaped(zpl.substr(field + 3), "", '_');
      template_is_plain = true;
    }
    const char after = zpl.at(zpl.find("^FH", start) + 3);
    zpl += hex_escaped(piece.text, "^~\\\r\n", after == '^' || after == '\n' || after == '\r' ? '_' : after);
  }
  return zpl;
}

std::string label_pdf(const std::string& serial, const std::vector<std::string>& lines) {
  constexpr Point size{141.7, 70.9};
  constexpr double code_size = 62;
  return make_pdf(size, serial, [&](Canvas& canvas) {
    canvas.draw(data_matrix_drawing(serial, code_size), {2, (size.y - code_size) / 2});
    const double pitch = std::min(14.0, (size.y - 10) / static_cast<double>(lines.size()));
    double y = (size.y - pitch * static_cast<double>(lines.size())) / 2;
    for (const std::string& line : lines) {
      TextStyle style{pitch * 0.7, Colour::black, line == serial};
      style.size *= std::min(1.0, (size.x - code_size - 8) / std::max(1.0, canvas.measure(line, style).x));
      canvas.text({code_size + 3, std::exchange(y, y + pitch) + (pitch - style.size * 1.17) / 2}, line,
                  style);
    }
  });
}

}  // namespace firstpass::reports
