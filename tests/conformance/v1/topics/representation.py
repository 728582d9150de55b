# Overriding how models are shown.
from pydantic import BaseModel, Field, PrivateAttr, ValidationError
from pydantic.fields import FieldInfo, Undefined


class Model(BaseModel):
    a: int = 1
    hidden: str = Field('h', repr=False)


class Custom(Model):
    def __repr_args__(self):
        return [(None, self.a), *super().__repr_args__()]

    def __repr_name__(self):
        return 'C'

    def dict(self, **kwargs):
        return {**super().dict(**kwargs), 'added': sorted(kwargs)}


class Outer(BaseModel):
    c: Custom = Custom()


print(
    Model(),
    repr(Model()),
    Custom(),
    repr(Custom()),
    f'{Model()}',
    list(Model().__rich_repr__()),
    Outer().dict(),
    Outer().json(),
    Custom().json(),
)
print(
    repr(Field()),
    repr(Field(..., alias='x', gt=1, foo=2)),
    repr(Field(None, allow_mutation=False, repr=False)),
    repr(FieldInfo(3)),
    Undefined,
    repr(PrivateAttr(1)),
    Field().default is Undefined,
)
print(ValidationError, Model.__fields__['a'].field_info, list(Model().__pretty__(repr)))
