#include "reports/render/encodings.hpp"

#include <memory>

#include "reports/render/libpango.hpp"

namespace firstpass::reports {
namespace {

using GlibText = std::unique_ptr<gchar, void (*)(gpointer)>;

}  // namespace

std::string to_base64(std::string_view bytes) {
  return GlibText(g_base64_encode(reinterpret_cast<const guchar*>(bytes.data()), bytes.size()), g_free).get();
}

std::string sha1_hex(std::string_view bytes) {
  const auto* data = reinterpret_cast<const guchar*>(bytes.data());
  return GlibText(g_compute_checksum_for_data(G_CHECKSUM_SHA1, data, bytes.size()), g_free).get();
}

}  // namespace firstpass::reports
