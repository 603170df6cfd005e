# A user's project. It finds an installed rgif or, given RGIF_GIT, fetches one.
cmake_minimum_required(VERSION 3.22)
project(consumer CXX)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR})

if(RGIF_GIT)
  include(FetchContent)
  FetchContent_Declare(rgif GIT_REPOSITORY ${RGIF_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(rgif)
else()
  find_package(rgif 1.0 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE rgif::rgif)
