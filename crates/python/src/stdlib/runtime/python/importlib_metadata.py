"""The versions of Pydantic's own packages."""

from importlib import import_module

from _interpreter import module_exists, refuse_others, unsupported

__getattr__ = refuse_others(__name__)


class PackageNotFoundError(ModuleNotFoundError):
    def __str__(self) -> str:
        return f"No package metadata was found for {self.args[0]}"


def version(distribution_name: str) -> str:
    module = distribution_name.lower().replace("-", "_")
    if not module_exists(module):
        raise PackageNotFoundError(distribution_name)
    if module not in ("pydantic", "pydantic_core"):
        raise unsupported(f"the version of `{distribution_name}`")
    return str(import_module(module).__version__)
