// The values of `ctx.link`.
#pragma once

#include <array>

namespace firstpass::lua {

/// In the order of `LinkKind`.
constexpr std::array<const char*, 3> link_names{"serial", "usb", "i2c"};

}  // namespace firstpass::lua
