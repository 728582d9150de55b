//! The built-in exception classes.

use super::{group, members};
use crate::ClassDef;

const fn builtin(name: &'static str, bases: &'static [&'static ClassDef]) -> ClassDef {
    ClassDef::new("builtins", name).bases(bases).with_dict()
}

const fn ours(name: &'static str) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&BASE_EXCEPTION];
    ClassDef::new("modelpad", name).bases(&BASES)
}

/// Raised for what real Python does and modelpad does not.
pub static UNSUPPORTED: ClassDef = ours("Unsupported");
/// Raised when a run passes one of its [`Limits`](crate::run::Limits).
pub static LIMIT_EXCEEDED: ClassDef = ours("LimitExceeded");
/// Raised when a run is stopped from outside.
pub static CANCELLED: ClassDef = ours("Cancelled");

/// `BaseException`.
pub static BASE_EXCEPTION: ClassDef = builtin("BaseException", &[]).members(members::BASE);
/// `BaseExceptionGroup`.
pub static BASE_EXCEPTION_GROUP: ClassDef =
    builtin("BaseExceptionGroup", &[&BASE_EXCEPTION]).members(group::MEMBERS);
/// `GeneratorExit`.
pub static GENERATOR_EXIT: ClassDef = builtin("GeneratorExit", &[&BASE_EXCEPTION]);
/// `KeyboardInterrupt`.
pub static KEYBOARD_INTERRUPT: ClassDef = builtin("KeyboardInterrupt", &[&BASE_EXCEPTION]);
/// `SystemExit`.
pub static SYSTEM_EXIT: ClassDef =
    builtin("SystemExit", &[&BASE_EXCEPTION]).members(members::SYSTEM_EXIT);
/// `Exception`.
pub static EXCEPTION: ClassDef = builtin("Exception", &[&BASE_EXCEPTION]);
/// `ExceptionGroup`.
pub static EXCEPTION_GROUP: ClassDef =
    builtin("ExceptionGroup", &[&BASE_EXCEPTION_GROUP, &EXCEPTION]);
/// `ArithmeticError`.
pub static ARITHMETIC_ERROR: ClassDef = builtin("ArithmeticError", &[&EXCEPTION]);
/// `FloatingPointError`.
pub static FLOATING_POINT_ERROR: ClassDef = builtin("FloatingPointError", &[&ARITHMETIC_ERROR]);
/// `OverflowError`.
pub static OVERFLOW_ERROR: ClassDef = builtin("OverflowError", &[&ARITHMETIC_ERROR]);
/// `ZeroDivisionError`.
pub static ZERO_DIVISION_ERROR: ClassDef = builtin("ZeroDivisionError", &[&ARITHMETIC_ERROR]);
/// `AssertionError`.
pub static ASSERTION_ERROR: ClassDef = builtin("AssertionError", &[&EXCEPTION]);
/// `AttributeError`.
pub static ATTRIBUTE_ERROR: ClassDef =
    builtin("AttributeError", &[&EXCEPTION]).members(members::ATTRIBUTE);
/// `BufferError`.
pub static BUFFER_ERROR: ClassDef = builtin("BufferError", &[&EXCEPTION]);
/// `EOFError`.
pub static EOF_ERROR: ClassDef = builtin("EOFError", &[&EXCEPTION]);
/// `ImportError`.
pub static IMPORT_ERROR: ClassDef = builtin("ImportError", &[&EXCEPTION]).members(members::IMPORT);
/// `ModuleNotFoundError`.
pub static MODULE_NOT_FOUND_ERROR: ClassDef = builtin("ModuleNotFoundError", &[&IMPORT_ERROR]);
/// `LookupError`.
pub static LOOKUP_ERROR: ClassDef = builtin("LookupError", &[&EXCEPTION]);
/// `IndexError`.
pub static INDEX_ERROR: ClassDef = builtin("IndexError", &[&LOOKUP_ERROR]);
/// `KeyError`.
pub static KEY_ERROR: ClassDef = builtin("KeyError", &[&LOOKUP_ERROR]).members(members::KEY);
/// `MemoryError`.
pub static MEMORY_ERROR: ClassDef = builtin("MemoryError", &[&EXCEPTION]);
/// `NameError`.
pub static NAME_ERROR: ClassDef = builtin("NameError", &[&EXCEPTION]).members(members::NAME);
/// `UnboundLocalError`.
pub static UNBOUND_LOCAL_ERROR: ClassDef = builtin("UnboundLocalError", &[&NAME_ERROR]);
/// `OSError`.
pub static OS_ERROR: ClassDef = builtin("OSError", &[&EXCEPTION]).members(members::OS);
/// `ConnectionError`.
pub static CONNECTION_ERROR: ClassDef = builtin("ConnectionError", &[&OS_ERROR]);
/// `BrokenPipeError`.
pub static BROKEN_PIPE_ERROR: ClassDef = builtin("BrokenPipeError", &[&CONNECTION_ERROR]);
/// `ConnectionRefusedError`.
pub static CONNECTION_REFUSED_ERROR: ClassDef =
    builtin("ConnectionRefusedError", &[&CONNECTION_ERROR]);
/// `ConnectionResetError`.
pub static CONNECTION_RESET_ERROR: ClassDef = builtin("ConnectionResetError", &[&CONNECTION_ERROR]);
/// `FileExistsError`.
pub static FILE_EXISTS_ERROR: ClassDef = builtin("FileExistsError", &[&OS_ERROR]);
/// `FileNotFoundError`.
pub static FILE_NOT_FOUND_ERROR: ClassDef = builtin("FileNotFoundError", &[&OS_ERROR]);
/// `IsADirectoryError`.
pub static IS_A_DIRECTORY_ERROR: ClassDef = builtin("IsADirectoryError", &[&OS_ERROR]);
/// `NotADirectoryError`.
pub static NOT_A_DIRECTORY_ERROR: ClassDef = builtin("NotADirectoryError", &[&OS_ERROR]);
/// `PermissionError`.
pub static PERMISSION_ERROR: ClassDef = builtin("PermissionError", &[&OS_ERROR]);
/// `TimeoutError`.
pub static TIMEOUT_ERROR: ClassDef = builtin("TimeoutError", &[&OS_ERROR]);
/// `ReferenceError`.
pub static REFERENCE_ERROR: ClassDef = builtin("ReferenceError", &[&EXCEPTION]);
/// `RuntimeError`.
pub static RUNTIME_ERROR: ClassDef = builtin("RuntimeError", &[&EXCEPTION]);
/// `NotImplementedError`.
pub static NOT_IMPLEMENTED_ERROR: ClassDef = builtin("NotImplementedError", &[&RUNTIME_ERROR]);
/// `RecursionError`.
pub static RECURSION_ERROR: ClassDef = builtin("RecursionError", &[&RUNTIME_ERROR]);
/// `StopAsyncIteration`.
pub static STOP_ASYNC_ITERATION: ClassDef = builtin("StopAsyncIteration", &[&EXCEPTION]);
/// `StopIteration`.
pub static STOP_ITERATION: ClassDef =
    builtin("StopIteration", &[&EXCEPTION]).members(members::STOP_ITERATION);
/// `SyntaxError`.
pub static SYNTAX_ERROR: ClassDef = builtin("SyntaxError", &[&EXCEPTION]).members(members::SYNTAX);
/// `IndentationError`.
pub static INDENTATION_ERROR: ClassDef = builtin("IndentationError", &[&SYNTAX_ERROR]);
/// `TabError`.
pub static TAB_ERROR: ClassDef = builtin("TabError", &[&INDENTATION_ERROR]);
/// `SystemError`.
pub static SYSTEM_ERROR: ClassDef = builtin("SystemError", &[&EXCEPTION]);
/// `TypeError`.
pub static TYPE_ERROR: ClassDef = builtin("TypeError", &[&EXCEPTION]);
/// `ValueError`.
pub static VALUE_ERROR: ClassDef = builtin("ValueError", &[&EXCEPTION]);
/// `UnicodeError`.
pub static UNICODE_ERROR: ClassDef = builtin("UnicodeError", &[&VALUE_ERROR]);
/// `UnicodeDecodeError`.
pub static UNICODE_DECODE_ERROR: ClassDef =
    builtin("UnicodeDecodeError", &[&UNICODE_ERROR]).members(members::UNICODE);
/// `UnicodeEncodeError`.
pub static UNICODE_ENCODE_ERROR: ClassDef =
    builtin("UnicodeEncodeError", &[&UNICODE_ERROR]).members(members::UNICODE);
/// `Warning`.
pub static WARNING: ClassDef = builtin("Warning", &[&EXCEPTION]);
/// `BytesWarning`.
pub static BYTES_WARNING: ClassDef = builtin("BytesWarning", &[&WARNING]);
/// `DeprecationWarning`.
pub static DEPRECATION_WARNING: ClassDef = builtin("DeprecationWarning", &[&WARNING]);
/// `EncodingWarning`.
pub static ENCODING_WARNING: ClassDef = builtin("EncodingWarning", &[&WARNING]);
/// `FutureWarning`.
pub static FUTURE_WARNING: ClassDef = builtin("FutureWarning", &[&WARNING]);
/// `ImportWarning`.
pub static IMPORT_WARNING: ClassDef = builtin("ImportWarning", &[&WARNING]);
/// `PendingDeprecationWarning`.
pub static PENDING_DEPRECATION_WARNING: ClassDef =
    builtin("PendingDeprecationWarning", &[&WARNING]);
/// `ResourceWarning`.
pub static RESOURCE_WARNING: ClassDef = builtin("ResourceWarning", &[&WARNING]);
/// `RuntimeWarning`.
pub static RUNTIME_WARNING: ClassDef = builtin("RuntimeWarning", &[&WARNING]);
/// `SyntaxWarning`.
pub static SYNTAX_WARNING: ClassDef = builtin("SyntaxWarning", &[&WARNING]);
/// `UnicodeWarning`.
pub static UNICODE_WARNING: ClassDef = builtin("UnicodeWarning", &[&WARNING]);
/// `UserWarning`.
pub static USER_WARNING: ClassDef = builtin("UserWarning", &[&WARNING]);

/// The exception classes of the `builtins` module.
pub static BUILTIN_EXCEPTIONS: &[&ClassDef] = &[
    &BASE_EXCEPTION,
    &BASE_EXCEPTION_GROUP,
    &GENERATOR_EXIT,
    &KEYBOARD_INTERRUPT,
    &SYSTEM_EXIT,
    &EXCEPTION,
    &EXCEPTION_GROUP,
    &ARITHMETIC_ERROR,
    &FLOATING_POINT_ERROR,
    &OVERFLOW_ERROR,
    &ZERO_DIVISION_ERROR,
    &ASSERTION_ERROR,
    &ATTRIBUTE_ERROR,
    &BUFFER_ERROR,
    &EOF_ERROR,
    &IMPORT_ERROR,
    &MODULE_NOT_FOUND_ERROR,
    &LOOKUP_ERROR,
    &INDEX_ERROR,
    &KEY_ERROR,
    &MEMORY_ERROR,
    &NAME_ERROR,
    &UNBOUND_LOCAL_ERROR,
    &OS_ERROR,
    &CONNECTION_ERROR,
    &BROKEN_PIPE_ERROR,
    &CONNECTION_REFUSED_ERROR,
    &CONNECTION_RESET_ERROR,
    &FILE_EXISTS_ERROR,
    &FILE_NOT_FOUND_ERROR,
    &IS_A_DIRECTORY_ERROR,
    &NOT_A_DIRECTORY_ERROR,
    &PERMISSION_ERROR,
    &TIMEOUT_ERROR,
    &REFERENCE_ERROR,
    &RUNTIME_ERROR,
    &NOT_IMPLEMENTED_ERROR,
    &RECURSION_ERROR,
    &STOP_ASYNC_ITERATION,
    &STOP_ITERATION,
    &SYNTAX_ERROR,
    &INDENTATION_ERROR,
    &TAB_ERROR,
    &SYSTEM_ERROR,
    &TYPE_ERROR,
    &VALUE_ERROR,
    &UNICODE_ERROR,
    &UNICODE_DECODE_ERROR,
    &UNICODE_ENCODE_ERROR,
    &WARNING,
    &BYTES_WARNING,
    &DEPRECATION_WARNING,
    &ENCODING_WARNING,
    &FUTURE_WARNING,
    &IMPORT_WARNING,
    &PENDING_DEPRECATION_WARNING,
    &RESOURCE_WARNING,
    &RUNTIME_WARNING,
    &SYNTAX_WARNING,
    &UNICODE_WARNING,
    &USER_WARNING,
];
