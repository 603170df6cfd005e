find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc imgcodecs)
find_package(PkgConfig REQUIRED)
pkg_check_modules(DRAWING REQUIRED IMPORTED_TARGET pangocairo>=1.44 cairo-pdf>=1.16 librsvg-2.0>=2.46)
find_package(CURL 7.66 REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL 1.1.1 REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
# Debian ships two CMake packages of this name, with different targets.
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

set(root ${PROJECT_SOURCE_DIR})
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
add_custom_target(rgif_commit
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DOUTPUT=${generated}/commit.cpp
          -P ${root}/cmake/RecordCommit.cmake
  BYPRODUCTS ${generated}/commit.cpp VERBATIM)
set_source_files_properties(${generated}/commit.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS python/worker.py)
file(READ python/worker.py worker)
file(CONFIGURE OUTPUT ${generated}/python_worker_source.cpp @ONLY CONTENT [[
#include "python/python_worker.hpp"
const char* rgif::experiments::python_worker_source() { return R"python(@worker@)python"; }
]])
set_source_files_properties(${generated}/python_worker_source.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# What the `rgif` command and Python link too. They see no other folder of the harness.
file(GLOB metrics CONFIGURE_DEPENDS metrics/*.cpp)
add_library(rgif_metrics STATIC ${metrics})
rgif_configure(rgif_metrics)
rgif_offer_folder(rgif_metrics PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/metrics)
target_link_libraries(rgif_metrics PUBLIC rgif_catalogue opencv_imgproc)

file(GLOB harness CONFIGURE_DEPENDS analysis/*.cpp config/*.cpp datasets/*.cpp python/*.cpp
                                    report/*.cpp runner/*.cpp store/*.cpp system/*.cpp)
add_library(rgif_experiments STATIC ${harness} ${generated}/commit.cpp ${generated}/python_worker_source.cpp)
rgif_configure(rgif_experiments)
rgif_batch_by_folder(rgif_experiments)
add_dependencies(rgif_experiments rgif_commit)
target_compile_options(rgif_experiments PRIVATE $<$<CONFIG:Release>:-O1>)  # Nothing here is hot.
target_include_directories(rgif_experiments PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(rgif_experiments PUBLIC rgif_catalogue rgif_metrics rgif_rivals opencv_imgcodecs
                                              Boost::headers OpenSSL::Crypto ${NLOPT_LIBRARY} ${CSV_LIBRARY}
                                              PkgConfig::DRAWING
                                       PRIVATE CURL::libcurl)

rgif_add_tests(experiments_tests rgif_experiments)
