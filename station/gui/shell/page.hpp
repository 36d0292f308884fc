// The pages of the window.
#pragma once

namespace firstpass::gui {

enum class Page { welcome, sign_in, bench, reports, workbench, quality, packing, closing };

}  // namespace firstpass::gui
