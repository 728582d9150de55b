# conint, constr and the other constrained types.
from datetime import date
from decimal import Decimal
from pydantic import (
    BaseModel,
    FiniteFloat,
    NegativeFloat,
    NonNegativeInt,
    PositiveInt,
    StrictBool,
    StrictBytes,
    StrictFloat,
    StrictInt,
    StrictStr,
    conbytes,
    condate,
    condecimal,
    confloat,
    confrozenset,
    conint,
    conlist,
    conset,
    constr,
)


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: conint(gt=1, le=10, multiple_of=2) = 2
    b: confloat(ge=0, lt=1, allow_inf_nan=False) = 0
    c: constr(strip_whitespace=True, to_lower=True, min_length=2, max_length=5, regex='^a') = 'aa'
    d: constr(curtail_length=2) = ''
    e: conbytes(to_upper=True, max_length=2) = b''
    f: condecimal(max_digits=4, decimal_places=2, gt=0) = Decimal(1)
    g: conlist(int, min_items=1, max_items=2, unique_items=True) = [1]
    h: conset(int, max_items=1) = None
    i: confrozenset(int, min_items=1) = None
    j: condate(gt=date(2020, 1, 1)) = None
    k: PositiveInt = 1
    l: NegativeFloat = -1
    m: NonNegativeInt = 0
    n: FiniteFloat = 0
    o: StrictBool = True
    p: StrictBytes = b''
    q: StrictFloat = 1.0
    r: StrictInt = 1
    s: StrictStr = ''


attempt(
    lambda: Model(a='4', b='0.5', c=' ABC ', d='abcd', e='ab', f='12.340', g=('1',), h=[1, 1], i=[1], j='2021-01-01')
)
attempt(
    lambda: Model(
        a=3,
        b=1,
        c='bb',
        e='abc',
        f='123.4',
        g=[1, 1],
        h=[1, 2],
        i=[],
        j='2020-01-01',
        k=0,
        l=0,
        m=-1,
        n='inf',
        o=1,
        p='',
        q=1,
        r=True,
        s=1,
    )
)
attempt(lambda: Model(a=1, b='nan', c='a', f='1.234', g=[], h=3))
attempt(lambda: Model(a=12, c='abcdefg', f='12345', g=['x', 2]))
print(Model.schema_json(indent=1))
print(*Model.__fields__.values(), sep='\n')
attempt(lambda: conint(gt=1, ge=1))
print(conint(gt=1), conlist(int), constr().__mro__)
