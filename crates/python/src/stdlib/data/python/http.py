"""HTTP's methods and status codes, as IANA registers them."""

from enum import IntEnum, StrEnum

__all__ = ["HTTPMethod", "HTTPStatus"]

# Runs of reason phrases, by the code of the first.
_RUNS = {
    100: "Continue, Switching Protocols, Processing, Early Hints",
    200: "OK, Created, Accepted, Non-Authoritative Information, No Content, Reset Content, "
    "Partial Content, Multi-Status, Already Reported",
    226: "IM Used",
    300: "Multiple Choices, Moved Permanently, Found, See Other, Not Modified, Use Proxy",
    307: "Temporary Redirect, Permanent Redirect",
    400: "Bad Request, Unauthorized, Payment Required, Forbidden, Not Found, Method Not Allowed, "
    "Not Acceptable, Proxy Authentication Required, Request Timeout, Conflict, Gone, "
    "Length Required, Precondition Failed, Content Too Large, URI Too Long, "
    "Unsupported Media Type, Range Not Satisfiable, Expectation Failed, I'm a Teapot",
    421: "Misdirected Request, Unprocessable Content, Locked, Failed Dependency, Too Early, "
    "Upgrade Required",
    428: "Precondition Required, Too Many Requests",
    431: "Request Header Fields Too Large",
    451: "Unavailable For Legal Reasons",
    500: "Internal Server Error, Not Implemented, Bad Gateway, Service Unavailable, "
    "Gateway Timeout, HTTP Version Not Supported, Variant Also Negotiates, Insufficient Storage, "
    "Loop Detected",
    510: "Not Extended, Network Authentication Required",
}
_OLDER_NAMES = {
    "REQUEST_ENTITY_TOO_LARGE": 413,
    "REQUEST_URI_TOO_LONG": 414,
    "REQUESTED_RANGE_NOT_SATISFIABLE": 416,
    "UNPROCESSABLE_ENTITY": 422,
}
_PHRASES = {
    code: phrase
    for first, run in _RUNS.items()
    for code, phrase in enumerate(run.split(", "), first)
}
_TO_NAME = str.maketrans(" -", "__", "'")


class _Status(IntEnum):
    phrase = property(lambda self: _PHRASES[self.value])
    is_informational = property(lambda self: self // 100 == 1)
    is_success = property(lambda self: self // 100 == 2)
    is_redirection = property(lambda self: self // 100 == 3)
    is_client_error = property(lambda self: self // 100 == 4)
    is_server_error = property(lambda self: self // 100 == 5)


class _Method(StrEnum):
    def __repr__(self) -> str:
        return f"<HTTPMethod.{self.name}>"


_CODES = {phrase.upper().translate(_TO_NAME): code for code, phrase in _PHRASES.items()}
_METHODS = "CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT TRACE".split()

HTTPStatus = _Status("HTTPStatus", _CODES | _OLDER_NAMES, module=__name__)
HTTPMethod = _Method("HTTPMethod", {name: name for name in _METHODS}, module=__name__)
