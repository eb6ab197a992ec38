"""The core, compiled for AVX2. Import it only where cpu.has_avx2() is true."""
include "engine/all.pyx"
