# The order of dataclass hooks, with inheritance and InitVars.
from dataclasses import InitVar, field, fields
from pathlib import Path
from typing import ClassVar, Optional
from pydantic.dataclasses import dataclass


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclass
class Where:
    path: Path
    base: InitVar[Optional[Path]] = None
    made: ClassVar[int] = 0

    def __post_init_post_parse__(self, base):
        if base is not None:
            self.path = base / self.path


@dataclass(config={'post_init_call': 'after_validation'})
class Late:
    n: int
    double: int = field(init=False, default=0)

    def __post_init__(self):
        self.double = self.n * 2


@dataclass
class Later(Late):
    m: float = 0

    def __post_init__(self):
        super().__post_init__()
        print('later', repr(self.m))


print(
    Where('a', base=Path('/b')),
    Where('c'),
    Late('2'),
    Later('2', '3'),
    [f.name for f in fields(Later)],
    Late.__pydantic_model__.__fields__,
)
attempt(lambda: Where(1))
attempt(lambda: Late('x'))
