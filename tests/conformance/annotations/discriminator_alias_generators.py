# A discriminator field that has a generated alias, by name and by alias.
import re
from typing import Literal

from pydantic import BaseModel, Field
from pydantic.alias_generators import to_camel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Base(BaseModel, alias_generator=to_camel, validate_by_name=True):
    pass


class Card(Base):
    pay_type: Literal["card"] = "card"
    last_four: str


class Cash(Base):
    pay_type: Literal["cash"] = "cash"


class Order(Base):
    paid_with: Card | Cash = Field(discriminator="pay_type")


for data in [
    {"paidWith": {"payType": "card", "lastFour": "1"}},
    {"paid_with": {"pay_type": "cash"}},
    {"paidWith": {"type": 1}},
    {"paidWith": {"payType": "iou"}},
]:
    attempt(Order.model_validate, data)
print(Order.model_json_schema(), Order.model_json_schema(by_alias=False, mode="serialization")["properties"])
