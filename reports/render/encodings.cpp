#include "reports/render/encodings.hpp"

#include <memory>

#include <sodium.h>

#include "reports/render/libpango.hpp"

namespace firstpass::reports {
namespace {

using GlibText = std::unique_ptr<gchar, void (*)(gpointer)>;

}  // namespace

std::string to_base64(std::string_view bytes) {
  std::string text(sodium_base64_encoded_len(bytes.size(), sodium_base64_VARIANT_ORIGINAL), 0);
  sodium_bin2base64(text.data(), text.size(), reinterpret_cast<const unsigned char*>(bytes.data()),
                    bytes.size(), sodium_base64_VARIANT_ORIGINAL);
  text.pop_back();
  return text;
}

std::string sha1_hex(std::string_view bytes) {
  const auto* data = reinterpret_cast<const guchar*>(bytes.data());
  return GlibText(g_compute_checksum_for_data(G_CHECKSUM_SHA1, data, bytes.size()), g_free).get();
}

}  // namespace firstpass::reports
