// What the operating system knows of the user and of the running program.
#pragma once

#include <filesystem>
#include <string>

namespace firstpass {

/// $XDG_DATA_HOME/firstpass
std::filesystem::path data_folder();
/// $XDG_CONFIG_HOME/firstpass
std::filesystem::path config_folder();
/// $XDG_STATE_HOME/firstpass
std::filesystem::path state_folder();
/// share/firstpass and share/locale, beside the folder of the running program.
std::filesystem::path shared_folder();

std::string login_name();

/// Gives this process over to a helper of ours in ../libexec, with one more variable. Throws StationError.
[[noreturn]] void become_program(const std::string& name, const char* variable, const std::string& value);
/// Lets every other program have the processor first.
void give_way_to_others();
/// Call it before any other thread starts.
void set_variable_if_unset(const char* name, const char* value);

}  // namespace firstpass
