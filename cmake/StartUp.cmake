# Keeps opencv_imgcodecs, and the hundred and more libraries behind it, out of a program's start.
include(CheckLinkerFlag)
check_linker_flag(CXX LINKER:--as-needed RGIF_LINKS_AS_NEEDED)

# The library then loads it by this name, and only for the formats that need it.
function(rgif_load_codecs_late source)
  get_target_property(configurations opencv_imgcodecs IMPORTED_CONFIGURATIONS)
  list(GET configurations 0 configuration)
  get_target_property(soname opencv_imgcodecs IMPORTED_SONAME_${configuration})
  if(soname AND RGIF_LINKS_AS_NEEDED AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    set_source_files_properties(${source} PROPERTIES
      COMPILE_DEFINITIONS RGIF_IMGCODECS_SONAME="${soname}" SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
endfunction()

# Defines rgif::ximgproc. The shared opencv_ximgproc needs imgcodecs for one function that no rival
# calls; from the static archive, where there is one beside it, the linker takes only what is used.
function(rgif_import_ximgproc)
  find_package(OpenCV 4 REQUIRED COMPONENTS core imgproc ximgproc)
  get_target_property(shared opencv_ximgproc LOCATION)
  get_filename_component(folder ${shared} DIRECTORY)
  set(archive ${folder}/libopencv_ximgproc.a)
  add_library(rgif::ximgproc INTERFACE IMPORTED)
  if(EXISTS ${archive})
    target_link_libraries(rgif::ximgproc INTERFACE ${archive} opencv_imgproc opencv_core)
  else()
    target_link_libraries(rgif::ximgproc INTERFACE opencv_ximgproc)
  endif()
endfunction()
