// The pages of the window.
#pragma once

namespace firstpass::gui {

enum class Page { welcome, sign_in, bench, reports, workbench, closing };

}  // namespace firstpass::gui
