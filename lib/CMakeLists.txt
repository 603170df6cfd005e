set(RGIF_COMPONENTS "" CACHE STRING "The parts of the library to build, such as core; default: all")
include(../cmake/rgif-dependencies.cmake)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/rgif)

# rgif_add_part(PART [ON LOWER_PART] HEADERS NAME...), in the part's folder, makes two targets.
# rgif::PART offers the named headers of include/rgif. rgif_PART_internals also offers the folder's
# own, to the rest of this project.
function(rgif_add_part part)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" ON HEADERS)
  set(target rgif_${part})
  rgif_sources(sources)
  add_library(${target} STATIC ${sources})
  add_library(rgif::${part} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${part})
  rgif_configure(${target})
  rgif_batch_by_folder(${target})
  if(NOT CMAKE_BUILD_TYPE)
    target_compile_options(${target} PRIVATE -O3)  # A parent project without a build type.
  endif()

  set(view ${CMAKE_CURRENT_BINARY_DIR}/include)
  file(REMOVE_RECURSE ${view})
  file(MAKE_DIRECTORY ${view}/rgif)
  set(headers)
  foreach(name IN LISTS arg_HEADERS)
    list(APPEND headers ${PROJECT_SOURCE_DIR}/lib/include/rgif/${name}.hpp)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/lib/include/rgif/${name}.hpp ${view}/rgif/${name}.hpp SYMBOLIC)
  endforeach()
  set_target_properties(${target} PROPERTIES RGIF_PUBLIC_HEADERS "${headers}")
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${view}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)

  add_library(${target}_internals INTERFACE)
  rgif_offer_folder(${target}_internals INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target}_internals INTERFACE ${target})
  rgif_offer_folder(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  if(arg_ON)
    target_link_libraries(${target} PUBLIC rgif_${arg_ON}
                                    PRIVATE $<BUILD_INTERFACE:rgif_${arg_ON}_internals>)
    target_link_libraries(${target}_internals INTERFACE rgif_${arg_ON}_internals)
  endif()

  if(PROJECT_IS_TOP_LEVEL)
    install(TARGETS ${target} EXPORT rgif-${part}-targets)
    install(FILES ${headers} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/rgif)
    install(EXPORT rgif-${part}-targets NAMESPACE rgif:: DESTINATION ${package_dir})
  else()
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)  # Built if the parent links it.
  endif()
endfunction()

rgif_parts_for(parts ${RGIF_COMPONENTS})
set(rgif_missing)
foreach(part IN LISTS parts)
  rgif_find_libraries(${part})
  # These two are only headers, which an installed rgif does not need.
  if(part STREQUAL "core")
    rgif_find("Eigen 3.4 or later" Eigen3 3.4 NO_MODULE)
  elseif(part STREQUAL "io")
    rgif_find("nlohmann-json 3.10 or later" nlohmann_json 3.10)
  endif()
  if(rgif_missing)
    list(JOIN rgif_missing ", " rgif_missing)
    set(lack "rgif's part '${part}' needs the development files of ${rgif_missing}. On Debian 12 or \
later, run tools/install-packages.sh build")
    if(PROJECT_IS_TOP_LEVEL OR RGIF_COMPONENTS OR part STREQUAL "core")
      message(FATAL_ERROR "${lack}")
    endif()
    # A parent project that links only rgif::core should not need the others' packages.
    message(STATUS "There is no rgif::rgif, since ${lack}")
    break()
  endif()
  add_subdirectory(${part})
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  include(CMakePackageConfigHelpers)
  write_basic_package_version_file(rgif-config-version.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES ../cmake/rgif-config.cmake ../cmake/rgif-dependencies.cmake
                ${CMAKE_CURRENT_BINARY_DIR}/rgif-config-version.cmake DESTINATION ${package_dir})
endif()
