//! `pydantic.functional_serializers`: the `Annotated` markers that change how a type is dumped.

use modelpad_engine::schema::{CoreSchema, FunctionSerSchema, SerSchema, WhenUsed};
use modelpad_engine::sentinels::{is_undefined, undefined};
use modelpad_python::types::typing;
use modelpad_value::{Args, Class, ClassDef, Export, Member, ModuleDef, Result, Value, hash};

use crate::compile::record::{self, Record};
use crate::compile::{self, Handler};
use crate::decorators::shape::annotated_serializer_takes_info;
use crate::decorators::{self, SerializerMode};

const MODULE_NAME: &str = "pydantic.functional_serializers";
const SCHEMA_HOOK: &str = "__get_pydantic_core_schema__";

pub(crate) static MODULES: &[&ModuleDef] = &[&MODULE];

static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("PlainSerializer", &PLAIN_SERIALIZER),
        Export::class("WrapSerializer", &WRAP_SERIALIZER),
        Export::class("SerializeAsAny", &SERIALIZE_AS_ANY),
        Export::function("field_serializer", decorators::field_serializer),
        Export::function("model_serializer", decorators::model_serializer),
        Export::from("pydantic_core.core_schema", "SerializationInfo"),
        Export::from("pydantic_core.core_schema", "SerializerFunctionWrapHandler"),
        Export::from("pydantic_core.core_schema", "WhenUsed"),
    ],
);

static PLAIN_SERIALIZER: ClassDef = ClassDef::new(MODULE_NAME, "PlainSerializer")
    .with_dict()
    .init(declare_function_fields)
    .members(&[Member::method(SCHEMA_HOOK, |this, args| {
        compile::hook(args, |source, handler| {
            with_function(this, SerializerMode::Plain, source, handler)
        })
    })]);

static WRAP_SERIALIZER: ClassDef = ClassDef::new(MODULE_NAME, "WrapSerializer")
    .with_dict()
    .init(declare_function_fields)
    .members(&[Member::method(SCHEMA_HOOK, |this, args| {
        compile::hook(args, |source, handler| {
            with_function(this, SerializerMode::Wrap, source, handler)
        })
    })]);

static SERIALIZE_AS_ANY: ClassDef = ClassDef::new(MODULE_NAME, "SerializeAsAny")
    .with_dict()
    .init(|class| record::declare(class, Record::Mutable, &[]))
    .members(&[
        Member::class_method("__class_getitem__", annotate_with_instance),
        Member::nullary("__hash__", |this| Ok(hash::of_identity(this).into())),
        Member::method(SCHEMA_HOOK, |_, args| {
            compile::hook(args, |source, handler| {
                let mut schema = handler.schema(source)?;
                schema
                    .make_mut()
                    .set_serialization(SerSchema::Schema(CoreSchema::any()));
                Ok(schema)
            })
        }),
    ]);

/// `Marker[T]`, which is `Annotated[T, Marker()]`.
pub(crate) fn annotate_with_instance(class: &Class, args: Args) -> Result<Value> {
    let ([annotation], []) = args.unpack("__class_getitem__")?;
    typing::annotated(annotation, &[class.call(&[])?])
}

fn declare_function_fields(class: &Class) {
    let fields = [
        ("func", None),
        ("return_type", Some(undefined())),
        ("when_used", Some("always".into())),
    ];
    record::declare(class, Record::Frozen, &fields);
}

fn with_function(
    marker: &Value,
    mode: SerializerMode,
    source: &Value,
    handler: &Handler,
) -> Result<CoreSchema> {
    let mut schema = handler.schema(source)?;
    let (function, return_type) = (marker.attr("func")?, marker.attr("return_type")?);
    let when_used = WhenUsed::from_value(&marker.attr("when_used")?)?;
    let serializer = FunctionSerSchema {
        return_schema: handler.return_schema(
            &function,
            Some(&return_type).filter(|given| !is_undefined(given)),
        )?,
        info_arg: Some(annotated_serializer_takes_info(&function, mode)?),
        when_used: (when_used != WhenUsed::Always).then_some(when_used),
        function,
        ..FunctionSerSchema::default()
    };
    schema.make_mut().set_serialization(match mode {
        SerializerMode::Plain => SerSchema::FunctionPlain(serializer),
        SerializerMode::Wrap => SerSchema::FunctionWrap(serializer),
    });
    Ok(schema)
}
