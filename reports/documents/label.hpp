// The pieces of a unit's label: its Data Matrix, safe ZPL, and a PDF.
#pragma once

#include "reports/layout/drawing.hpp"

namespace firstpass::reports {

/// Square, with its quiet zone, `size` points wide.
Drawing data_matrix_drawing(const std::string& text, double size);

/// A ^GF graphic of at most 150 dots. The printer's own ^BX would read escapes in the text.
std::string zpl_data_matrix(const std::string& text);

struct ZplPiece {
  std::string text;
  bool is_value = false;  ///< somebody's text, not the template's
};

/// Joins the pieces so that no value can be taken for a command. Throws std::invalid_argument
/// if a value stands outside ^FD and ^FS.
std::string assemble_zpl(const std::vector<ZplPiece>& pieces);

/// 50 × 25 mm: the code of the serial, and the lines beside it.
std::string label_pdf(const std::string& serial, const std::vector<std::string>& lines);

}  // namespace firstpass::reports
