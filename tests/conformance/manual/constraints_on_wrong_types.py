# Constraints that do not fit their type.
from typing import Annotated, Any
import annotated_types as at
from pydantic import AfterValidator, BeforeValidator, Field, TypeAdapter, Strict
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t, v in [(Annotated[int, Field(max_length=1)], 1), (Annotated[str, at.Gt('b')], 'a'), (Annotated[list[int], Field(gt=1)], []),
        (Annotated[int, AfterValidator(abs), at.MultipleOf(2)], 3), (Annotated[Any, at.Predicate(str.islower)], 'A'), (Annotated[int, at.Not(bool)], 1),
        (Annotated[int | str, Strict()], 1), (Annotated[str, BeforeValidator(str), Field(pattern='^a')], 1), (at.LowerCase[str], 'A'), (Annotated[int, at.Interval(gt=1, le=2)], 3)]:
    show(lambda: TypeAdapter(t).validate_python(v))
    show(lambda: TypeAdapter(t).json_schema())
