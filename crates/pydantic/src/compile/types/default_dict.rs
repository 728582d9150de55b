//! `defaultdict`, whose factory comes from the type of its values.

use modelpad_engine::schema::{CoreSchema, FunctionSerSchema, SerSchema};
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::{DICT, FROZENSET, LIST, SET, TUPLE};
use modelpad_value::{Class, Result, Value, runtime_error};

use crate::compile::compiler::Compiler;
use crate::compile::{natives, nodes};
use crate::errors::schema_generation_error;
use crate::fields::{Attr, FieldInfo};

const FACTORY: &str = "default_default_factory";
const ADVICE: &str = "set using `DefaultDict[..., Annotated[..., Field(default_factory=...)]]`";

impl Compiler {
    pub(super) fn default_dict(&self, class: &Class, args: &[Value]) -> Result<CoreSchema> {
        let entries = self.mapping(class, args)?;
        let factory = factory_for(&self.key_and_value(class, args)?.1)?;
        let default_dict = class.clone();
        let validator = Value::function("defaultdict_validator", move |args| {
            let names = ["input_value", "handler", FACTORY];
            let ([input, handler, usual], []) = args.bind("defaultdict_validator", names, [])?;
            let factory = if input.class().is_subclass(&default_dict) {
                input.attr("default_factory")?
            } else {
                usual.clone()
            };
            default_dict.call(&[factory, handler.call(std::slice::from_ref(input))?])
        });
        let convert = natives::partial(validator, &[(FACTORY.into(), factory)])?;
        let lax = nodes::wrap(convert, entries.clone());
        let exact = nodes::json_or_python(entries.clone(), nodes::is_instance(class));
        let strict = nodes::chain([exact, lax.clone()]);
        let as_dict = SerSchema::FunctionWrap(FunctionSerSchema {
            info_arg: Some(false),
            ..natives::delegation(entries)
        });
        Ok(nodes::lax_or_strict(lax, strict).with_serialization(as_dict))
    }
}

fn factory_for(values: &Value) -> Result<Value> {
    let inferred = match typing::form(values) {
        Form::Annotated { metadata, .. } => {
            let field = metadata.iter().find_map(FieldInfo::of);
            field.and_then(|field| field.get(Attr::DefaultFactory))
        }
        Form::TypeVar(_) => Some(Value::function("type_var_default_factory", |_| {
            Err(runtime_error(format!(
                "Generic defaultdict cannot be used without a concrete value type or an explicit \
                 default factory, {ADVICE}"
            )))
        })),
        Form::Class(class) | Form::Generic { origin: class, .. } => empty_value_maker(class),
        _ => None,
    };
    match inferred {
        Some(factory) => Ok(factory),
        None => Err(schema_generation_error(format!(
            "Unable to infer a default factory for values of type {}. Only float, int, str, bool, \
             tuple, Sequence, MutableSequence, list, set, MutableSet, frozenset, Set, dict, \
             Mapping, MutableMapping, OrderedDict, Counter are supported, other types require an \
             explicit default factory {ADVICE}",
            values.str()?
        ))),
    }
}

fn empty_value_maker(class: &Class) -> Option<Value> {
    let concrete = match (class.module().as_str(), class.name().as_str()) {
        ("builtins", "float" | "int" | "str" | "bool")
        | ("builtins", "tuple" | "list" | "set" | "frozenset" | "dict")
        | ("collections", "OrderedDict" | "Counter") => return Some(class.into()),
        ("collections.abc", "Sequence") => &TUPLE,
        ("collections.abc", "MutableSequence") => &LIST,
        ("collections.abc", "MutableSet") => &SET,
        ("collections.abc", "Set") => &FROZENSET,
        ("collections.abc", "Mapping" | "MutableMapping") => &DICT,
        _ => return None,
    };
    Some(concrete.into())
}
