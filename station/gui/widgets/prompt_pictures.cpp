#include "station/gui/widgets/prompt_pictures.hpp"

#include "fixtures/base/problems.hpp"

namespace firstpass::gui {
namespace {

wxImage load_picture(const std::string& path) {
  const wxLogNull no_dialogs;
  wxImage image;
  image.LoadFile(wx(path));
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
  if (!picture.bitmap.IsOk() && picture.tried_for_prompt < open->id) {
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
