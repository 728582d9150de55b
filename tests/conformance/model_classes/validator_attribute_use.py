# The validator and serializer of a class, used directly.
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Lamp(BaseModel):
    watts: int = Field(ge=1)


lamp = Lamp(watts=1)
print(Lamp.__pydantic_validator__.validate_assignment(lamp, 'watts', '5'), lamp.__pydantic_serializer__.to_json(lamp))
attempt(lambda: Lamp.__pydantic_validator__.validate_assignment(Lamp.model_construct(), 'watts', 0))
print(Lamp.__pydantic_validator__.isinstance_python({'watts': 0}), Lamp.__pydantic_validator__.title)
print(Lamp.__pydantic_core_schema__['schema']['fields']['watts']['schema'], Lamp.__pydantic_core_schema__ is lamp.__pydantic_core_schema__)
print(type(Lamp.__pydantic_validator__), type(Lamp.__pydantic_serializer__), Lamp.__pydantic_root_model__)
