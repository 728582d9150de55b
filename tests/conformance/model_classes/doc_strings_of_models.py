# Docstrings become descriptions, and are not inherited.
import inspect

from pydantic import BaseModel, Field, RootModel, create_model


class A(BaseModel):
    """
    First line.

        Indented.
    """


class B(A):
    pass


class R(RootModel[int]):
    """Root doc."""
    root: int = Field(description='field doc')


A.__doc__ += ' More.'
print(A.model_json_schema(), B.model_json_schema(), R.model_json_schema(), RootModel[int].model_json_schema(), sep='\n')
print(create_model('C', __doc__='Made.').model_json_schema(), B.__doc__, inspect.getdoc(B))
