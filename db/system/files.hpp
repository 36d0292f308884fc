// What <filesystem> cannot do with a file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <system_error>
#include <utility>

namespace firstpass::db {

/// The same for every name of one file.
using FileId = std::pair<std::uint64_t, std::uint64_t>;

/// Nothing if there is no such file.
std::optional<FileId> identify_file(const std::filesystem::path& path);

/// Waits until a file, or a folder's list of names, is on the disk.
[[nodiscard]] std::error_code flush_file(const std::filesystem::path& path);
/// Waits until a folder and all that it holds are on the disk.
[[nodiscard]] std::error_code flush_whole_folder(const std::filesystem::path& path);

/// For a library that does not check its writes: whether one has found the disk full or broken since the last
/// call.
std::error_code take_disk_error();

/// Whether a process of this id runs on this computer.
bool is_process_alive(std::int64_t id);
std::int64_t own_process_id();

/// Why this thread's last use of a file or a stream failed.
std::error_code last_file_error();

}  // namespace firstpass::db
