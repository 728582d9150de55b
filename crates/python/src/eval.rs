//! Running strings of Python in given namespaces.

use std::rc::Rc;

use modelpad_value::exception::{INDENTATION_ERROR, SYNTAX_ERROR, TAB_ERROR};
use modelpad_value::{Dict, Exception, Result, Value, run};

use crate::bytecode::Code;
use crate::program::Program;
use crate::source::{Origin, Source};
use crate::syntax::{SyntaxError, SyntaxErrorKind};
use crate::{compiler, vm};

pub(crate) const DYNAMIC_NAME: &str = "<string>";

/// Compiling takes about this many bytes of memory for each byte of source.
const BYTES_TO_COMPILE_ONE: usize = 64;

/// `eval(source, globals, locals)`. The locals may be any mapping.
pub fn eval_in(source: &str, globals: &Dict, locals: Option<&Value>) -> Result<Value> {
    vm::run_code(&compile_expression(source, DYNAMIC_NAME)?, globals, locals)
}

/// `exec(source, globals, locals)`. The locals may be any mapping.
pub fn exec_in(source: &str, globals: &Dict, locals: Option<&Value>) -> Result<()> {
    vm::run_program(&compile_statements(source, DYNAMIC_NAME)?, globals, locals)
}

/// Raises `SyntaxError` unless `source` is an expression.
pub fn check_expression(source: &str) -> Result<()> {
    compile_expression(source, DYNAMIC_NAME).map(drop)
}

pub(crate) fn compile_expression(text: &str, name: &str) -> Result<Rc<Code>> {
    let source = dynamic_source(text.trim_start_matches([' ', '\t']), name)?;
    Ok(compiler::compile_expression(&source)?)
}

pub(crate) fn compile_statements(text: &str, name: &str) -> Result<Program> {
    Ok(Program::from_source(&dynamic_source(text, name)?)?)
}

pub(crate) fn dynamic_source(text: &str, name: &str) -> Result<Rc<Source>> {
    run::reserve(text.len(), BYTES_TO_COMPILE_ONE)?;
    Ok(Source::new(name, text, Origin::Dynamic))
}

impl From<SyntaxError> for Exception {
    fn from(error: SyntaxError) -> Self {
        let class = match error.kind {
            SyntaxErrorKind::Syntax => &SYNTAX_ERROR,
            SyntaxErrorKind::Indentation => &INDENTATION_ERROR,
            SyntaxErrorKind::Tab => &TAB_ERROR,
        };
        let (source, span) = (&error.location.source, error.location.span);
        let line = error.location.line();
        let details = Value::tuple::<Value>([
            source.name().into(),
            line.into(),
            (source.column_of(span.start) + 1).into(),
            source.line(line).map(|text| format!("{text}\n")).into(),
            source.line_of(span.end).into(),
            (source.column_of(span.end) + 1).into(),
        ]);
        let arguments = [error.message.into(), details];
        let made = Value::from(class).call(&arguments).ok();
        let made = made.as_ref().and_then(Exception::from_value);
        made.unwrap_or_else(|| Exception::new(class.class(), arguments))
    }
}
