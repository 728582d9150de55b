# Path types, and the ones that look at the disk.
import os
from pathlib import Path, PurePath, PureWindowsPath, PosixPath
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t in Path, PurePath, PureWindowsPath, PosixPath, os.PathLike, os.PathLike[str], os.PathLike[bytes]:
    show(lambda: TypeAdapter(t).validate_python('a/b'))
    show(lambda: TypeAdapter(t).validate_python(b'a'))
    show(lambda: TypeAdapter(t).json_schema())
show(lambda: TypeAdapter(Path).validate_python('a', strict=True))
