# Each path class in a model, with defaults and dumps.
import os
import re
from pathlib import Path, PurePath, PurePosixPath, PureWindowsPath

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class M(BaseModel):
    a: PurePath
    b: PureWindowsPath
    c: Path = Path("x/y")
    d: os.PathLike[str] = None
    e: dict[Path, list[PurePosixPath]] = {}


m = M(a="a//b", b="C:/x", d=Path("d"), e={"k": ["v"]})
print(m, m.model_dump_json(), M.model_validate_json(m.model_dump_json()) == m, M.model_json_schema())
attempt(M, a=PureWindowsPath("w"), b=Path("p"), c=None, d=1)
