/* What libmd's configure script would write. WebAssembly is little-endian, which is its default. */
