//! Functions defined in Python.

use std::rc::Rc;

use modelpad_value::builtins::BoundMethod;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Shared, Str, Tuple, Value, type_error,
    unsupported,
};

use super::generator::Generator;
use super::{Cell, CodeObject, arguments};
use crate::bytecode::{Code, CodeKind};
use crate::source::Location;
use crate::vm::{Activation, Frame};

/// A function made by `def` or `lambda`.
pub struct Function {
    pub(super) code: Rc<Code>,
    globals: Dict,
    closure: Box<[Cell]>,
    attributes: Shared<Attributes>,
}

/// What a script can change.
#[derive(Default)]
struct Attributes {
    name: Option<Str>,
    qualname: Option<Str>,
    module: Value,
    doc: Value,
    defaults: Option<Tuple>,
    keyword_defaults: Option<Dict>,
    annotations: Option<Dict>,
    type_params: Option<Tuple>,
    dict: Option<Dict>,
}

/// How a parameter takes its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ParameterKind {
    /// Before `/`.
    PositionalOnly,
    /// An ordinary parameter.
    PositionalOrKeyword,
    /// `*args`.
    VarPositional,
    /// After `*`.
    KeywordOnly,
    /// `**kwargs`.
    VarKeyword,
}

/// One parameter of a callable.
#[derive(Clone, Debug)]
pub struct Parameter {
    /// Its name.
    pub name: Str,
    /// How it takes its argument.
    pub kind: ParameterKind,
    /// Its default, if it has one.
    pub default: Option<Value>,
    /// Its annotation, if it has one.
    pub annotation: Option<Value>,
}

impl Function {
    /// The defaults, keyword defaults and annotations are each `None` when absent.
    pub(crate) fn new(
        code: Rc<Code>,
        globals: Dict,
        closure: Box<[Cell]>,
        [defaults, keyword_defaults, annotations]: [Value; 3],
    ) -> Self {
        let attributes = Shared::new(Attributes {
            module: globals.get_name("__name__").unwrap_or_default(),
            doc: code.doc.clone().into(),
            defaults: defaults.as_tuple().cloned(),
            keyword_defaults: keyword_defaults.as_dict().cloned(),
            annotations: annotations.as_dict().cloned(),
            ..Attributes::default()
        });
        Self {
            code,
            globals,
            closure,
            attributes,
        }
    }

    /// `__name__`.
    pub fn name(&self) -> Str {
        self.attributes
            .borrow()
            .name
            .as_ref()
            .unwrap_or(&self.code.name)
            .clone()
    }

    /// `__qualname__`.
    pub fn qualname(&self) -> Str {
        self.attributes
            .borrow()
            .qualname
            .as_ref()
            .unwrap_or(&self.code.qualname)
            .clone()
    }

    /// `__globals__`.
    pub fn globals(&self) -> &Dict {
        &self.globals
    }

    /// `__annotations__`.
    pub fn annotations(&self) -> Dict {
        self.attributes
            .borrow_mut()
            .annotations
            .get_or_insert_default()
            .clone()
    }

    /// The text of the definition, decorators included.
    pub fn location(&self) -> Location {
        self.code.location()
    }

    /// Whether it is an `async def` with no `yield`.
    pub fn is_coroutine(&self) -> bool {
        self.code.kind == CodeKind::Coroutine
    }

    /// Whether it is a plain `def` with a `yield`.
    pub fn is_generator(&self) -> bool {
        self.code.kind == CodeKind::Generator
    }

    /// The parameters in the order written.
    pub fn parameters(&self) -> Vec<Parameter> {
        let arity = self.code.arity;
        let kind_of = |slot: usize| match slot {
            _ if slot < arity.positional_only => ParameterKind::PositionalOnly,
            _ if slot < arity.positional => ParameterKind::PositionalOrKeyword,
            _ if slot < arity.named() => ParameterKind::KeywordOnly,
            _ if slot == arity.named() && arity.var_positional => ParameterKind::VarPositional,
            _ => ParameterKind::VarKeyword,
        };
        let annotations = self.attributes.borrow().annotations.clone();
        let mut parameters: Vec<_> = (self.code.slots[..arity.total()].iter().enumerate())
            .map(|(slot, info)| Parameter {
                name: info.name.clone(),
                kind: kind_of(slot),
                default: (slot < arity.named())
                    .then(|| self.default_of(slot))
                    .flatten(),
                annotation: annotations
                    .as_ref()
                    .and_then(|all| all.get_name(&info.name)),
            })
            .collect();
        parameters.sort_by_key(|parameter| parameter.kind);
        parameters
    }

    /// The default of the named parameter in `slot`.
    pub(super) fn default_of(&self, slot: usize) -> Option<Value> {
        let attributes = self.attributes.borrow();
        match self.code.arity.positional.checked_sub(slot + 1) {
            Some(from_end) => attributes
                .defaults
                .as_ref()?
                .iter()
                .nth_back(from_end)
                .cloned(),
            None => attributes
                .keyword_defaults
                .as_ref()?
                .get_name(&self.code.slots[slot].name),
        }
    }

    fn invoke(&self, receiver: Option<&Value>, args: Args) -> Result<Value> {
        let slots = arguments::bind(self, receiver, args)?;
        let frame = Frame::new(self.code.clone(), self.globals.clone(), None, slots);
        frame.attach_closure(&self.closure);
        match self.code.kind {
            CodeKind::Generator => Ok(Value::object(Generator::new(Activation::new(frame), self))),
            CodeKind::Coroutine => {
                let body = Generator::new(Activation::new(frame), self);
                Ok(super::coroutine::around(Value::object(body)))
            }
            CodeKind::AsyncGenerator => Err(unsupported(format!(
                "asynchronous generators (`{}`)",
                self.qualname()
            ))),
            _ => Activation::new(frame).finish(),
        }
    }
}

impl Object for Function {
    fn class(&self) -> Class {
        FUNCTION.class()
    }

    fn dict(&self) -> Option<Dict> {
        Some(
            self.attributes
                .borrow_mut()
                .dict
                .get_or_insert_default()
                .clone(),
        )
    }

    fn binds_as_method(&self) -> bool {
        true
    }

    fn call(&self, _this: &Value, args: Args) -> Option<Result<Value>> {
        Some(self.invoke(None, args))
    }

    fn call_with(&self, _this: &Value, receiver: &Value, args: Args) -> Option<Result<Value>> {
        Some(self.invoke(Some(receiver), args))
    }
}

/// `types.FunctionType`.
pub static FUNCTION: ClassDef = ClassDef::new("builtins", "function").sealed().members(&[
    Member::constructor(|_, _| Err(unsupported("making a function from a code object"))),
    Member::method("__call__", |this, args| function(this)?.invoke(None, args)),
    Member::method("__get__", |this, args| {
        let ([instance], [_]) = args.unpack("__get__")?;
        Ok(match instance {
            Value::None => this.clone(),
            _ => BoundMethod::bind(this.clone(), instance.clone()),
        })
    }),
    Member::nullary("__repr__", |this| {
        Ok(format!(
            "<function {} at {:#x}>",
            function(this)?.qualname(),
            this.id()
        )
        .into())
    }),
    Member::property(
        "__name__",
        |this| Ok(function(this)?.name().into()),
        |this, name| {
            let name = required(name.as_str(), "__name__", "string")?;
            change(this, |attributes| attributes.name = Some(name))
        },
    ),
    Member::property(
        "__qualname__",
        |this| Ok(function(this)?.qualname().into()),
        |this, name| {
            let name = required(name.as_str(), "__qualname__", "string")?;
            change(this, |attributes| attributes.qualname = Some(name))
        },
    ),
    Member::property(
        "__module__",
        |this| read(this, |attributes| attributes.module.clone()),
        |this, module| change(this, |attributes| attributes.module = module),
    ),
    Member::property(
        "__doc__",
        |this| read(this, |attributes| attributes.doc.clone()),
        |this, doc| change(this, |attributes| attributes.doc = doc),
    ),
    Member::property(
        "__defaults__",
        |this| read(this, |attributes| attributes.defaults.clone()),
        |this, value| {
            let defaults = optional(&value, Value::as_tuple, "__defaults__", "tuple")?;
            change(this, |attributes| attributes.defaults = defaults)
        },
    ),
    Member::property(
        "__kwdefaults__",
        |this| read(this, |attributes| attributes.keyword_defaults.clone()),
        |this, value| {
            let defaults = optional(&value, Value::as_dict, "__kwdefaults__", "dict")?;
            change(this, |attributes| attributes.keyword_defaults = defaults)
        },
    ),
    Member::property(
        "__annotations__",
        |this| Ok(function(this)?.annotations().into()),
        |this, value| {
            let annotations = optional(&value, Value::as_dict, "__annotations__", "dict")?;
            change(this, |attributes| attributes.annotations = annotations)
        },
    ),
    Member::property(
        "__type_params__",
        |this| {
            read(this, |attributes| {
                attributes.type_params.clone().unwrap_or_default()
            })
        },
        |this, value| {
            let params = required(value.as_tuple(), "__type_params__", "tuple")?;
            change(this, |attributes| attributes.type_params = Some(params))
        },
    ),
    Member::property(
        "__dict__",
        |this| Ok(function(this)?.dict().into()),
        |this, value| {
            let dict = required(value.as_dict(), "__dict__", "dict")?;
            change(this, |attributes| attributes.dict = Some(dict))
        },
    ),
    Member::property(
        "__code__",
        |this| {
            Ok(Value::object(CodeObject::Single(
                function(this)?.code.clone(),
            )))
        },
        |_, _| Err(unsupported("replacing a function's `__code__`")),
    ),
    Member::getter("__globals__", |this| {
        Ok(function(this)?.globals.clone().into())
    }),
    Member::getter("__closure__", |this| {
        let cells = function(this)?.closure.iter().cloned().map(Value::object);
        Ok((cells.len() > 0).then(|| Value::tuple(cells)).into())
    }),
]);

fn function(this: &Value) -> Result<&Function> {
    this.expect()
}

fn read<T: Into<Value>>(this: &Value, get: impl FnOnce(&Attributes) -> T) -> Result<Value> {
    Ok(get(&function(this)?.attributes.borrow()).into())
}

fn change(this: &Value, set: impl FnOnce(&mut Attributes)) -> Result<()> {
    set(&mut function(this)?.attributes.borrow_mut());
    Ok(())
}

fn required<T: Clone>(value: Option<&T>, attribute: &str, kind: &str) -> Result<T> {
    value
        .cloned()
        .ok_or_else(|| type_error(format!("{attribute} must be set to a {kind} object")))
}

fn optional<T: Clone>(
    value: &Value,
    view: fn(&Value) -> Option<&T>,
    attribute: &str,
    kind: &str,
) -> Result<Option<T>> {
    value
        .non_none()
        .map(|value| required(view(value), attribute, kind))
        .transpose()
}
