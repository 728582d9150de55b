//! `ArgsKwargs`.

use modelpad_value::{Args, Class, ClassDef, Dict, Member, Object, Result, Tuple, Value};

use crate::{CORE_MODULE, extract};

/// `pydantic_core.ArgsKwargs`
pub static ARGS_KWARGS: ClassDef = ClassDef::new(CORE_MODULE, "ArgsKwargs").sealed().members(&[
    Member::constructor(|_, args| {
        let ([positional], [keywords]) = args.bind("ArgsKwargs.__new__", ["args"], ["kwargs"])?;
        let keywords = extract::optional(keywords, extract::dict)?;
        Ok(ArgsKwargs::new(extract::tuple(positional)?, keywords).into())
    }),
    Member::getter("args", |this| {
        Ok(this.expect::<ArgsKwargs>()?.args.clone().into())
    }),
    Member::getter("kwargs", |this| {
        Ok(this.expect::<ArgsKwargs>()?.kwargs.clone().into())
    }),
    Member::unary("__eq__", equals),
    Member::none("__hash__"),
    Member::nullary("__repr__", repr),
]);

/// The arguments of a call, as the input of a dataclass or of a validated function.
pub struct ArgsKwargs {
    /// The positional arguments.
    pub args: Tuple,
    /// The keyword arguments, unless there are none.
    pub kwargs: Option<Dict>,
}

impl ArgsKwargs {
    /// `ArgsKwargs(args, kwargs)`
    pub fn new(args: Tuple, kwargs: Option<Dict>) -> Self {
        Self {
            args,
            kwargs: kwargs.filter(|kwargs| !kwargs.is_empty()),
        }
    }

    fn parts(&self) -> Value {
        Value::tuple([Value::from(self.args.clone()), self.kwargs.clone().into()])
    }
}

impl From<Args<'_>> for ArgsKwargs {
    fn from(args: Args) -> Self {
        Self::new(args.positional.into(), Some(args.keywords_dict()))
    }
}

impl From<ArgsKwargs> for Value {
    fn from(arguments: ArgsKwargs) -> Self {
        Value::object(arguments)
    }
}

impl Object for ArgsKwargs {
    fn class(&self) -> Class {
        ARGS_KWARGS.class()
    }
}

fn equals(this: &Value, other: &Value) -> Result<Value> {
    match other.downcast::<ArgsKwargs>() {
        Some(other) => Ok(this
            .expect::<ArgsKwargs>()?
            .parts()
            .equals(&other.parts())?
            .into()),
        None => Ok(Value::NotImplemented),
    }
}

fn repr(this: &Value) -> Result<Value> {
    let ArgsKwargs { args, kwargs } = this.expect()?;
    let args = Value::from(args.clone());
    Ok(match kwargs {
        Some(kwargs) => format!("ArgsKwargs({args:?}, {kwargs:?})").into(),
        None => format!("ArgsKwargs({args:?})").into(),
    })
}
