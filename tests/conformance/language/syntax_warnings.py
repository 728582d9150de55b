# Code that compiles with a SyntaxWarning.
import warnings

for source in [
    r"pattern = '\d+\.'",
    r"pattern = r'\d' '\n\x41\N{EN DASH}' '\w'",
    r"data = b'\u'",
    r"text = f'{1}\s' rf'\s'",
    'def f():\n    """Docs.\n    \\q"""',
    'x = 1\nx is 1',
    "x = 1\nx is not 'a'",
    'x = 1\nx is None is not True',
    "assert (0, 'never')",
]:
    with warnings.catch_warnings(record=True, action='always') as caught:
        exec(source)
    print([(w.category.__name__, str(w.message)) for w in caught])
