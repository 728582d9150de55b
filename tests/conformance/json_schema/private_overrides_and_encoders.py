# The private generator methods that projects commonly override, and json_encoders on defaults.
import warnings

from pydantic import BaseModel, Field
from pydantic.json_schema import GenerateJsonSchema

warnings.simplefilter("ignore")


class Pot(BaseModel, json_encoders={int: hex}):
    litres: int = Field(10, alias="L")
    glaze: str


class Potter(GenerateJsonSchema):
    def _named_required_fields_schema(self, named_required_fields):
        return super()._named_required_fields_schema([(name, True, field) for name, _, field in reversed(named_required_fields)])

    def _get_alias_name(self, field, name):
        return super()._get_alias_name(field, name) + "!"

    def _update_class_schema(self, json_schema, cls, config):
        super()._update_class_schema(json_schema, cls, config)
        json_schema["title"] += f" of {cls.__module__}"


print(Pot.model_json_schema(schema_generator=Potter))
print(Pot.model_json_schema(schema_generator=Potter, by_alias=False, mode="serialization"))
