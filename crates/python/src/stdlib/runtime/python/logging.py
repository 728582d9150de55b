"""Loggers, handlers and formatters that write to streams."""

from __future__ import annotations

import sys
from collections.abc import Callable, Mapping
from typing import Any

from _interpreter import format_exception, refuse_others, unsupported

__getattr__ = refuse_others(__name__)

NOTSET, DEBUG, INFO, WARNING, ERROR, CRITICAL = range(0, 60, 10)
WARN, FATAL = WARNING, CRITICAL
BASIC_FORMAT = "%(levelname)s:%(name)s:%(message)s"

_STANDARD_NAMES = ["NOTSET", "DEBUG", "INFO", "WARNING", "ERROR", "CRITICAL"]
_names = {10 * rank: name for rank, name in enumerate(_STANDARD_NAMES)}
_levels = {name: level for level, name in _names.items()} | {
    "WARN": WARN,
    "FATAL": FATAL,
}
_disabled_up_to = NOTSET


def addLevelName(level: int, levelName: str) -> None:
    _names[level], _levels[levelName] = levelName, level


def getLevelName(level: Any) -> Any:
    return _names.get(level, _levels.get(level, f"Level {level}"))


def getLevelNamesMapping() -> dict[str, int]:
    return dict(_levels)


def disable(level: int = CRITICAL) -> None:
    global _disabled_up_to
    _disabled_up_to = level


def _number_of(level: int | str) -> int:
    if isinstance(level, int):
        return level
    if level not in _levels:
        raise ValueError(f"Unknown level: {level!r}")
    return _levels[level]


class LogRecord:
    def __init__(
        self,
        name: str,
        level: int,
        pathname: str,
        lineno: int,
        msg: object,
        args: Any,
        exc_info: Any,
        func: str | None = None,
    ) -> None:
        import time

        by_name = args and len(args) == 1 and isinstance(args[0], Mapping) and args[0]
        self.name, self.msg, self.args = name, msg, by_name or args
        self.levelno, self.levelname = level, getLevelName(level)
        self.pathname, self.lineno, self.funcName = pathname, lineno, func
        self.filename = pathname.rpartition("/")[2]
        self.module = self.filename.removesuffix(".py")
        self.exc_info = exc_info
        self.created = time.time()
        self.msecs = self.created % 1 * 1000 // 1
        self.threadName, self.processName = "MainThread", "MainProcess"

    def getMessage(self) -> str:
        return str(self.msg) % self.args if self.args else str(self.msg)

    def __repr__(self) -> str:
        place = f"{self.pathname}, {self.lineno}"
        return f'<LogRecord: {self.name}, {self.levelno}, {place}, "{self.msg}">'


class Formatter:
    def __init__(
        self, fmt: str | None = None, datefmt: str | None = None, style: str = "%"
    ) -> None:
        if style == "$":
            raise unsupported("the `$` style of `logging.Formatter`")
        if style not in ("%", "{"):
            raise ValueError("Style must be one of: %,{,$")
        self._fmt = fmt or ("%(message)s" if style == "%" else "{message}")
        self._style, self.datefmt = style, datefmt

    def formatTime(self, record: LogRecord, datefmt: str | None = None) -> str:
        from datetime import datetime

        moment = datetime.fromtimestamp(record.created)
        return moment.strftime(datefmt or f"%Y-%m-%d %H:%M:%S,{record.msecs:03.0f}")

    def formatException(self, ei: Any) -> str:
        return "NoneType: None" if ei[1] is None else format_exception(ei[1]).removesuffix("\n")

    def formatMessage(self, record: LogRecord) -> str:
        return self._fmt % vars(record) if self._style == "%" else self._fmt.format(**vars(record))

    def format(self, record: Any) -> str:
        record.message = record.getMessage()
        if "asctime" in self._fmt:
            record.asctime = self.formatTime(record, self.datefmt)
        text = self.formatMessage(record)
        if record.exc_info:
            return text.removesuffix("\n") + "\n" + self.formatException(record.exc_info)
        return text


class Filter:
    def __init__(self, name: str = "") -> None:
        self.name = name

    def filter(self, record: LogRecord) -> bool:
        return not self.name or f"{record.name}.".startswith(f"{self.name}.")


class Filterer:
    def __init__(self, level: int | str = NOTSET) -> None:
        self.filters: list[Any] = []
        self.level = _number_of(level)

    def setLevel(self, level: int | str) -> None:
        self.level = _number_of(level)

    def addFilter(self, filter: Any) -> None:
        self.filters.append(filter)

    def removeFilter(self, filter: Any) -> None:
        self.filters = [other for other in self.filters if other != filter]

    def filter(self, record: LogRecord) -> bool:
        return all(getattr(test, "filter", test)(record) for test in self.filters)


class Handler(Filterer):
    name: str | None = None
    formatter: Formatter | None = None

    def setFormatter(self, fmt: Formatter | None) -> None:
        self.formatter = fmt

    def format(self, record: LogRecord) -> str:
        return (self.formatter or Formatter()).format(record)

    def handle(self, record: LogRecord) -> None:
        if self.filter(record):
            self.emit(record)

    def emit(self, record: LogRecord) -> None:
        raise NotImplementedError("emit must be implemented by Handler subclasses")

    def flush(self) -> None:
        pass

    def close(self) -> None:
        pass

    def __repr__(self) -> str:
        return f"<{type(self).__name__} ({getLevelName(self.level)})>"


class NullHandler(Handler):
    def emit(self, record: LogRecord) -> None:
        pass


class StreamHandler(Handler):
    terminator = "\n"

    def __init__(self, stream: Any = None) -> None:
        super().__init__()
        self.stream = sys.stderr if stream is None else stream

    def emit(self, record: LogRecord) -> None:
        try:
            self.stream.write(self.format(record) + self.terminator)
        except Exception as error:
            sys.stderr.write("--- Logging error ---\n" + format_exception(error))


def _logging_at(level: int, **defaults: Any) -> Callable[..., None]:
    def method(self: Any, msg: object, *args: Any, **kwargs: Any) -> None:
        self.log(level, msg, *args, **(defaults | kwargs))

    return method


class _Levels:
    debug = _logging_at(DEBUG)
    info = _logging_at(INFO)
    warning = warn = _logging_at(WARNING)
    error = _logging_at(ERROR)
    exception = _logging_at(ERROR, exc_info=True)
    critical = fatal = _logging_at(CRITICAL)


class Logger(Filterer, _Levels):
    def __init__(self, name: str, level: int | str = NOTSET) -> None:
        super().__init__(level)
        self.name = name
        self.parent: Logger | None = None
        self.handlers: list[Handler] = []
        self.propagate, self.disabled = True, False

    def addHandler(self, hdlr: Handler) -> None:
        if hdlr not in self.handlers:
            self.handlers.append(hdlr)

    def removeHandler(self, hdlr: Handler) -> None:
        self.handlers = [other for other in self.handlers if other is not hdlr]

    def hasHandlers(self) -> bool:
        return bool(self._all_handlers())

    def _all_handlers(self) -> list[Handler]:
        return self.handlers + (
            self.parent._all_handlers() if self.parent and self.propagate else []
        )

    def getChild(self, suffix: str) -> Logger:
        return getLogger(suffix if self is root else f"{self.name}.{suffix}")

    def getEffectiveLevel(self) -> int:
        return self.level or (self.parent.getEffectiveLevel() if self.parent else NOTSET)

    def isEnabledFor(self, level: int) -> bool:
        return not self.disabled and _disabled_up_to < level >= self.getEffectiveLevel()

    def log(
        self,
        level: int,
        msg: object,
        *args: Any,
        exc_info: Any = None,
        extra: Mapping[str, Any] | None = None,
        stack_info: bool = False,
        stacklevel: int = 1,
    ) -> None:
        if stack_info:
            raise unsupported("`stack_info` in `logging`")
        if not self.isEnabledFor(level):
            return
        if isinstance(exc_info, BaseException):
            exc_info = (type(exc_info), exc_info, exc_info.__traceback__)
        elif exc_info and not isinstance(exc_info, tuple):
            exc_info = sys.exc_info()
        frame = _calling_frame(stacklevel)
        file, function = frame.f_code.co_filename, frame.f_code.co_name
        record = LogRecord(self.name, level, file, frame.f_lineno, msg, args, exc_info, function)
        for key, value in (extra or {}).items():
            if key in ("message", "asctime", *vars(record)):
                raise KeyError(f"Attempt to overwrite {key!r} in LogRecord")
            setattr(record, key, value)
        self.handle(record)

    def handle(self, record: LogRecord) -> None:
        if self.filter(record):
            for handler in self._all_handlers() or [_last_resort()]:
                if record.levelno >= handler.level:
                    handler.handle(record)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name} ({getLevelName(self.getEffectiveLevel())})>"

    def __reduce__(self) -> Any:
        return getLogger, (self.name,)


class RootLogger(Logger):
    pass


class LoggerAdapter(_Levels):
    def __init__(self, logger: Logger, extra: Any = None) -> None:
        self.logger, self.extra = logger, extra

    def process(self, msg: Any, kwargs: Any) -> Any:
        return msg, kwargs | {"extra": self.extra}

    def log(self, level: int, msg: object, *args: Any, **kwargs: Any) -> None:
        msg, kwargs = self.process(msg, kwargs)
        self.logger.log(level, msg, *args, **kwargs)


def _calling_frame(stacklevel: int) -> Any:
    frame = sys._getframe()
    while frame.f_back and stacklevel > 0:
        frame = frame.f_back
        stacklevel -= frame.f_globals is not globals()
    return frame


def _last_resort() -> Handler:
    handler = StreamHandler()
    handler.setLevel(WARNING)
    return handler


root = RootLogger("root", WARNING)
_loggers: dict[str, Logger] = {"": root, "root": root}


def getLogger(name: str | None = None) -> Logger:
    name = name or ""
    if name not in _loggers:
        _loggers[name] = Logger(name)
        _loggers[name].parent = getLogger(name.rpartition(".")[0])
    return _loggers[name]


def basicConfig(
    *,
    level: int | str | None = None,
    format: str | None = None,
    datefmt: str | None = None,
    style: str = "%",
    stream: Any = None,
    handlers: Any = None,
    force: bool = False,
    **others: Any,
) -> None:
    for option in others:
        raise unsupported(f"`{option}` in `logging.basicConfig`")
    if root.handlers and not force:
        return
    layout = format or (BASIC_FORMAT if style == "%" else "{levelname}:{name}:{message}")
    root.handlers = list(handlers or [StreamHandler(stream)])
    for handler in root.handlers:
        handler.formatter = handler.formatter or Formatter(layout, datefmt, style)
    if level is not None:
        root.setLevel(level)


def _on_root(name: str) -> Callable[..., None]:
    def function(*args: Any, **kwargs: Any) -> None:
        basicConfig()
        getattr(root, name)(*args, **kwargs)

    return function


debug, info, warning, error = map(_on_root, ["debug", "info", "warning", "error"])
exception, critical, log = map(_on_root, ["exception", "critical", "log"])
