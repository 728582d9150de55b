//! The exception classes of `pydantic.errors`.

use std::cell::RefCell;

use modelpad_value::builtins::TYPE;
use modelpad_value::exception::{ASSERTION_ERROR, RUNTIME_ERROR, TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Args, Class, ClassDef, Dict, Exception, Member, Result, Value, run};
use rustc_hash::FxHashMap;

use super::catalogue::{ENTRIES, Fault, Parent};

const MODULE: &str = "pydantic.errors";

/// `ConfigError`: a model is defined or used wrongly.
pub static CONFIG_ERROR: ClassDef = ClassDef::new(MODULE, "ConfigError").bases(&[&RUNTIME_ERROR]);

/// `PydanticErrorMixin`: the keyword arguments are the attributes, and fill `msg_template`.
pub static ERROR_MIXIN: ClassDef = ClassDef::new(MODULE, "PydanticErrorMixin").members(&[
    Member::method("__init__", |this, args| {
        Args::from(args.positional).bind("__init__", [], [])?;
        this.expect_instance()?.set_dict(args.keywords_dict());
        Ok(Value::None)
    }),
    Member::nullary("__str__", |this| fill(&this.attr("msg_template")?, this)),
]);

/// `PydanticTypeError`.
pub static PYDANTIC_TYPE_ERROR: ClassDef =
    ClassDef::new(MODULE, "PydanticTypeError").bases(&[&ERROR_MIXIN, &TYPE_ERROR]);

/// `PydanticValueError`.
pub static PYDANTIC_VALUE_ERROR: ClassDef =
    ClassDef::new(MODULE, "PydanticValueError").bases(&[&ERROR_MIXIN, &VALUE_ERROR]);

/// Whether an exception from a validator says that the input is wrong, rather than the program.
pub fn is_rejection(exception: &Exception) -> bool {
    [&VALUE_ERROR, &TYPE_ERROR, &ASSERTION_ERROR]
        .iter()
        .any(|def| exception.is_a(def))
}

/// `template.format(**exception.__dict__)`.
pub(super) fn fill(template: &Value, exception: &Value) -> Result<Value> {
    let context = exception.expect_instance()?.dict().to_keywords()?;
    template.call_method("format", Args::new(&[], &context))
}

/// Scripts translate messages by changing the classes, so each run has its own.
#[derive(Default)]
struct Classes(RefCell<FxHashMap<Fault, Class>>);

impl Fault {
    /// The error whose class is called `name`.
    pub fn named(name: &str) -> Option<Self> {
        ENTRIES
            .iter()
            .find(|entry| entry.name == name)
            .map(|entry| entry.fault)
    }

    /// The exception class.
    pub fn class(self) -> Result<Class> {
        let classes = run::state::<Classes>();
        if let Some(class) = classes.0.borrow().get(&self) {
            return Ok(class.clone());
        }
        let class = self.create_class()?;
        classes.0.borrow_mut().insert(self, class.clone());
        Ok(class)
    }

    /// An exception without context.
    pub fn error(self) -> Exception {
        self.with([])
    }

    /// An exception with the values for its message.
    pub fn with<const N: usize>(self, context: [(&'static str, Value); N]) -> Exception {
        let made = self.class().map(|class| Exception::new(class, []));
        let exception = made.inspect(|it| it.instance().set_dict(Dict::from_names(context)));
        exception.unwrap_or_else(|failure| failure)
    }

    /// An exception about a limit that the value is beyond.
    pub fn beyond(self, limit: impl Into<Value>) -> Exception {
        self.with([("limit_value", limit.into())])
    }

    fn create_class(self) -> Result<Class> {
        let entry = &ENTRIES[self as usize];
        let parent = match entry.parent {
            Parent::Type => PYDANTIC_TYPE_ERROR.class(),
            Parent::Value => PYDANTIC_VALUE_ERROR.class(),
            Parent::Url => Self::UrlError.class()?,
        };
        let texts = [
            ("__module__", MODULE),
            ("code", entry.code),
            ("msg_template", entry.template),
        ];
        let namespace = Dict::from_names(texts.into_iter().filter(|(_, text)| !text.is_empty()));
        if matches!(self, Self::WrongConstantError | Self::EnumMemberError) {
            let describe =
                move |args: Args| self.list_permitted(args.unpack::<1, 0>("__str__")?.0[0]);
            namespace.set_name("__str__", Value::function("__str__", describe));
        }
        Class::create(&TYPE.class(), entry.name.into(), &[parent], &namespace, &[])
    }

    fn list_permitted(self, exception: &Value) -> Result<Value> {
        let (lead, permitted) = match self {
            Self::EnumMemberError => {
                let members = exception.attr("enum_values")?.to_vec()?;
                let values = members.iter().map(|member| member.attr("value"));
                (
                    "value is not a valid enumeration member",
                    values.collect::<Result<_>>()?,
                )
            }
            _ => ("unexpected value", exception.attr("permitted")?.to_vec()?),
        };
        Ok(format!("{lead}; permitted: {}", listed(&permitted)?).into())
    }
}

/// The reprs of `values`, with commas between.
pub(super) fn listed(values: &[Value]) -> Result<String> {
    Ok(values
        .iter()
        .map(Value::repr)
        .collect::<Result<Vec<_>>>()?
        .join(", "))
}

/// Turns the `expected` kinds of exception into `fault`.
pub(super) fn or_fault(
    outcome: Result<Value>,
    expected: &[&ClassDef],
    fault: Fault,
) -> Result<Value> {
    outcome.map_err(|error| match expected.iter().any(|def| error.is_a(def)) {
        true => fault.error(),
        false => error,
    })
}
