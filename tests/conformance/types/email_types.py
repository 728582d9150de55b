# Email addresses are normalized, or refused for the reason that email-validator gives.
import email_validator
from pydantic import EmailStr, NameEmail, TypeAdapter, ValidationError, validate_email


def attempt(annotation, *inputs, **options):
    adapter = TypeAdapter(annotation)
    for value in inputs:
        try:
            result = adapter.validate_python(value, **options)
            print(repr(result), repr(adapter.dump_python(result)), adapter.dump_json(result))
        except ValidationError as error:
            print(error.title, error.errors(include_url=False))


def outline(schema):
    if isinstance(schema, dict):
        return {key: outline(value) for key, value in schema.items() if key not in ('metadata', 'ref', 'schema_ref')}
    if isinstance(schema, (list, tuple)):
        return [outline(item) for item in schema]
    return schema.__name__ if callable(schema) else schema


def describe(*annotations):
    for adapter in map(TypeAdapter, annotations):
        print(outline(adapter.core_schema))
        print(adapter.json_schema(), adapter.json_schema(mode='serialization'))


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


GOOD = ['a.b+c@Example.COM', ' a@b.co ', 'INFO@b.co', 'é@BÜCHER.example', 'a@xn--bcher-kva.example', 'a@ｂ。co', 'e\u0301@b.co', 'a@faß.de']
NAMED = ['Ann Lee <a@b.co>', '"Lee, Ann" < a@b.co >', '<a@b.co>', 'A. Lee<a@b.co>', 'Lee, Ann <a@b.co>', 'Ann <a@b.co', 'Ann <a@b.co> x', '"a@b" <a@b.co>']
BAD_LOCAL = ['', 'ab', 'a＠b.co', '@b.co', '.a@b.co', 'a.@b.co', 'a..b@b.co', 'a b(@b.co', '"a b"@b.co', '"a"b@b.co', 'a\\\x00@b.co', '\u0301a\u200b@b.co', 'a\n@b.co']
BAD_DOMAIN = ['a@', 'a@b', 'a@b.', 'a@.b', 'a@b..co', 'a@-b.co', 'a@b-.co', 'a@b.co-', 'a@b@c.co', 'a@b_c d.co', 'a@b.123', 'a@b.test', 'a@localhost', 'a@ab--c.co']
RARE_DOMAIN = ['a@☃.net', 'a@⒈com', 'a@xn--0.co', 'a@b\u200b.co', 'a@[1.2.3.4]', 'a@[1.2.3]', 'a@[IPv6:::1]', 'a@[IPv6:x]', 'a@[x]', 'a@[x:y]']
LONG = ['a' * 250 + '@b.co', 'é' * 130 + '@b.co', 'a@' + 'b' * 64 + '.co', 'a@' + 'b.' * 130 + 'co', 'a' * 2050]
for text in GOOD + NAMED + BAD_LOCAL + BAD_DOMAIN + RARE_DOMAIN + LONG:
    show(lambda: validate_email(text))

attempt(EmailStr, 'Ann <a@B.co>', b'a@b.co', 'nope', 5)
attempt(NameEmail, 'Ann <a@b.co>', 'a@b.co', NameEmail('x@y', 'z'), 'nope', 5)
describe(EmailStr, NameEmail)
checked = email_validator.validate_email('Ann@Bücher.example', check_deliverability=False)
print(checked, checked.local_part, checked.domain, checked.ascii_email, checked.smtputf8)
show(lambda: email_validator.validate_email('ann@'))
print(NameEmail('a', 'b') == NameEmail('a', 'b'), NameEmail('a', 'b') == 'a <b>', TypeAdapter(NameEmail).validate_json('"a@b.co"').name)
