"""The facts in `sys` that describe the Python being matched."""

from typing import Any


def _record(name: str, /, **fields: Any) -> Any:
    def show(self: object) -> str:
        return f"sys.{name}({', '.join(f'{key}={value!r}' for key, value in fields.items())})"

    namespace = {"__module__": "sys", "__slots__": (), "__repr__": show, **fields}
    return type(name, (tuple,), namespace)(fields.values())


version = "3.13.0 (modelpad)"
hexversion = 0x030D00F0
version_info = _record("version_info", major=3, minor=13, micro=0, releaselevel="final", serial=0)
implementation = _record("implementation", name="cpython", version=version_info)
flags = _record("flags", debug=0, interactive=0, optimize=0, verbose=0, dev_mode=False)
hash_info = _record("hash_info", width=64, modulus=2**61 - 1, inf=314159, nan=0, imag=1000003)
int_info = _record(
    "int_info",
    bits_per_digit=30,
    sizeof_digit=4,
    default_max_str_digits=4300,
    str_digits_check_threshold=640,
)
float_info = _record(
    "float_info",
    max=1.7976931348623157e308,
    max_exp=1024,
    max_10_exp=308,
    min=2.2250738585072014e-308,
    min_exp=-1021,
    min_10_exp=-307,
    dig=15,
    mant_dig=53,
    epsilon=2.220446049250313e-16,
    radix=2,
    rounds=1,
)
