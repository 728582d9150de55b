# Callable discriminators, tags and custom errors.
from typing import Annotated, Literal, Union
from pydantic import BaseModel, Discriminator, Tag, ValidationError, Field, TypeAdapter, AfterValidator
def kind(v):
    return 'text' if isinstance(v, str) else 'node' if isinstance(v, (dict, BaseModel)) else None
class Node(BaseModel):
    x: Annotated[Union[Annotated[str, Tag('text')], Annotated['Node', Tag('node')]],
        Discriminator(kind, custom_error_type='bad_member', custom_error_message='Bad member', custom_error_context={'d': 1})]
for data in {'x': {'x': 1}}, {'x': {'x': {}}}, {'x': {'x': 'a'}}:
    try:
        print(Node.model_validate(data).model_dump())
    except ValidationError as e:
        print(e)
print(Node.model_json_schema())
try:
    TypeAdapter(Union[Annotated[list[int], AfterValidator(lambda x: x)], dict[str, str]]).validate_python(['a'])
except ValidationError as e:
    print(e)
