# TypeAdapter is generic, and keeps what it was given.
import copy
import pickle
from typing import TypeVar, get_args

from pydantic import ConfigDict, TypeAdapter


T = TypeVar("T")
ints: TypeAdapter[list[int]] = TypeAdapter(list[int], config=ConfigDict(strict=True), module="elsewhere")
print(
    ints._type,
    ints._config,
    TypeAdapter[int],
    get_args(TypeAdapter[int]),
    isinstance(ints, TypeAdapter),
    sorted(name for name in dir(ints) if not name.startswith("_")),
)
print(
    ints.validator.title,
    ints.validator.isinstance_python(["1"]),
    ints.serializer.to_json([1]),
    TypeAdapter(None).validate_python(None),
    TypeAdapter(type=int).validate_python("1"),
)


class Loud(TypeAdapter[T]):
    def validate_python(self, value, **options):
        print("validating", value)
        return super().validate_python(value, **options)


print(Loud(int).validate_python("1"), Loud[int](int))
print(
    copy.copy(ints).validate_python([1]),
    copy.deepcopy(TypeAdapter(int)).validate_python("2"),
    pickle.loads(pickle.dumps(TypeAdapter(list[int]))).validate_python(["3"]),
)
