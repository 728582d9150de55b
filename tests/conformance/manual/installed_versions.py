# Versions read from package metadata.
from importlib.metadata import PackageNotFoundError, version
print(version('pydantic'), version('pydantic_core'))
try:
    version('no-such-package')
except PackageNotFoundError as e:
    print(e)
