# An adapter with an undefined name waits for rebuild or for its first use.
import re

from pydantic import ConfigDict, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


adapter = TypeAdapter(list["Later"])
print(adapter.pydantic_complete, adapter, type(adapter.validator).__name__)
attempt(adapter.validate_python, [])
attempt(adapter.json_schema)
attempt(adapter.rebuild)
print(adapter.rebuild(raise_errors=False))
Later = int
print(
    adapter.validate_python(["1"]), adapter.pydantic_complete, adapter.rebuild(), adapter.rebuild(force=True)
)
given = TypeAdapter("Name")
print(given.rebuild(_types_namespace={"Name": str}), given.core_schema)
deferred = TypeAdapter(int, config=ConfigDict(defer_build=True))
print(deferred.pydantic_complete, deferred.dump_json(1), deferred.pydantic_complete)


def local():
    Inner = float
    return TypeAdapter("list[Inner]")


print(local().validate_python([1]))
