# BaseModel itself as the type of a field.
from pydantic import BaseModel, SerializeAsAny, TypeAdapter, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Cat(BaseModel):
    lives: int = 9


class Cage(BaseModel):
    pet: BaseModel
    kind: type[BaseModel] = Cat
    shown: SerializeAsAny[BaseModel] = Cat()


print(Cage(pet=Cat()), Cage(pet=Cat()).model_dump(), Cage(pet=Cat()).model_dump(serialize_as_any=True, exclude={'kind'}))
attempt(lambda: Cage(pet={'lives': 1}).pet.model_dump())
attempt(lambda: Cage(pet=1, kind=int))
attempt(lambda: create_model('M', pet=BaseModel).model_json_schema())
attempt(lambda: BaseModel.model_validate({}))
attempt(lambda: TypeAdapter(BaseModel).validate_python(Cat()))
