# The presenters hold the window's logic, and cannot include wxWidgets.
firstpass_library(firstpass_presenters station presenters/*.cpp)
target_link_libraries(firstpass_presenters PUBLIC firstpass_station PRIVATE PkgConfig::ALSA)

file(GLOB catalogues CONFIGURE_DEPENDS po/*.po)
foreach(catalogue ${catalogues})
  get_filename_component(language ${catalogue} NAME_WE)
  set(folder ${PROJECT_BINARY_DIR}/share/locale/${language}/LC_MESSAGES)
  file(MAKE_DIRECTORY ${folder})
  add_custom_command(OUTPUT ${folder}/firstpass.mo DEPENDS ${catalogue}
    COMMAND ${GETTEXT_MSGFMT_EXECUTABLE} --check-format -o ${folder}/firstpass.mo ${catalogue})
  list(APPEND compiled_catalogues ${folder}/firstpass.mo)
endforeach()
add_custom_target(translations DEPENDS ${compiled_catalogues})

file(GLOB_RECURSE gui_sources CONFIGURE_DEPENDS bench/*.cpp editor/*.cpp keyboard/*.cpp quality/*.cpp reports/*.cpp
  set_up/*.cpp shell/*.cpp widgets/*.cpp)
add_executable(firstpass-gui ${gui_sources})
add_dependencies(firstpass-gui translations)
target_include_directories(firstpass-gui SYSTEM PRIVATE ${wxWidgets_INCLUDE_DIRS})
target_compile_definitions(firstpass-gui PRIVATE ${wxWidgets_DEFINITIONS})
target_precompile_headers(firstpass-gui PRIVATE ${firstpass_precompiled_header} <wx/wx.h>)
target_link_libraries(firstpass-gui PRIVATE firstpass_presenters ${wxWidgets_LIBRARIES} PkgConfig::GTK)
set_source_files_properties(keyboard/scan_filter.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)  # It alone sees GTK.
firstpass_strict(firstpass-gui)
firstpass_batch(firstpass-gui 18)
