# Status codes, HTML escaping and keyed hashes.
import hashlib
import hmac
import html
from http import HTTPMethod, HTTPStatus


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: [(status.value, status.name, status.phrase) for status in HTTPStatus])
show(lambda: (HTTPStatus(404), HTTPStatus.UNPROCESSABLE_ENTITY, str(HTTPStatus.OK), HTTPStatus.OK.is_success, list(HTTPMethod), HTTPMethod.GET == 'GET'))
show(lambda: HTTPStatus(299))
show(lambda: (html.escape('<a b="c">&\''), html.escape('"<', quote=False)))
show(lambda: (hmac.new(b'key', b'text', hashlib.sha256).hexdigest(), hmac.digest(b'k' * 200, b'', 'md5'), hmac.compare_digest(b'a', b'b')))
show(lambda: hmac.new('key', b'text', 'md5'))
show(lambda: hmac.new(b'key'))
