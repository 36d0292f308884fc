# The check of the reader of photographs. It needs no more than the tests do, so it is always built with them.
file(GLOB photos_sources CONFIGURE_DEPENDS *.cpp)
add_executable(firstpass-photos ${photos_sources})
firstpass_batch(firstpass-photos 8)
firstpass_strict(firstpass-photos)
target_link_libraries(firstpass-photos PRIVATE firstpass_vision)
