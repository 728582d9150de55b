# Aliases, defaults and exclusion as keys of a field's core schema.
import re

from pydantic import AliasChoices, AliasPath, BaseModel, Field


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class M(BaseModel):
    a: int = Field(alias="A", frozen=True, exclude=True)
    b: int = Field(1, validation_alias=AliasPath("x", 0), validate_default=True)
    c: list = Field(
        default_factory=list, validation_alias=AliasChoices("c", AliasPath("y", "z")), serialization_alias="C"
    )
    d: int = Field(
        default_factory=lambda data: 1,
        exclude_if=bool,
        title="D",
        examples=[1],
        deprecated=True,
        json_schema_extra={"k": 1},
    )
    e: None = None


fields = M.__pydantic_core_schema__["schema"]["fields"]
print(shape(fields), fields["d"]["metadata"])
