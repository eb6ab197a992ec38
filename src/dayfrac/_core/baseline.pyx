"""The loops, compiled for every processor of their architecture."""
include "engine/all.pyx"
