# Descriptions taken from attribute docstrings.
from pydantic import BaseModel, ConfigDict, Field
class M(BaseModel):
    model_config = ConfigDict(use_attribute_docstrings=True, json_schema_serialization_defaults_required=True)
    x: str
    """
    About x.
    """
    y: int = Field(1, description='wins')
    """About y."""
print(M.model_json_schema(mode='serialization'))
