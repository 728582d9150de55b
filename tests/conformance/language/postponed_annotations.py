# With `from __future__ import annotations`, annotations are kept as normalised text.
from __future__ import annotations


class Shapes:
    a: dict[ str,list[ int ] ]|None
    b: Literal["x", 'it\'s', b"y", -1, 0x10, 1e3, 1_000]
    c: "Quoted"
    d: Annotated[
        int,
        Field(gt=0, examples=[1, (2,), {"k": {3}}], **extra),  # a comment
        AfterValidator(lambda v: v*2 if v>1 and not v else (v-1)*-3),
    ]
    e: tuple[()]
    f: tuple[int, ...]
    g: Callable[[int], (A | B)]
    h: tuple[*Ts]
    i: a.b.c[1:2]
    j: (int, str)
    k: Annotated[str, f"{x!r}", "a" "b", lambda: 0]


for name, text in Shapes.__annotations__.items():
    print(name, text)


def f(x: Missing, *args: *Ts) -> list[Missing]:
    local: AlsoMissing = 1


value: Missing = 3
print(f.__annotations__, __annotations__)
