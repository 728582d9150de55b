# parse_obj_as and schema_of forward to TypeAdapter.
import contextlib
import re
import warnings
from typing import Annotated, Optional

from pydantic import Field
from pydantic import parse_obj_as, schema_json_of, schema_of, validate_arguments


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


with shown_warnings():
    print(
        parse_obj_as(list[int], ["1"]),
        schema_of(Optional[int], title="T"),
        schema_json_of(set[str], indent=None),
    )
with warnings.catch_warnings():
    warnings.simplefilter("ignore")

    class Shop:
        @validate_arguments
        def buy(self, args: int, kwargs: Annotated[str, Field(alias="k")] = ""):
            return args, kwargs

    print(
        Shop().buy("1", k="a"),
        Shop.buy.model.model_json_schema(),
        Shop.buy.vd.arg_mapping,
        Shop.buy.vd.v_args_name,
    )
    attempt(Shop().buy, 1, "a", 2)
    attempt(validate_arguments, lambda v__args: 1)
    attempt(validate_arguments(config={"alias_generator": str.upper}), lambda a: 1)
