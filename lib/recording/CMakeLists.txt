rgif_add_part(recording ON io HEADERS recording rgif)

# The last part stands on all the others.
add_library(rgif INTERFACE)
add_library(rgif::rgif ALIAS rgif)
target_link_libraries(rgif INTERFACE rgif_recording)
if(PROJECT_IS_TOP_LEVEL)
  install(TARGETS rgif EXPORT rgif-recording-targets)
endif()

rgif_add_tests(recording_tests rgif_recording_internals)
