# Names that moved or were removed.
import importlib, warnings
for path in ['pydantic:BaseSettings', 'pydantic:NoneStr', 'pydantic:ConstrainedInt', 'pydantic.utils:to_camel', 'pydantic.utils:deep_update',
        'pydantic.error_wrappers:ValidationError', 'pydantic.generics:GenericModel', 'pydantic.json:pydantic_encoder', 'pydantic.errors:MissingError',
        'pydantic.tools:parse_obj_as', 'pydantic:PyObject', 'pydantic.types:StrBytes', 'pydantic.networks:stricturl', 'pydantic:nothing']:
    module, name = path.split(':')
    with warnings.catch_warnings(record=True) as w:
        warnings.simplefilter('always')
        try:
            print(getattr(importlib.import_module(module), name).__name__)
        except Exception as e:
            print(type(e).__name__, e)
    print([str(x.message) for x in w])
