# The version module and the public names.
import pydantic, pydantic.networks, pydantic.types, pydantic_core
from pydantic.version import VERSION, version_short
print(VERSION, version_short(), pydantic.__version__, pydantic_core.__version__, len(pydantic.__all__))
print([n for n in pydantic.__all__ if n not in dir(pydantic)])
print(pydantic.types.__all__[:3], pydantic.networks.__all__[:3])
