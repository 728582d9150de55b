"""The features that `from __future__ import` may name. The compiler acts on them."""


class _Feature:
    pass


nested_scopes = _Feature()
generators = _Feature()
division = _Feature()
absolute_import = _Feature()
with_statement = _Feature()
print_function = _Feature()
unicode_literals = _Feature()
generator_stop = _Feature()
annotations = _Feature()
