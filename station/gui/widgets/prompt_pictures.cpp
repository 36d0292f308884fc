#include "station/gui/widgets/prompt_pictures.hpp"

#include <wx/mstream.h>

#include "fixtures/base/problems.hpp"
#include "reports/layout/picture.hpp"
#include "station/files/text_file.hpp"

namespace firstpass::gui {
namespace {

wxImage load_picture(const std::string& path) {
  const wxLogNull no_dialogs;
  constexpr std::size_t largest_file = 64 << 20;
  std::string file = read_file_bytes(path, largest_file);
  // Turned as a report would show it.
  if (const auto picture = reports::PictureReader().read(file).picture) file = picture->file;
  wxMemoryInputStream stream(file.data(), file.size());
  wxImage image;
  image.LoadFile(stream);
  if (!image.IsOk()) throw BadInput(tr("The picture {} cannot be read.", path));
  const double shrink = std::min(1.0, 1400.0 / std::max(image.GetWidth(), image.GetHeight()));
  return image.Scale(std::max(1, static_cast<int>(image.GetWidth() * shrink)),
                     std::max(1, static_cast<int>(image.GetHeight() * shrink)), wxIMAGE_QUALITY_HIGH);
}

}  // namespace

wxBitmap PromptPictures::of(const std::optional<event::PromptOpened>& open) {
  if (!open || open->prompt.picture.empty()) return {};
  const std::string& path = open->prompt.picture;
  Picture& picture = pictures_[path];
  if (picture.tried_for_prompt < open->id) {
    picture.tried_for_prompt = open->id;
    background_.run([path] { return load_picture(path); },
                    [this, path](const wxImage& image) {
                      pictures_[path].bitmap = wxBitmap(image);
                      viewer_.Refresh();
                    });
  }
  return picture.bitmap;
}

}  // namespace firstpass::gui
