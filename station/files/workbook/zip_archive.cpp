#include "station/files/workbook/zip_archive.hpp"

#include <algorithm>

#include <zip.h>

#include "fixtures/base/problems.hpp"
#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

[[noreturn]] void refuse_large_workbook() {
  throw BadInput(
      phrase("the workbook is too large: it unpacks to more than {} MB; copy the orders into a new workbook",
             largest_unpacked_workbook >> 20));
}

/// Some programs on Windows write backslashes.
std::string plain_part_name(std::string_view name) {
  std::string plain = lower_case(name);
  std::ranges::replace(plain, '\\', '/');
  return plain.erase(0, plain.find_first_not_of('/'));
}

zip_t* open_zip(std::string_view bytes) {
  zip_error_t error;
  zip_error_init(&error);
  const std::unique_ptr<zip_error_t, void (*)(zip_error_t*)> ending(&error, zip_error_fini);
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
  zip_t* archive = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
  if (archive != nullptr) return archive;
  zip_source_free(source);
  refuse_damaged_workbook(zip_error_strerror(&error));
}

std::uint64_t declared_size(zip_t* archive, zip_int64_t index) {
  zip_stat_t facts;
  if (zip_stat_index(archive, static_cast<zip_uint64_t>(index), 0, &facts) != 0)
    refuse_damaged_workbook(zip_strerror(archive));
  return facts.size;
}

}  // namespace

void refuse_damaged_workbook(const std::string& detail) {
  throw BadInput(phrase("the workbook is damaged ({}); open it in a spreadsheet, and save it again", detail));
}

ZipArchive::ZipArchive(std::string_view bytes) : archive_(open_zip(bytes), zip_discard) {
  std::uint64_t room = largest_unpacked_workbook;
  for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
    const std::uint64_t size = declared_size(archive_.get(), index);
    if (size > room) refuse_large_workbook();
    room -= size;
    const char* name = zip_get_name(archive_.get(), static_cast<zip_uint64_t>(index), 0);
    if (name != nullptr) places_.try_emplace(plain_part_name(name), index);
  }
}

bool ZipArchive::has(const std::string& name) const { return places_.contains(plain_part_name(name)); }

void ZipArchive::unpack(const std::string& name, const std::function<bool(std::string_view)>& each) {
  if (!has(name)) refuse_damaged_workbook(fmt::format("{:.80} is missing", name));
  const zip_int64_t index = places_.at(plain_part_name(name));
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> part(
      zip_fopen_index(archive_.get(), static_cast<zip_uint64_t>(index), 0), zip_fclose);
  if (!part) refuse_damaged_workbook(zip_strerror(archive_.get()));
  std::uint64_t promised = declared_size(archive_.get(), index);
  std::string piece(128 << 10, '\0');
  for (;;) {
    const zip_int64_t count = zip_fread(part.get(), piece.data(), piece.size());
    if (count < 0) refuse_damaged_workbook(zip_file_strerror(part.get()));
    const auto size = static_cast<std::size_t>(count);
    if (size > promised) refuse_damaged_workbook(fmt::format("{:.80} unpacks to more than it says", name));
    if (size > bytes_left_) refuse_large_workbook();
    promised -= size;
    bytes_left_ -= size;
    if (size == 0 || !each({piece.data(), size})) return;
  }
}

}  // namespace firstpass
