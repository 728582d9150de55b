//! The two base classes of Pydantic's URL types. Each wraps one of pydantic-core's URLs.

use std::rc::Rc;

use modelpad_engine::schema::{SchemaKind, UrlSchema};
use modelpad_engine::serializers::UNEXPECTED_VALUE;
use modelpad_engine::url::{MULTI_HOST_URL, URL};
use modelpad_value::scalars::{Ordered, comparisons};
use modelpad_value::{Args, Class, ClassDef, CompareOp, Exception, Member, Result, Value, run};

use super::MODULE_NAME;
use super::constraints::{self, URL_CONSTRAINTS};
use crate::compile::{hook, natives, nodes};
use crate::types::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, as_text, is_json_mode, json_hook_arguments, own_serializer,
    python_class, with_keys,
};

const CORE_URL: &str = "_url";

pub(super) static BASE_URL: ClassDef = python_class(MODULE_NAME, "_BaseUrl")
    .members(&comparisons::<SameClass>())
    .members(COMMON)
    .members(&[
        Member::getter("username", |this| core(this)?.attr("username")),
        Member::getter("password", |this| core(this)?.attr("password")),
        Member::getter("host", |this| core(this)?.attr("host")),
        Member::getter("port", |this| core(this)?.attr("port")),
        Member::nullary("unicode_host", |this| {
            core(this)?.call_method("unicode_host", &[])
        }),
        Member::class_method("build", |class, args| build(class, args, &URL)),
        Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
            schema(class, args, &BASE_URL, SchemaKind::Url)
        }),
    ]);

pub(super) static BASE_MULTI_HOST_URL: ClassDef = python_class(MODULE_NAME, "_BaseMultiHostUrl")
    .members(COMMON)
    .members(&[
        Member::unary("__eq__", |this, other| {
            SameClass::rich_compare(this, CompareOp::Eq, other)
        }),
        Member::nullary("hosts", |this| core(this)?.call_method("hosts", &[])),
        Member::class_method("build", |class, args| build(class, args, &MULTI_HOST_URL)),
        Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
            schema(class, args, &BASE_MULTI_HOST_URL, SchemaKind::MultiHostUrl)
        }),
    ]);

const COMMON: &[Member] = &[
    Member::method("__init__", initialize),
    Member::constant("_constraints", || URL_CONSTRAINTS.class().call(&[])),
    Member::getter("scheme", |this| core(this)?.attr("scheme")),
    Member::getter("path", |this| core(this)?.attr("path")),
    Member::getter("query", |this| core(this)?.attr("query")),
    Member::getter("fragment", |this| core(this)?.attr("fragment")),
    Member::nullary("query_params", |this| {
        core(this)?.call_method("query_params", &[])
    }),
    Member::nullary("unicode_string", |this| {
        core(this)?.call_method("unicode_string", &[])
    }),
    Member::nullary("encoded_string", |this| Ok(this.str()?.into())),
    Member::nullary("__str__", text),
    Member::nullary("__repr__", |this| {
        Ok(format!("{}({})", this.type_name(), text(this)?.repr()?).into())
    }),
    Member::nullary("__len__", |this| Ok(text(this)?.length()?.into())),
    Member::nullary("__hash__", |this| Ok(core(this)?.hash()?.into())),
    Member::unary("__deepcopy__", |this, _| this.class().call(&[core(this)?])),
    Member::class_method("serialize_url", serialize),
    Member::class_method(JSON_SCHEMA_HOOK, json_schema),
    Member::constant("__pydantic_serializer__", || Ok(own_serializer(as_text()))),
];

/// URLs compare only with those of the very same class.
struct SameClass;

impl Ordered for SameClass {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        if this.class() == other.class() {
            core(this)?.compare(op, &core(other)?)
        } else {
            Ok(Value::NotImplemented)
        }
    }
}

/// The `TypeAdapter` with which a URL class validates its constructor's argument.
struct OwnAdapter(Value);

fn core(url: &Value) -> Result<Value> {
    url.attr(CORE_URL)
}

fn text(url: &Value) -> Result<Value> {
    Ok(core(url)?.str()?.into())
}

fn initialize(this: &Value, args: Args) -> Result<Value> {
    let ([url], []) = args.bind("_BaseUrl.__init__", ["url"], [])?;
    let class = this.class();
    let adapter = match class.state::<OwnAdapter>() {
        Some(adapter) => adapter,
        None => Rc::new(OwnAdapter(
            run::import("pydantic", "TypeAdapter")?.call(&[Value::from(&class)])?,
        )),
    };
    class.set_state(adapter.clone());
    this.set_attr(
        CORE_URL,
        core(
            &adapter
                .0
                .call_method("validate_python", std::slice::from_ref(url))?,
        )?,
    )?;
    Ok(Value::None)
}

fn build(class: &Class, args: Args, core_class: &'static ClassDef) -> Result<Value> {
    class.call(&[Value::from(core_class).call_method("build", args)?])
}

fn schema(
    class: &Class,
    args: Args,
    base: &'static ClassDef,
    kind: fn(UrlSchema) -> SchemaKind,
) -> Result<Value> {
    hook(args, |source, _| {
        let (class, source) = (Value::from(class), source.clone());
        let parse = with_keys(
            kind(UrlSchema::default()).into(),
            constraints::defined(&class.attr("_constraints")?)?.names(),
        )?;
        let wrap = natives::binary("wrap_val", move |input, parse| {
            if input.is_instance(&source)? {
                return Ok(input.clone());
            }
            let parsed = parse.call(&[if input.is_a(base) {
                input.str()?.into()
            } else {
                input.clone()
            }])?;
            let url = source.call_method("__new__", std::slice::from_ref(&source))?;
            url.set_attr(CORE_URL, parsed)?;
            Ok(url)
        });
        Ok(nodes::wrap(wrap, parse)
            .with_serialization(nodes::serialize_with_info(class.attr("serialize_url")?)))
    })
}

fn json_schema(_: &Class, args: Args) -> Result<Value> {
    let [schema, handler] = json_hook_arguments(args)?;
    let is_wrapped = schema
        .get_item(&"type".into())?
        .equals(&"function-wrap".into())?;
    handler.call(&[if is_wrapped {
        schema.get_item(&"schema".into())?
    } else {
        schema.clone()
    }])
}

fn serialize(class: &Class, args: Args) -> Result<Value> {
    let ([url, info], []) = args.bind("serialize_url", ["url", "info"], [])?;
    if !url.class().is_subclass(class) {
        let (found, text) = (url.class(), url.str()?);
        let message = format!(
            "Expected `{class:?}` but got `{found:?}` with value `'{text}'` - serialized value may not be as expected."
        );
        let error = UNEXPECTED_VALUE.class().call(&[message.as_str().into()])?;
        return Err(
            Exception::from_value(&error).unwrap_or_else(|| UNEXPECTED_VALUE.error(message))
        );
    }
    Ok(if is_json_mode(info)? {
        url.str()?.into()
    } else {
        url.clone()
    })
}
