# to_camel, to_pascal and to_snake on awkward names.
from pydantic.alias_generators import to_camel, to_pascal, to_snake


for name in ('a_b', 'aB', 'AB', 'http_2_url', 'x1y', '_lead', '__two_x', 'trail_', 'a__b', 'HTTPResponse', 'kebab-case',
             'v2Beta3', 'ALL_CAPS', 'camel2Snake', 'snake_2_camel', 'é_ñ', ''):
    print(repr(name), repr(to_camel(name)), repr(to_pascal(name)), repr(to_snake(name)))
