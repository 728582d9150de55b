# Changing BaseModel.model_config affects later models.
from pydantic import BaseModel, create_model


BaseModel.model_config['str_to_upper'] = True


class Later(BaseModel):
    a: str


print(Later(a='x'), Later.model_config)
BaseModel.model_config.clear()
BaseModel.describe = lambda self: f'<{self}>'
print(create_model('M', a=(str, 'x'))().describe())
