// Other people's photographs of displays, with their labels.
#pragma once

#include <filesystem>

#include "fixtures/vision/photo/photo_reading.hpp"

namespace firstpass::test {

struct LabelledPhoto {
  std::string name;
  Image image;
  /// With the corners, if they are listed.
  vision::PhotoRequest request;
  /// Row by row, a character for each cell. It is empty where the label names none.
  std::vector<std::vector<std::string>> text;
  bool has_estimated_blanks = false;
  /// If it shows a chequer: whether each cell's top left dot is lit.
  std::optional<bool> chequer_starts_lit;
  bool must_be_refused = false;
};

/// Those that the folder's index.tsv lists. Throws BadInput.
std::vector<LabelledPhoto> read_photo_list(const std::filesystem::path& folder,
                                           const std::filesystem::path& corners_file);

/// Splits UTF-8.
std::vector<std::string> characters_in(const std::string& text);

}  // namespace firstpass::test
