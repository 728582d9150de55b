# Flattening a nested model on the way in and out.
from typing import Any

from pydantic import BaseModel, SerializerFunctionWrapHandler, model_serializer, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Geo(BaseModel):
    lat: float
    lon: float


class Shop(BaseModel):
    name: str
    geo: Geo

    @model_validator(mode='before')
    @classmethod
    def gather(cls, data: Any) -> Any:
        if isinstance(data, dict) and 'geo' not in data:
            data = {**data, 'geo': {key: data[key] for key in Geo.model_fields if key in data}}
        return data

    @model_serializer(mode='wrap')
    def spread(self, handler: SerializerFunctionWrapHandler) -> dict[str, Any]:
        data = handler(self)
        return data | data.pop('geo', {})


shop = Shop(name='a', lat=1, lon='2')
print(shop, shop.model_dump(), shop.model_dump_json(exclude={'geo': {'lon'}}), Shop.model_json_schema(mode='serialization'))
attempt(lambda: Shop(name='a', lat=1))
