# Defaults and factories read back from FieldInfo.
from typing import Annotated, Final

from annotated_types import Gt
from pydantic import Field
from pydantic.fields import FieldInfo


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


plain, made, needy = Field([1]), Field(default_factory=dict), Field(default_factory=lambda data: data['a'])
for field in (plain, made, needy, Field()):
    print(field.is_required(), field.default_factory_takes_validated_data, field.get_default())
    attempt(lambda: field.get_default(call_default_factory=True))


print(needy.get_default(call_default_factory=True, validated_data={'a': 5}))
print(plain.get_default() is plain.default)
attempt(lambda: Field(1, default_factory=int))
attempt(lambda: Field(1, 2))
attempt(lambda: Field(validation_alias=3))
attempt(lambda: FieldInfo.from_annotation(Annotated[Final[int], Gt(1)]))
attempt(lambda: FieldInfo.from_annotated_attribute(int, Field(4, gt=1)))
attempt(lambda: FieldInfo.from_field(1, annotation=int))
attempt(lambda: FieldInfo(annotation=int, default=2, alias='z'))
