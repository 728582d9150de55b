//! An interpreter for the Python of model files, with its standard library.
//!
//! A [`Program`] is compiled once, and an [`Interpreter`] runs it whole or a statement at a time:
//!
//! ```
//! use modelpad_python::{Interpreter, Options, Program};
//!
//! let program = Program::compile("oven.py", "degrees = 90\ndegrees * 2")?;
//! let interpreter = Interpreter::new(Options::default());
//! let mut shown = Vec::new();
//! for statement in program.statements() {
//!     shown.push(interpreter.run_statement(&program, statement)?.repr()?);
//! }
//! assert_eq!(shown, ["None", "180"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The free functions, such as [`caller`] and [`import_module`], are for native code that a
//! running script has called. They act on the interpreter of the current thread.

mod builtins;
mod bytecode;
mod compiler;
mod eval;
mod import;
mod interpreter;
mod launcher;
mod objects;
mod program;
mod report;
mod runtime;
mod source;
pub mod stdlib;
mod syntax;
#[cfg(test)]
mod tests;
mod vm;

pub use eval::{check_expression, eval_in, exec_in};
pub use import::{ModuleLookup, import_module, loaded_module, stdlib_modules};
pub use interpreter::{Interpreter, Options, Output, STACK_SIZE, StandardStreams, Warning};
pub use launcher::run_from_arguments;
pub use objects::{
    CELL, CODE, COROUTINE, FRAME, FUNCTION, Function, GENERATOR, Parameter, ParameterKind,
    TRACEBACK, TracebackEntry, traceback_entries,
};
pub use program::{Program, Statement, StatementKind};
pub use report::{format_exception, format_exception_only, suggestion};
pub use source::{Location, Origin, Source, Span};
pub use stdlib::types;
pub use syntax::{SyntaxError, SyntaxErrorKind};
pub use vm::{
    ClassStatement, Frame, PreparedClass, call_stack, caller, class_statement, handled_exception,
    prepare_class, resolve_bases,
};
