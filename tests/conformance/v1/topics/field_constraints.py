# The constraints of Field, and those that cannot be enforced.
from decimal import Decimal
from typing import Annotated, Dict, List, Optional, Set, Tuple, Union
from pydantic import BaseModel, Field, PositiveInt, SecretStr, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: int = Field(1, gt=0, title='A!', description='first', examples=[1])
    b: Optional[str] = Field(None, min_length=2, regex='x')
    c: List[int] = Field([], max_items=2, ge=0)
    d: Dict[str, float] = Field({}, le=1)
    e: Annotated[Decimal, Field(max_digits=2)] = Decimal('1.5')
    f: Union[int, str] = Field(1, lt=5, max_length=1)
    g: Tuple[int, str] = Field((1, 'a'), gt=0)
    h: Set[str] = Field(default_factory=set, min_items=1)
    i: SecretStr = Field('x', min_length=3)
    j: int = Field(3, const=True)


attempt(Model)
attempt(lambda: Model(a=0, b='a', c=[-1], d={'k': 2}, e='1.55', f=77, g=(0, 1), h=[], i='ab', j=4))
attempt(lambda: Model(b='yy', c=[1, 2, 3]).dict())
print(Model.schema())
for field in Model.__fields__.values():
    print(field, '|', field.field_info)
attempt(lambda: create_model('M', a=(int, Field(max_length=1))))
attempt(lambda: create_model('M', a=(PositiveInt, Field(lt=1))))
attempt(lambda: create_model('M', a=(int, Field(allow_mutation=False))))
attempt(lambda: create_model('M', a=(Annotated[int, Field(1)], ...)))
attempt(lambda: create_model('M', a=(Annotated[int, Field()], Field())))
attempt(lambda: Field(1, default_factory=int))
