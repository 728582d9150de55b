# The schemas of several models in both modes.
import json
from decimal import Decimal
from typing import Literal

from pydantic import BaseModel, Field
from pydantic.json_schema import models_json_schema


class Money(BaseModel):
    amount: Decimal
    currency: Literal['EUR'] = 'EUR'


class Invoice(BaseModel, json_schema_serialization_defaults_required=True):
    total: Money = Field(description='Sum', examples=[{'amount': '1'}])
    paid: bool = False
    lines: tuple[Money, ...] = ()


keys, schema = models_json_schema([(Invoice, 'validation'), (Invoice, 'serialization')], ref_template='#/components/{model}')
print(list(keys.values()), json.dumps(schema, indent=1))
