"""Escaping text for HTML."""


def escape(s: str, quote: bool = True) -> str:
    entities = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
    if quote:
        entities |= {'"': "&quot;", "'": "&#x27;"}
    return s.translate(str.maketrans(entities))
