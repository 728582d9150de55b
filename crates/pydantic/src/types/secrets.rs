//! Values that show as asterisks: `Secret[T]`, `SecretStr` and `SecretBytes`.

use modelpad_engine::schema::{CoreSchema, FunctionSerSchema, SchemaKind, SerSchema, WhenUsed};
use modelpad_python::types::typing::{self, GENERIC};
use modelpad_value::exception::NOT_IMPLEMENTED_ERROR;
use modelpad_value::{
    Args, Bytes, Class, ClassDef, Exception, Export, Member, Result, Value, type_error,
};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, is_json_mode, own_serializer, python_class, type_variable, union_with_error,
};
use crate::compile::{hook, natives, nodes};

const HELD: &str = "_secret_value";

pub(super) const EXPORTS: &[Export] = &[
    Export::class("_SecretBase", &SECRET_BASE),
    Export::class("_SecretField", &SECRET_FIELD),
    Export::class("Secret", &SECRET),
    Export::class("SecretStr", &SECRET_STR),
    Export::class("SecretBytes", &SECRET_BYTES),
];

static SECRET_BASE: ClassDef = python_class(MODULE_NAME, "_SecretBase")
    .bases(&[&GENERIC])
    .members(&[
        Member::method("__init__", |this, args| {
            let ([value], []) = args.bind("_SecretBase.__init__", ["secret_value"], [])?;
            this.set_attr(HELD, value).map(|()| Value::None)
        }),
        Member::nullary("get_secret_value", |this| this.attr(HELD)),
        Member::nullary("_display", |_| {
            Err(Exception::new(NOT_IMPLEMENTED_ERROR.class(), []))
        }),
        Member::unary("__eq__", |this, other| {
            Ok((other.class().is_subclass(&this.class())
                && revealed(this)?.equals(&revealed(other)?)?)
            .into())
        }),
        Member::nullary("__hash__", |this| Ok(revealed(this)?.hash()?.into())),
        Member::nullary("__str__", |this| {
            Ok(this.call_method("_display", &[])?.str()?.into())
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!(
                "{}({})",
                this.type_name(),
                this.call_method("_display", &[])?.repr()?
            )
            .into())
        }),
    ]);

static SECRET: ClassDef = python_class(MODULE_NAME, "Secret")
    .bases(&[&SECRET_BASE])
    .init(make_generic)
    .members(&[
        Member::nullary("_display", |this| Ok(mask(&revealed(this)?)?.into())),
        Member::class_method(CORE_SCHEMA_HOOK, any_secret_schema),
        Member::constant("__pydantic_serializer__", || {
            Ok(own_serializer(shown_as_text()))
        }),
    ]);

static SECRET_FIELD: ClassDef = python_class(MODULE_NAME, "_SecretField")
    .bases(&[&SECRET_BASE])
    .members(&[
        Member::class_method(CORE_SCHEMA_HOOK, text_secret_schema),
        Member::nullary("__len__", |this| Ok(this.attr(HELD)?.length()?.into())),
        Member::constant("__pydantic_serializer__", || {
            Ok(own_serializer(shown_as_mask(None)))
        }),
        Member::constant("__parameters__", || Ok(Value::Tuple(Default::default()))),
    ]);

static SECRET_STR: ClassDef = python_class(MODULE_NAME, "SecretStr")
    .bases(&[&SECRET_FIELD])
    .members(&[
        Member::constant("_inner_schema", || Ok(nodes::str().to_value())),
        Member::constant("_error_kind", || Ok("string_type".into())),
        Member::nullary("_display", |this| Ok(mask(&this.attr(HELD)?)?.into())),
    ]);

static SECRET_BYTES: ClassDef = python_class(MODULE_NAME, "SecretBytes")
    .bases(&[&SECRET_FIELD])
    .members(&[
        Member::constant("_inner_schema", || {
            Ok(CoreSchema::new(SchemaKind::Bytes(Default::default())).to_value())
        }),
        Member::constant("_error_kind", || Ok("bytes_type".into())),
        Member::nullary("_display", |this| {
            Ok(Bytes::from(mask(&this.attr(HELD)?)?.as_bytes()).into())
        }),
    ]);

fn make_generic(class: &Class) {
    // Only one of the run's limits can fail this, and it fails the next step too.
    class.set(
        "__parameters__",
        Value::tuple(type_variable("SecretType", true).ok()),
    );
}

fn revealed(secret: &Value) -> Result<Value> {
    secret.call_method("get_secret_value", &[])
}

fn mask(value: &Value) -> Result<&'static str> {
    Ok(if value.truthy()? { "**********" } else { "" })
}

/// Keeps a secret as it is in Python mode, and gives `in_json(secret)` otherwise.
fn serialization(
    name: &'static str,
    when_used: Option<WhenUsed>,
    in_json: fn(&Value) -> Result<Value>,
) -> SerSchema {
    let function = natives::binary(name, move |secret, info| {
        if is_json_mode(info)? {
            in_json(secret)
        } else {
            Ok(secret.clone())
        }
    });
    SerSchema::FunctionPlain(FunctionSerSchema {
        function,
        info_arg: Some(true),
        when_used,
        ..FunctionSerSchema::default()
    })
}

fn shown_as_text() -> SerSchema {
    serialization("_serialize_secret", None, |secret| Ok(secret.str()?.into()))
}

fn shown_as_mask(when_used: Option<WhenUsed>) -> SerSchema {
    serialization("_serialize_secret_field", when_used, |secret| {
        Ok(mask(&revealed(secret)?)?.into())
    })
}

/// The `T` of `Secret[T]`, or of a class that inherits from it.
fn held_type(class: &Class, source: &Value) -> Result<Value> {
    let is_secret = |base: &Value| {
        typing::get_origin(base).is_some_and(|origin| origin.is(&Value::from(&SECRET)))
    };
    let alias = match (typing::get_origin(source), class.lookup("__orig_bases__")) {
        (Some(_), _) => Some(source.clone()),
        (None, Some(bases)) => bases.to_vec()?.into_iter().rfind(is_secret),
        (None, None) => None,
    };
    alias.and_then(|alias| typing::get_args(&alias).into_iter().next()).ok_or_else(|| {
        let name = class.name();
        type_error(format!("Can't get secret type from {name}. Please use Secret[<type>], or subclass from Secret[<type>] instead."))
    })
}

fn any_secret_schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let inner = handler.generate(&held_type(class, source)?)?;
        let class = class.clone();
        let conceal = natives::unary("<lambda>", move |value| {
            class.call(std::slice::from_ref(value))
        });
        let from_json = nodes::after(conceal.clone(), inner.clone());
        let revalidate = natives::binary("validate_secret_value", move |value, validate| {
            let plain = if value.is_a(&SECRET) {
                revealed(value)?
            } else {
                value.clone()
            };
            conceal.call(&[validate.call(&[plain])?])
        });
        Ok(
            nodes::json_or_python(from_json, nodes::wrap(revalidate, inner))
                .with_serialization(shown_as_text()),
        )
    })
}

fn text_secret_schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |source, _| {
        let class = Value::from(class);
        let (inner, error_type) = (
            class.attr("_inner_schema")?,
            class.attr("_error_kind")?.str()?,
        );
        let in_mode = |strict: bool| -> Result<CoreSchema> {
            let mut plain = CoreSchema::from_value(&inner)?;
            plain.make_mut().set_key("strict", strict.into())?;
            let concealed = nodes::after(source.clone(), plain);
            let from_python = union_with_error(
                [nodes::is_instance(source), concealed.clone()],
                error_type.clone(),
                None,
            );
            Ok(nodes::json_or_python(concealed, from_python)
                .with_serialization(shown_as_mask(Some(WhenUsed::UnlessNone))))
        };
        let schema = nodes::lax_or_strict(in_mode(false)?, in_mode(true)?);
        let as_password = natives::binary("get_json_schema", move |_, handler| {
            let json_schema = handler.call(std::slice::from_ref(&inner))?;
            for (key, value) in [
                ("type", "string".into()),
                ("writeOnly", true.into()),
                ("format", "password".into()),
            ] {
                json_schema.set_item(key.into(), value)?;
            }
            Ok(json_schema)
        });
        Ok(nodes::with_json_schema(schema, as_password))
    })
}
