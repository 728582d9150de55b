# SkipValidation on recursive types, with other metadata and in dataclasses.
import contextlib
import warnings
from datetime import date
from typing import Annotated, Optional

from annotated_types import Gt
from pydantic import AfterValidator, BaseModel, SkipValidation, TypeAdapter
from pydantic.dataclasses import dataclass


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Node(BaseModel):
    child: SkipValidation[Optional["Node"]] = None
    count: Annotated[int, Gt(0), SkipValidation] = 0
    after: Annotated[int, SkipValidation, AfterValidator(lambda v: [v])] = 0
    listed: list[SkipValidation[date]] = []


node = Node(child=Node(), count=-1, listed=[date(2020, 1, 1)])
print(node.model_dump_json(), Node(after="x").after, Node.model_json_schema())


@dataclass(config={"arbitrary_types_allowed": True})
class D:
    anything: SkipValidation[3]


with shown_warnings():
    print(
        D("a"), TypeAdapter(SkipValidation[len], config={"arbitrary_types_allowed": True}).validate_python(1)
    )
