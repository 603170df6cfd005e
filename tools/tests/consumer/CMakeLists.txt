# A user's project. It finds an installed rgif or, given RGIF_GIT, fetches one. With CORE_ONLY it
# takes the paper's filter alone. Each of HEADERS is compiled by itself.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR})

if(RGIF_GIT)
  include(FetchContent)
  FetchContent_Declare(rgif GIT_REPOSITORY ${RGIF_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(rgif)
elseif(CORE_ONLY)
  find_package(rgif 1.0 REQUIRED COMPONENTS core)
else()
  find_package(rgif 1.0 REQUIRED)
endif()

if(CORE_ONLY)
  add_executable(consumer core.cpp)
  target_link_libraries(consumer PRIVATE rgif::core)
else()
  add_executable(consumer main.cpp)
  target_link_libraries(consumer PRIVATE rgif::rgif)
endif()

foreach(header IN LISTS HEADERS)
  file(WRITE ${PROJECT_BINARY_DIR}/${header}.cpp "#include <rgif/${header}>\n")
  target_sources(consumer PRIVATE ${PROJECT_BINARY_DIR}/${header}.cpp)
endforeach()
