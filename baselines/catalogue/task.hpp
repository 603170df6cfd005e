#pragma once

#include "text/task.hpp"
