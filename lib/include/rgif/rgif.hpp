#pragma once

// Everything that a program which cleans images needs.
#include "rgif/depth.hpp"
#include "rgif/dumps.hpp"
#include "rgif/enhance.hpp"
#include "rgif/error.hpp"
#include "rgif/filter.hpp"
#include "rgif/image_io.hpp"
#include "rgif/pictures.hpp"
#include "rgif/pipeline.hpp"
#include "rgif/plus.hpp"
#include "rgif/presets.hpp"
#include "rgif/preview.hpp"
#include "rgif/recording.hpp"
#include "rgif/restore.hpp"
#include "rgif/runtime.hpp"
#include "rgif/tonemap.hpp"
