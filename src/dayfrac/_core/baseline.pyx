"""The core, compiled for every processor of its architecture."""
include "engine/all.pyx"
include "engine/scalars.pyx"
