//! Code objects: a function's `__code__`, and what `compile` gives.

use std::rc::Rc;

use modelpad_value::{Class, ClassDef, Dict, Member, Object, Result, Value, unsupported};

use crate::bytecode::{Code, CodeKind, SlotKind};
use crate::program::Program;
use crate::vm;

pub(crate) enum CodeObject {
    /// A function body, or an expression.
    Single(Rc<Code>),
    /// A file, with an empty code that stands for all its statements.
    Statements(Program, Rc<Code>),
}

impl CodeObject {
    pub fn of_program(program: Program) -> Self {
        let code = Code::module(program.source(), program.source().span());
        Self::Statements(program, Rc::new(code))
    }

    fn code(&self) -> &Rc<Code> {
        match self {
            Self::Single(code) | Self::Statements(_, code) => code,
        }
    }

    /// Runs the code as `eval` and `exec` do.
    pub fn run(&self, globals: &Dict, locals: Option<&Value>) -> Result<Value> {
        match self {
            Self::Statements(program, _) => {
                vm::run_program(program, globals, locals).map(|()| Value::None)
            }
            Self::Single(code) if code.kind == CodeKind::Module => {
                vm::run_code(code, globals, locals)
            }
            Self::Single(_) => Err(unsupported("running a function's code object")),
        }
    }
}

impl Object for CodeObject {
    fn class(&self) -> Class {
        CODE.class()
    }
}

/// `types.CodeType`.
pub static CODE: ClassDef = ClassDef::new("builtins", "code").sealed().members(&[
    Member::getter("co_name", |this| Ok(code(this)?.name.clone().into())),
    Member::getter("co_qualname", |this| {
        Ok(code(this)?.qualname.clone().into())
    }),
    Member::getter("co_filename", |this| Ok(code(this)?.source.name().into())),
    Member::getter("co_firstlineno", |this| Ok(code(this)?.first_line().into())),
    Member::getter("co_argcount", |this| {
        Ok(code(this)?.arity.positional.into())
    }),
    Member::getter("co_posonlyargcount", |this| {
        Ok(code(this)?.arity.positional_only.into())
    }),
    Member::getter("co_kwonlyargcount", |this| {
        Ok(code(this)?.arity.keyword_only.into())
    }),
    Member::getter("co_varnames", |this| slot_names(this, SlotKind::Local)),
    Member::getter("co_freevars", |this| slot_names(this, SlotKind::Free)),
    Member::getter("co_nlocals", |this| {
        Ok(slot_names(this, SlotKind::Local)?.length()?.into())
    }),
    Member::getter("co_flags", |this| Ok(flags(code(this)?).into())),
    Member::getter("co_code", |_| {
        Err(unsupported("CPython's bytecode (`co_code`)"))
    }),
    Member::getter("co_consts", |_| {
        Err(unsupported("CPython's bytecode (`co_consts`)"))
    }),
    Member::getter("co_names", |_| {
        Err(unsupported("CPython's bytecode (`co_names`)"))
    }),
    Member::unary("__eq__", |this, other| {
        match other.downcast::<CodeObject>() {
            Some(other) => Ok(is_same(code(this)?, other.code()).into()),
            None => Ok(Value::NotImplemented),
        }
    }),
    Member::nullary("__hash__", |this| Ok(code(this)?.first_line().into())),
    Member::nullary("__repr__", |this| {
        let code = code(this)?;
        let (name, file, line) = (&code.name, code.source.name(), code.first_line());
        Ok(format!(
            "<code object {name} at {:#x}, file \"{file}\", line {line}>",
            this.id()
        )
        .into())
    }),
]);

fn code(this: &Value) -> Result<&Rc<Code>> {
    Ok(this.expect::<CodeObject>()?.code())
}

/// To a script, the top-level statements of a file are one code object.
fn is_same(left: &Rc<Code>, right: &Rc<Code>) -> bool {
    let are_top_level = left.kind == CodeKind::Module && right.kind == CodeKind::Module;
    Rc::ptr_eq(left, right) || (are_top_level && Rc::ptr_eq(&left.source, &right.source))
}

fn slot_names(this: &Value, kind: SlotKind) -> Result<Value> {
    let slots = code(this)?.slots.iter().filter(|slot| slot.kind == kind);
    Ok(Value::tuple(slots.map(|slot| &slot.name)))
}

/// The `CO_*` bits of the `inspect` module.
fn flags(code: &Code) -> u32 {
    let is_function = !matches!(code.kind, CodeKind::Module | CodeKind::Class);
    let bits = [
        (0x3, is_function),
        (0x4, code.arity.var_positional),
        (0x8, code.arity.var_keyword),
        (0x10, is_function && code.qualname.contains("<locals>")),
        (0x20, code.kind == CodeKind::Generator),
        (0x80, code.kind == CodeKind::Coroutine),
        (0x200, code.kind == CodeKind::AsyncGenerator),
    ];
    bits.into_iter()
        .filter_map(|(bit, is_set)| is_set.then_some(bit))
        .sum()
}
