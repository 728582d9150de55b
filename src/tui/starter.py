from pydantic import BaseModel, ConfigDict, Field

class Oven(BaseModel):
    model_config = ConfigDict(validate_assignment=True)
    degrees: int = Field(le=300)
    fan: bool = False

oven = Oven(degrees='180')
oven.fan = 'yes'
oven.degrees = 'hot'
