//! The schemas of Python's own types.

mod choices;
mod classes;
mod containers;
mod default_dict;
mod enums;
mod library;
mod sequence;

use modelpad_engine::schema::{
    CoreSchema, DatetimeSchema, MicrosecondsPrecision, SchemaKind, TimeSchema, TimedeltaSchema,
};
use modelpad_value::{Class, Result, Value};

use super::compiler::Compiler;
use super::nodes;

/// The schema of a scalar class that no script can give a hook.
pub(super) fn builtin_scalar(class: &Class) -> Option<SchemaKind> {
    let def = class.def().filter(|_| !class.is_mutable())?;
    scalar_named(def.module, def.name)
}

/// The schema of a class that has a schema type to itself.
pub(super) fn scalar(class: &Class) -> Option<SchemaKind> {
    scalar_named(&class.module(), &class.name())
}

fn scalar_named(module: &str, name: &str) -> Option<SchemaKind> {
    let microseconds_precision = Some(MicrosecondsPrecision::Truncate);
    Some(match (module, name) {
        ("builtins", "str") => SchemaKind::Str(Default::default()),
        ("builtins", "int") => SchemaKind::Int(Default::default()),
        ("builtins", "float") => SchemaKind::Float(Default::default()),
        ("builtins", "bool") => SchemaKind::Bool(Default::default()),
        ("builtins", "bytes") => SchemaKind::Bytes(Default::default()),
        ("builtins", "complex") => SchemaKind::Complex(Default::default()),
        ("builtins", "object") => SchemaKind::Any,
        ("builtins", "ellipsis") => SchemaKind::Ellipsis,
        ("datetime", "date") => SchemaKind::Date(Default::default()),
        ("datetime", "datetime") => SchemaKind::Datetime(DatetimeSchema {
            microseconds_precision,
            ..Default::default()
        }),
        ("datetime", "time") => SchemaKind::Time(TimeSchema {
            microseconds_precision,
            ..Default::default()
        }),
        ("datetime", "timedelta") => SchemaKind::Timedelta(TimedeltaSchema {
            microseconds_precision,
            ..Default::default()
        }),
        ("decimal", "Decimal") => SchemaKind::Decimal(Default::default()),
        ("fractions", "Fraction") => SchemaKind::Fraction(Default::default()),
        ("uuid", "UUID") => SchemaKind::Uuid(Default::default()),
        ("pydantic_core._pydantic_core", "Url") => SchemaKind::Url(Default::default()),
        ("pydantic_core._pydantic_core", "MultiHostUrl") => {
            SchemaKind::MultiHostUrl(Default::default())
        }
        _ => return None,
    })
}

impl Compiler {
    /// The schema of a standard class that is not a scalar, with its subscript if it has one.
    /// Classes are told by name, so that no module is loaded to compare with.
    pub(super) fn standard_class(
        &self,
        annotation: &Value,
        class: &Class,
        subscript: Option<&[Value]>,
    ) -> Result<Option<CoreSchema>> {
        let args = subscript.unwrap_or_default();
        let (module, name) = (class.module(), class.name());
        let schema = match (module.as_str(), name.as_str()) {
            ("builtins", "list") | ("collections.abc", "MutableSequence") => {
                self.collection(SchemaKind::List, args)?
            }
            ("builtins", "set") | ("collections.abc", "MutableSet") => {
                self.collection(SchemaKind::Set, args)?
            }
            ("builtins", "frozenset") | ("collections.abc", "Set") => {
                self.collection(SchemaKind::FrozenSet, args)?
            }
            ("collections", "deque") => self.collection(SchemaKind::Deque, args)?,
            ("builtins", "tuple") => self.tuple(subscript)?,
            ("builtins", "dict") => SchemaKind::Dict(self.entries(class, args)?).into(),
            ("collections", "OrderedDict") => {
                SchemaKind::OrderedDict(self.entries(class, args)?).into()
            }
            ("collections", "Counter") => self.counter(args)?,
            ("collections", "defaultdict") => self.default_dict(class, args)?,
            ("collections.abc", "Mapping" | "MutableMapping") => self.mapping(class, args)?,
            ("collections.abc", "Sequence") => self.sequence(&self.first_argument(args)?)?,
            ("collections.abc", "Iterable" | "Generator") => self.iterable(args)?,
            ("collections.abc", "Callable") => SchemaKind::Callable.into(),
            ("collections.abc", "Hashable") => hashable(class),
            ("builtins", "type") => self.subclass_of(&self.first_argument(args)?)?,
            ("re", "Pattern") => library::pattern(annotation, class, args.first())?,
            ("zoneinfo", "ZoneInfo") => library::time_zone(class),
            ("ipaddress", _) => return Ok(library::ip_address(class)),
            ("os", "PathLike") | ("pathlib" | "pathlib._local", _) => {
                return library::path(class, &self.first_argument(args)?);
            }
            _ => return Ok(None),
        };
        Ok(Some(schema))
    }
}

fn hashable(class: &Class) -> CoreSchema {
    let from_json = nodes::chain([CoreSchema::any(), nodes::is_instance(class)]);
    let either = nodes::json_or_python(from_json, nodes::is_instance(class));
    nodes::custom_error(either, "is_hashable", "Input should be hashable")
}
