# The libraries that each part of rgif links, for its own build and for a project that finds it
# installed.

# Each part stands on the one before it.
set(RGIF_PARTS core plus depth io recording)

# Sets `result` to the parts that the components need; to all if none is named.
function(rgif_parts_for result)
  set(wanted ${ARGN})
  set(parts)
  foreach(part IN LISTS RGIF_PARTS)
    list(APPEND parts ${part})
    list(REMOVE_ITEM wanted ${part})
    if(ARGN AND NOT wanted)
      break()
    endif()
  endforeach()
  if(wanted)
    list(JOIN RGIF_PARTS ", " known)
    message(FATAL_ERROR "rgif has no component ${wanted}; use one of ${known}")
  endif()
  set(${result} ${parts} PARENT_SCOPE)
endfunction()

# find_package, which adds the `description` to rgif_missing if it fails.
macro(rgif_find description package)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    list(APPEND rgif_missing "${description}")
  endif()
endmacro()

# Defines rgif::MODULE. The shared opencv_video and opencv_ximgproc load many libraries, at every
# start, for functions that nothing here calls. From the static archive, where there is one beside
# them, the linker takes only what is used.
function(rgif_import_opencv module)
  if(TARGET rgif::${module})
    return()
  endif()
  get_target_property(shared opencv_${module} LOCATION)
  get_filename_component(folder ${shared} DIRECTORY)
  set(library ${folder}/libopencv_${module}.a)
  if(NOT EXISTS ${library})
    set(library opencv_${module})
  endif()
  add_library(rgif::${module} INTERFACE IMPORTED)
  target_link_libraries(rgif::${module} INTERFACE ${library} opencv_imgproc opencv_core)
endfunction()

# The others have no CMake package everywhere. No find module is used for them, since a parent
# project's FindCHOLMOD or FindTIFF would take its place and define other targets.
# The version is that of the pkg-config file `module`, where there is one beside the library.
# Further arguments are other names of the library.
function(rgif_import library header module least)
  find_path(RGIF_${library}_INCLUDE_DIR ${header} PATH_SUFFIXES suitesparse OpenEXR Imath)
  find_library(RGIF_${library}_LIBRARY NAMES ${library} ${ARGN})
  mark_as_advanced(RGIF_${library}_INCLUDE_DIR RGIF_${library}_LIBRARY)
  get_filename_component(folder ${RGIF_${library}_LIBRARY} DIRECTORY)
  set(version ${least})
  if(EXISTS ${folder}/pkgconfig/${module}.pc)
    file(STRINGS ${folder}/pkgconfig/${module}.pc version REGEX "^Version:")
    string(REGEX MATCH "[0-9.]+" version "${version}")
  endif()
  if(NOT RGIF_${library}_INCLUDE_DIR OR NOT RGIF_${library}_LIBRARY)
    set(rgif_missing ${rgif_missing} lib${library} PARENT_SCOPE)
  elseif(version AND version VERSION_LESS least)
    set(rgif_missing ${rgif_missing} "lib${library} ${least} or later (not ${version})" PARENT_SCOPE)
  elseif(NOT TARGET rgif::${library})
    add_library(rgif::${library} UNKNOWN IMPORTED)
    set_target_properties(rgif::${library} PROPERTIES
      IMPORTED_LOCATION ${RGIF_${library}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${RGIF_${library}_INCLUDE_DIR})
  endif()
endfunction()

# Paths under these names, as FindCHOLMOD modules have them, are taken too.
foreach(rgif_path LIBRARY INCLUDE_DIR)
  if(CHOLMOD_${rgif_path} AND NOT RGIF_cholmod_${rgif_path})
    set(RGIF_cholmod_${rgif_path} ${CHOLMOD_${rgif_path}})
  endif()
endforeach()

# Finds what one part links, and adds what it lacks to the list rgif_missing.
macro(rgif_find_libraries part)
  if("${part}" STREQUAL "core")
    rgif_find("OpenCV 4.5 or later (core and imgproc)" OpenCV 4.5 COMPONENTS core imgproc)
    rgif_find("fmt 8.1 or later" fmt 8.1)
    find_package(hwy QUIET)
    if(NOT hwy_FOUND OR hwy_VERSION VERSION_LESS 1.0)
      list(APPEND rgif_missing "Highway 1.0 or later (where the system's is older, as on Ubuntu 22.04, \
build and install Highway from its source with CMake, and put that prefix in CMAKE_PREFIX_PATH)")
    endif()
    rgif_import(cholmod cholmod.h CHOLMOD 3.0)
  elseif("${part}" STREQUAL "depth")
    rgif_find("OpenCV's calib3d and video" OpenCV 4.5 COMPONENTS core imgproc calib3d video)
    if(OpenCV_FOUND)
      rgif_import_opencv(video)
    endif()
  elseif("${part}" STREQUAL "io")
    rgif_find("OpenCV's imgcodecs" OpenCV 4.5 COMPONENTS core imgproc calib3d video imgcodecs)
    rgif_import(png png.h libpng 1.6)
    rgif_import(jpeg jpeglib.h libjpeg 2.1)
    rgif_import(tiff tiffio.h libtiff-4 4.3)
    rgif_import(webp webp/decode.h libwebp 1.2)
    rgif_import(webpmux webp/mux.h libwebpmux 1.2)
    rgif_import(exif libexif/exif-data.h libexif 0.6.24)
    rgif_import(zip zip.h libzip 1.7)
    rgif_import(yaml-cpp yaml-cpp/yaml.h yaml-cpp 0.7)
    rgif_import(OpenEXR ImfHeader.h OpenEXR 2.5 IlmImf)  # Its name before version 3.
    rgif_import(Iex IexBaseExc.h OpenEXR 2.5)
    rgif_import(Imath ImathBox.h Imath 2.5)
  endif()
endmacro()
