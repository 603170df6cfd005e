# The libraries that rgif links, for its own build and for a project that finds it installed.
# The includer defines the macro `rgif_find`, as find_package(REQUIRED) or as find_dependency.
rgif_find(OpenCV 4 COMPONENTS core imgproc imgcodecs calib3d)
rgif_find(fmt)
rgif_find(hwy)

# The others have no CMake package everywhere. No find module is used for them, since a parent
# project's FindCHOLMOD or FindTIFF would take its place and define other targets.
# Further arguments are other names of the library.
function(rgif_import library header)
  find_path(RGIF_${library}_INCLUDE_DIR ${header} PATH_SUFFIXES suitesparse openblas OpenEXR Imath)
  find_library(RGIF_${library}_LIBRARY NAMES ${library} ${ARGN})
  mark_as_advanced(RGIF_${library}_INCLUDE_DIR RGIF_${library}_LIBRARY)
  if(NOT RGIF_${library}_INCLUDE_DIR OR NOT RGIF_${library}_LIBRARY)
    set(rgif_missing ${rgif_missing} lib${library} PARENT_SCOPE)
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
if(CHOLMOD_OPENBLAS_LIBRARY AND NOT RGIF_openblas_LIBRARY)
  set(RGIF_openblas_LIBRARY ${CHOLMOD_OPENBLAS_LIBRARY})
endif()

set(rgif_missing)
rgif_import(cholmod cholmod.h)
rgif_import(openblas cblas.h)
rgif_import(png png.h)
rgif_import(jpeg jpeglib.h)
rgif_import(tiff tiffio.h)
rgif_import(webp webp/decode.h)
rgif_import(webpmux webp/mux.h)
rgif_import(exif libexif/exif-data.h)
rgif_import(minizip minizip/unzip.h)
rgif_import(OpenEXR ImfHeader.h IlmImf)  # Its name before version 3.
rgif_import(Iex IexBaseExc.h)
rgif_import(Imath ImathBox.h)
list(JOIN rgif_missing ", " rgif_missing)
