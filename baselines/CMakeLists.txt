find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc imgcodecs photo calib3d ximgproc)
find_package(hwy REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(rgif_baselines STATIC ${sources})
rgif_configure(rgif_baselines)
# The rivals' kernels are written with the library's helpers, for the same instruction sets.
target_include_directories(rgif_baselines PUBLIC ${PROJECT_SOURCE_DIR}
                                          PRIVATE ${PROJECT_SOURCE_DIR}/lib/src)
target_compile_definitions(rgif_baselines PRIVATE $<TARGET_PROPERTY:rgif,COMPILE_DEFINITIONS>)
target_link_libraries(rgif_baselines PUBLIC rgif opencv_imgproc opencv_photo opencv_calib3d rgif::ximgproc
                                     PRIVATE hwy::hwy)
foreach(source IN LISTS sources)
  file(STRINGS ${source} has_kernels REGEX "hwy/foreach_target.h")
  if(has_kernels)
    rgif_mark_kernels(${source})
  endif()
endforeach()

set(root ${PROJECT_SOURCE_DIR})
set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
file(GLOB_RECURSE bundled CONFIGURE_DEPENDS ${root}/configs/*.yaml ${root}/experiments/report/assets/*)
file(GLOB manifests CONFIGURE_DEPENDS ${root}/datasets/*.yaml)

add_custom_command(OUTPUT ${generated}/bundled_files.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DOUTPUT=${generated}/bundled_files.cpp
          "-DFILES=${bundled};${manifests}" -P ${root}/cmake/BundleFiles.cmake
  DEPENDS ${bundled} ${manifests} ${root}/cmake/BundleFiles.cmake VERBATIM)
set_source_files_properties(${generated}/method_index.cpp ${generated}/bundled_files.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# What the `rgif` command and Python stand on, beside the library. Each part offers an include path
# that holds a link to its own folder and no other, so an include that runs upwards does not compile.
function(rgif_add_part folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_library(rgif_${folder} STATIC ${sources} ${ARGN})
  rgif_configure(rgif_${folder})
  set(view ${CMAKE_CURRENT_BINARY_DIR}/include-${folder})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${view}/${folder} SYMBOLIC)
  target_include_directories(rgif_${folder} PUBLIC ${view})
endfunction()
rgif_add_part(text ${generated}/bundled_files.cpp)
rgif_add_part(metrics)
rgif_add_part(catalogue ${generated}/method_index.cpp)
target_link_libraries(rgif_text PUBLIC rgif yaml-cpp nlohmann_json::nlohmann_json)
target_link_libraries(rgif_metrics PUBLIC rgif_text opencv_imgproc)
target_link_libraries(rgif_catalogue PUBLIC rgif_text rgif_baselines)

# What the build compiles, and where it looks for headers, tells what each method depends on.
set(compiled)
foreach(target rgif rgif_baselines rgif_text rgif_metrics rgif_catalogue)
  get_target_property(sources ${target} SOURCES)
  list(APPEND compiled ${sources})
  string(APPEND paths "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>;")
endforeach()
list(REMOVE_ITEM compiled ${generated}/method_index.cpp ${generated}/bundled_files.cpp)
file(GENERATE OUTPUT ${generated}/build.cmake CONTENT
     "set(SOURCES \"${compiled}\")\nset(INCLUDE_PATHS \"$<REMOVE_DUPLICATES:${paths}>\")\n")
add_custom_command(OUTPUT ${generated}/method_index.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${root} -DBUILD=${generated}/build.cmake
          -DOUTPUT=${generated}/method_index.cpp -P ${root}/cmake/IndexMethods.cmake
  DEPENDS ${generated}/build.cmake ${root}/cmake/IndexMethods.cmake
  DEPFILE ${generated}/method_index.cpp.d VERBATIM)

rgif_add_tests(baselines_tests rgif_baselines)
