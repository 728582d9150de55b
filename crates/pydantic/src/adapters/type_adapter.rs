//! `TypeAdapter`.

use modelpad_engine::schema::CoreSchema;
use modelpad_engine::serializers::{Serializer, dump_json, dump_python};
use modelpad_engine::{ValidateOptions, Validator};
use modelpad_python::Function;
use modelpad_python::types::dataclasses;
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::OBJECT;
use modelpad_value::{
    Args, Bytes, Class, ClassDef, Dict, Export, Member, ModuleDef, Object, Result, Str, Value,
    type_error,
};

use super::{Rebuild, frames_out, function_scope};
use crate::Version;
use crate::arguments::BindMethod;
use crate::compile::{self, Compiled, natives};
use crate::config::Config;
use crate::deferred::{self, CLASS_PARTS, Placeholder};
use crate::errors::{Code, user_error};
use crate::inspect::{self, Description, Family, Kind, Setting};
use crate::interpreter::calling_frame;
use crate::json_schema::{adapter_json_schema, adapter_json_schemas};
use crate::model::Model;
use crate::repr::display_as_type;
use crate::scope::Scope;

const MODULE_NAME: &str = "pydantic.type_adapter";
const PARTS: [&str; 3] = ["core_schema", "validator", "serializer"];
const COMPLETE: &str = "pydantic_complete";
/// The hidden slot that holds a [`TypedSchema`].
const SCHEMA: &str = "<schema>";
const PARTIAL: &str = "experimental_allow_partial";
const OPTIONS: [&str; 7] = [
    "strict",
    "extra",
    "context",
    PARTIAL,
    "by_alias",
    "by_name",
    "from_attributes",
];

pub(super) static MODULE: ModuleDef =
    ModuleDef::new(MODULE_NAME, &[Export::class("TypeAdapter", &TYPE_ADAPTER)]);

pub(crate) static TYPE_ADAPTER: ClassDef = ClassDef::new(MODULE_NAME, "TypeAdapter")
    .with_dict()
    .per_run()
    .members(&[
        Member::method("__init__", init),
        Member::class_method("__class_getitem__", |class, args| {
            let ([item], []) = args.unpack("__class_getitem__")?;
            Ok(typing::generic_alias(class.into(), vec![item.clone()]))
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("TypeAdapter({})", display_as_type(&this.attr("_type")?)?).into())
        }),
        Member::nullary("__reduce__", reduce),
        Member::fallback("core_schema", schema_as_dict),
        Member::method("rebuild", rebuild),
        Member::method("validate_python", validate_python),
        Member::method("validate_json", |this, args| {
            validate_text(this, args, "validate_json", "data")
        }),
        Member::method("validate_strings", |this, args| {
            validate_text(this, args, "validate_strings", "obj")
        }),
        Member::method("get_default_value", |this, args| {
            args.bind_method(
                "TypeAdapter.get_default_value",
                [],
                [],
                ["strict", "context"],
            )?;
            part(this, "validator")?.call_method("get_default_value", args)
        }),
        Member::method("dump_python", |this, args| {
            let method = "TypeAdapter.dump_python";
            let instance = only_positional(method, args, "instance")?;
            dump_python(method, &part(this, "serializer")?, instance, args.keywords)
        }),
        Member::method("dump_json", |this, args| {
            let method = "TypeAdapter.dump_json";
            let instance = only_positional(method, args, "instance")?;
            let json = dump_json(method, &part(this, "serializer")?, instance, args.keywords)?;
            Ok(Bytes::from(json.into_bytes()).into())
        }),
        Member::method("json_schema", |this, args| {
            let config = this.attr("_config")?;
            adapter_json_schema(&this.attr("core_schema")?, config.non_none(), args)
        }),
        Member::static_method("json_schemas", adapter_json_schemas),
    ]);

/// An adapter's schema, kept typed until a script reads `core_schema`.
struct TypedSchema(CoreSchema);

impl Object for TypedSchema {
    fn class(&self) -> Class {
        OBJECT.class()
    }
}

fn typed_schema(this: &Value) -> Option<CoreSchema> {
    let held = this.as_instance()?.slot(SCHEMA)?;
    Some(held.downcast::<TypedSchema>()?.0.clone())
}

fn schema_as_dict(this: &Value) -> Result<Value> {
    let schema = typed_schema(this).ok_or_else(|| this.no_attribute("core_schema"))?;
    let annotation = this.attr("_type")?;
    let dict = match compile::built_schema(&annotation) {
        Some(own) if own.id() == schema.id() => annotation.attr(CLASS_PARTS[0])?,
        _ => schema.to_value(),
    };
    this.set_attr("core_schema", &dict)?;
    Ok(dict)
}

/// Copying or unpickling an adapter compiles its type again.
fn reduce(this: &Value) -> Result<Value> {
    let make = natives::partial(
        this.class().into(),
        &[("config".into(), this.attr("_config")?)],
    )?;
    Ok(Value::tuple([make, Value::tuple([this.attr("_type")?])]))
}

/// The validator or the serializer, built now if it was deferred.
fn part(this: &Value, name: &str) -> Result<Value> {
    deferred::resolve(this.attr(name)?)
}

fn init(this: &Value, args: Args) -> Result<Value> {
    let keywords = ["config", "_parent_depth", "module"];
    let ([annotation], [], [config, depth, module]) =
        args.bind_method("TypeAdapter.__init__", ["type"], [], keywords)?;
    let config = config.and_then(Value::non_none);
    let class = adapted_class(annotation);
    if config.is_some() && class.is_some_and(has_own_config) {
        return Err(user_error(
            Code::TypeAdapterConfigUnused,
            "Cannot use `config` when the type is a BaseModel, dataclass or TypedDict. These types \
             can have their own config and setting the config via the `config` parameter to \
             TypeAdapter will not override it, thus the `config` you passed to TypeAdapter becomes \
             meaningless, which is probably not what you want.",
        ));
    }
    let frame = frames_out(depth)?.and_then(calling_frame);
    let module = module.and_then(Value::non_none).cloned();
    let module = module.unwrap_or_else(|| frame.as_ref().and_then(|it| it.module_name()).into());
    let attributes = this.expect_instance()?.dict();
    attributes.set_name("_type", annotation);
    attributes.set_name("_config", config);
    attributes.set_name("_module_name", module);

    if is_deferred(config, class)? {
        defer(this)?;
    } else {
        let globals = frame.as_ref().map(|it| it.globals().clone());
        let locals = frame.filter(|it| !it.is_module_level());
        let locals = locals.map(|it| it.locals_snapshot()).unwrap_or_default();
        let scope = match annotation.downcast::<Function>() {
            Some(_) => function_scope(annotation, Some(locals))?,
            None => Scope::new(globals.unwrap_or_default(), locals.clone(), Some(locals)),
        };
        build(this, scope)?;
    }
    inspect::register(this, &ADAPTERS);
    Ok(Value::None)
}

/// The class that an annotation is, with or without `Annotated` around it.
fn adapted_class(annotation: &Value) -> Option<&Class> {
    match typing::form(annotation) {
        Form::Annotated { inner, .. } => inner.as_class(),
        _ => annotation.as_class(),
    }
}

fn has_own_config(class: &Class) -> bool {
    Model::of(class).is_some()
        || dataclasses::is_dataclass(class)
        || typing::typed_dict(class).is_some()
}

fn is_deferred(config: Option<&Value>, class: Option<&Class>) -> Result<bool> {
    let config = config.cloned().or_else(|| match Model::of(class?) {
        Some(model) => Some(model.config_dict().into()),
        None => class?.lookup("__pydantic_config__"),
    });
    let Some(config) = config.filter(|config| !config.is_none()) else {
        return Ok(false);
    };
    let option = config.call_method("get", &["defer_build".into()])?;
    Ok(option.as_bool() == Some(true))
}

fn build(this: &Value, scope: Scope) -> Result<Compiled> {
    let annotation = this.attr("_type")?;
    let attributes = this.expect_instance()?.dict();
    let schema = if let Some(schema) = compile::built_schema(&annotation) {
        for (name, own) in PARTS.into_iter().zip(CLASS_PARTS).skip(1) {
            attributes.set_name(name, annotation.attr(own)?);
        }
        schema
    } else {
        let config = Config::prepare(&this.attr("_config")?)?;
        let schema = match compile::annotation(&annotation, &config, scope)? {
            Compiled::Ready(schema) => schema,
            failed => return defer(this).map(|()| failed),
        };
        let core_config = config.core_config(None)?;
        let validator = Validator::build(&schema, Some(&core_config))?;
        let serializer = Serializer::deferred(&schema, Some(&core_config));
        attributes.set_name("validator", Value::Object(validator));
        attributes.set_name("serializer", Value::Object(serializer));
        schema
    };
    attributes.remove_name("core_schema");
    attributes.set_name(COMPLETE, true);
    let typed = Value::object(TypedSchema(schema.clone()));
    this.expect_instance()?.set_slot(SCHEMA, typed);
    Ok(Compiled::Ready(schema))
}

fn defer(this: &Value) -> Result<()> {
    let shown = this.attr("_type")?.str()?;
    let message = format!(
        "`TypeAdapter[{shown}]` is not fully defined; you should define `{shown}` and all \
         referenced types, then call `.rebuild()` on the instance."
    );
    let try_again = |this: &Value| {
        Ok(this.attr(COMPLETE)?.truthy()? || build_again(this, &Rebuild::on_first_use()?)?)
    };
    let instance = this.expect_instance()?;
    let code = Code::ClassNotFullyDefined;
    for (name, placeholder) in Placeholder::all(this, PARTS, code, &message, try_again) {
        instance.dict().set_name(name, placeholder);
    }
    instance.remove_slot(SCHEMA);
    this.set_attr(COMPLETE, false)
}

fn rebuild(this: &Value, args: Args) -> Result<Value> {
    let ([], [], keywords) = args.bind_method("TypeAdapter.rebuild", [], [], Rebuild::KEYWORDS)?;
    let request = Rebuild::new(keywords)?;
    if !request.force && this.attr(COMPLETE)?.truthy()? {
        return Ok(Value::None);
    }
    Ok(build_again(this, &request)?.into())
}

fn build_again(this: &Value, request: &Rebuild) -> Result<bool> {
    let globals = calling_frame(0).map(|frame| frame.globals().clone());
    let locals = request.locals.clone();
    let scope = Scope::new(globals.unwrap_or_default(), locals.clone(), Some(locals));
    request.outcome(build(this, scope)?)
}

/// The one positional-only argument of a method.
fn only_positional<'a>(method: &str, args: Args<'a>, name: &str) -> Result<&'a Value> {
    if args.keyword(name).is_some() {
        return Err(type_error(format!(
            "{method}() got some positional-only arguments passed as keyword arguments: '{name}'"
        )));
    }
    let ([value], [], []) = Args::from(args.positional).bind_method(method, [name], [], [])?;
    Ok(value)
}

fn validate_python(this: &Value, args: Args) -> Result<Value> {
    let method = "TypeAdapter.validate_python";
    let input = only_positional(method, args, "object")?;
    if args.keywords.is_empty()
        && let Some(validator) = this.attr("validator")?.downcast::<Validator>()
    {
        return validator.validate_python(input, &ValidateOptions::default());
    }
    args.bind_method(method, ["object"], [], OPTIONS)?;
    forward(this, "validate_python", args)
}

fn validate_text(this: &Value, args: Args, name: &str, input: &str) -> Result<Value> {
    let method = format!("TypeAdapter.{name}");
    let [options @ .., _] = OPTIONS;
    only_positional(&method, args, input)?;
    args.bind_method(&method, [input], [], options)?;
    forward(this, name, args)
}

/// Calls a method of the validator, which has another name for one of the options.
fn forward(this: &Value, method: &str, args: Args) -> Result<Value> {
    let given = |keyword| args.keyword(keyword).and_then(Value::as_bool);
    if given("by_alias") == Some(false) && given("by_name") != Some(true) {
        return Err(user_error(
            Code::ValidateByAliasAndNameFalse,
            "At least one of `by_alias` or `by_name` must be set to True.",
        ));
    }
    let mut keywords = args.keywords.to_vec();
    for (name, _) in keywords.iter_mut().filter(|(name, _)| name == PARTIAL) {
        *name = Str::intern("allow_partial");
    }
    part(this, "validator")?.call_method(method, Args::new(args.positional, &keywords))
}

static ADAPTERS: Family = Family {
    kind: Kind::Adapter,
    version: Version::V2,
    describe,
    slots: |_| Vec::new(),
};

fn describe(this: &Value) -> Result<Description> {
    let config = this.attr("_config")?;
    let options = config.as_dict().into_iter().flat_map(Dict::names);
    let setting = |(option, value)| Setting {
        option,
        value,
        set_by: None,
        overrides: None,
    };
    Ok(Description {
        config: options.map(setting).collect(),
        fields: Vec::new(),
        schema: typed_schema(this),
    })
}
