"""Settings of the process that suit one short run. They change no result, and only the command makes them."""

import contextlib
import ctypes
import gc
import os
import sys

_ENVIRONMENT = {
    "OPENBLAS_NUM_THREADS": "1",  # its threads only slow the start
    "PYDANTIC_DISABLE_PLUGINS": "1",  # looking for them reads every installed package
    # Polars takes large pages, and gives a table's memory back before the checks need their own.
    "POLARS_THP": "1",
    "_RJEM_MALLOC_CONF": "dirty_decay_ms:0,muzzy_decay_ms:0",
}
# Of glibc's mallopt: keep freed memory, take arrays from the heap, and let threads share it.
_M_TRIM_THRESHOLD, _M_MMAP_MAX, _M_ARENA_MAX = -1, -4, -8
_ALLOCATOR = {_M_TRIM_THRESHOLD: 1 << 30, _M_MMAP_MAX: 0, _M_ARENA_MAX: 1}


def tune() -> None:
    for name, value in _ENVIRONMENT.items():
        os.environ.setdefault(name, value)
    gc.disable()  # a run keeps nearly all that it makes, so collecting only costs time
    sys.setswitchinterval(0.001)  # so that threads soon get back to NumPy and Polars
    if sys.platform == "linux":
        # Fresh pages from the system are slow, and arrays are freed and made again all the time.
        with contextlib.suppress(OSError, AttributeError):
            for option, size in _ALLOCATOR.items():
                ctypes.CDLL(None).mallopt(option, size)
