//! Turns ruff's syntax tree into bytecode, in one pass.

mod bindings;
mod calls;
mod classes;
mod comprehensions;
mod constants;
mod control;
mod expressions;
mod functions;
mod lints;
mod patterns;
mod scopes;
mod statements;
mod strings;
mod type_params;
mod unit;
mod unparse;

use std::rc::Rc;

use modelpad_value::{Str, Value};
use ruff_python_ast::{Expr, Stmt};
use ruff_text_size::{Ranged, TextRange};

pub(crate) use self::lints::Lint;
use self::unit::{Unit, UnitKind};
use crate::bytecode::{Address, Code, CodeKind, Op};
use crate::program::{Program, Statement, StatementKind};
use crate::source::{Source, Span};
use crate::syntax::{self, SyntaxError};

type Compiled<T = ()> = Result<T, SyntaxError>;

/// What the `from __future__` imports at the top of a file say.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Future {
    /// Whether `from __future__ import annotations` is in force.
    postpones_annotations: bool,
    /// Where the imports end.
    pub end: u32,
}

impl Future {
    pub fn has_same_effect(self, other: Self) -> bool {
        self.postpones_annotations == other.postpones_annotations
    }
}

/// Compiles a file, each top-level statement to a code of its own. If `source` is only a later
/// part of a file, `earlier` is what the top of that file says.
pub(crate) fn compile_module(source: &Rc<Source>, earlier: Option<Future>) -> Compiled<Program> {
    with_enough_stack(source, || {
        let body = syntax::parse_module(source)?;
        let mut compiler = Compiler::new(source);
        match earlier {
            Some(future) => compiler.future = Future { end: 0, ..future },
            None => compiler.read_future_imports(&body)?,
        }
        let mut statements = Vec::with_capacity(body.len());
        for statement in &body {
            statements.push(compiler.top_level_statement(statement)?);
        }
        let (doc, Compiler { future, lints, .. }) = (strings::docstring(&body), compiler);
        Ok(Program::new(source.clone(), doc, future, statements, lints))
    })
}

/// Compiles the argument of `eval`.
pub(crate) fn compile_expression(source: &Rc<Source>) -> Compiled<Rc<Code>> {
    with_enough_stack(source, || {
        let expression = syntax::parse_expression(source)?;
        let mut compiler = Compiler::new(source);
        compiler.expression(&expression)?;
        compiler.emit(Op::Return);
        Ok(Rc::new(compiler.unit.code))
    })
}

/// Compiling recurses once for each level of the tree, and `eval` can be called at any depth.
fn with_enough_stack<T>(source: &Source, compile: impl FnOnce() -> T) -> T {
    const BYTES_PER_LEVEL: usize = if cfg!(debug_assertions) {
        6 << 10
    } else {
        2 << 10
    };
    let needed = source.text().len().min(syntax::MAX_DEPTH) * BYTES_PER_LEVEL;
    stacker::maybe_grow(needed, needed * 2, compile)
}

const FUTURE_FEATURES: &[&str] = &[
    "nested_scopes",
    "generators",
    "division",
    "absolute_import",
    "with_statement",
    "print_function",
    "unicode_literals",
    "generator_stop",
    "annotations",
];

struct Compiler {
    source: Rc<Source>,
    /// The body being compiled.
    unit: Unit,
    /// The bodies around it, outermost first.
    enclosing: Vec<Unit>,
    /// The source that new instructions are credited to.
    span: Span,
    future: Future,
    lints: Vec<Lint>,
}

impl Compiler {
    fn new(source: &Rc<Source>) -> Self {
        let span = source.span();
        let code = Code::module(source, span);
        Self {
            source: source.clone(),
            unit: Unit::new(UnitKind::Module, code, None),
            enclosing: Vec::new(),
            span,
            future: Future::default(),
            lints: Vec::new(),
        }
    }

    fn read_future_imports(&mut self, body: &[Stmt]) -> Compiled {
        let has_docstring = body.first().and_then(strings::bare_string).is_some();
        for statement in &body[usize::from(has_docstring)..] {
            let Stmt::ImportFrom(import) = statement else {
                break;
            };
            if import.module.as_deref() != Some("__future__") {
                break;
            }
            for alias in &import.names {
                match alias.name.as_str() {
                    "annotations" => self.future.postpones_annotations = true,
                    "braces" => return self.error("not a chance", alias),
                    name if FUTURE_FEATURES.contains(&name) => {}
                    name => {
                        return self.error(format!("future feature {name} is not defined"), alias);
                    }
                }
            }
            self.future.end = import.end().into();
        }
        Ok(())
    }

    fn top_level_statement(&mut self, statement: &Stmt) -> Compiled<Statement> {
        let span = statement.range().into();
        self.span = span;
        self.unit.code.span = span;
        if let Stmt::Expr(bare) = statement {
            self.expression(&bare.value)?;
        } else {
            self.statement(statement)?;
            self.emit(Op::LoadNone);
        }
        self.emit(Op::Return);
        let kind = match statement {
            Stmt::Expr(bare) if matches!(*bare.value, Expr::StringLiteral(_)) => {
                StatementKind::String
            }
            Stmt::Expr(_) => StatementKind::Expression,
            Stmt::Assign(_) | Stmt::AugAssign(_) | Stmt::AnnAssign(_) => StatementKind::Assignment,
            Stmt::Import(_) | Stmt::ImportFrom(_) => StatementKind::Import,
            Stmt::ClassDef(_) => StatementKind::Class,
            Stmt::FunctionDef(_) => StatementKind::Function,
            _ => StatementKind::Other,
        };
        let next = Code::module(&self.source, span);
        let code = Rc::new(std::mem::replace(&mut self.unit.code, next));
        Ok(Statement { kind, span, code })
    }

    fn error<T>(&self, message: impl Into<String>, node: impl Ranged) -> Compiled<T> {
        Err(SyntaxError::new(&self.source, message, node.range()))
    }

    /// Credits the instructions that follow to `node`.
    fn at(&mut self, node: impl Ranged) -> &mut Self {
        self.span = node.range().into();
        self
    }

    fn here(&self) -> Address {
        self.unit.code.ops.len() as Address
    }

    fn emit(&mut self, op: Op) {
        self.unit.code.ops.push(op);
        self.unit.code.spans.push(self.span);
    }

    /// Emits a jump whose target [`Self::land`] fills in later.
    fn jump(&mut self, make: fn(Address) -> Op) -> Jump {
        let from = self.here();
        self.emit(make(Address::MAX));
        Jump { from, make }
    }

    /// Points `jump` at the next instruction.
    fn land(&mut self, jump: Jump) {
        self.unit.code.ops[jump.from as usize] = (jump.make)(self.here());
    }

    fn land_all(&mut self, jumps: impl IntoIterator<Item = Jump>) {
        for jump in jumps {
            self.land(jump);
        }
    }

    fn constant(&mut self, value: impl Into<Value>) {
        let index = self.unit.code.constants.len() as u32;
        self.unit.code.constants.push(value.into());
        self.emit(Op::LoadConstant(index));
    }

    fn emit_named(&mut self, make: fn(u32) -> Op, name: Str) {
        let index = self.unit.code.names.len() as u32;
        self.unit.code.names.push(name);
        self.emit(make(index));
    }

    /// The name as it is stored: `__x` within class `C` is `_C__x`.
    fn mangle(&self, name: &str) -> Str {
        if name.starts_with("__")
            && !name.ends_with("__")
            && let Some(class) = &self.unit.class_name
            && !class.trim_start_matches('_').is_empty()
        {
            let mangled = format!("_{}{name}", class.trim_start_matches('_'));
            return Str::shared(&mangled);
        }
        Str::shared(name)
    }

    /// Starts compiling a body nested in the current one.
    fn enter(&mut self, kind: UnitKind, name: &str, range: TextRange) {
        let name = Str::shared(name);
        let qualname = self.unit.qualname_of(&name);
        let (code_kind, class_name) = match kind {
            UnitKind::Class => (CodeKind::Class, Some(name.clone())),
            _ => (CodeKind::Function, self.unit.class_name.clone()),
        };
        let code = Code::new(code_kind, name, qualname, self.source.clone(), range.into());
        let outer = std::mem::replace(&mut self.unit, Unit::new(kind, code, class_name));
        self.enclosing.push(outer);
    }

    /// Ends the nested body, and gives its index among the children of the one around it.
    fn leave(&mut self) -> u32 {
        let outer = self.enclosing.pop().expect("`leave` follows `enter`");
        let inner = std::mem::replace(&mut self.unit, outer);
        self.unit.code.children.push(Rc::new(inner.code));
        self.unit.code.children.len() as u32 - 1
    }
}

/// A forward jump that has no target yet.
#[must_use]
struct Jump {
    from: Address,
    make: fn(Address) -> Op,
}
