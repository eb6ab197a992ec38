"""The loops, compiled for AVX2. Import this only where the processor has it."""
include "engine/all.pyx"
