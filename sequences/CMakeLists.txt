firstpass_library(firstpass_engine sequences api/*.cpp definition/*.cpp engine/*.cpp actions/*.cpp steps/*.cpp tools/*.cpp)
target_link_libraries(firstpass_engine PUBLIC firstpass_vision firstpass_production)

firstpass_library(firstpass_lua sequences lua/*.cpp)
target_link_libraries(firstpass_lua PUBLIC firstpass_engine PRIVATE PkgConfig::LUA)
