# A model's hook may call the deprecated one on BaseModel.
import contextlib
import warnings

from pydantic import BaseModel


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


with shown_warnings():

    class M(BaseModel):
        n: int

        @classmethod
        def __get_pydantic_core_schema__(cls, source, handler):
            schema = super().__get_pydantic_core_schema__(source, handler)
            schema = handler.resolve_ref_schema(schema)
            schema.setdefault("metadata", {})["mine"] = cls.__name__
            return schema

        @classmethod
        def __get_pydantic_json_schema__(cls, schema, handler):
            made = handler.resolve_ref_schema(super().__get_pydantic_json_schema__(schema, handler))
            made["x"] = 1
            return made

    class Sub(M):
        m: M


print(Sub(n=1, m={"n": "2"}), Sub.__pydantic_core_schema__["metadata"]["mine"], Sub.model_json_schema())
