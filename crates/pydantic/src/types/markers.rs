//! Small `Annotated` markers: UUID versions, `OnErrorOmit` and `GetPydanticSchema`.

use modelpad_engine::schema::{DefaultSchema, OnError, SchemaKind};
use modelpad_python::types::typing;
use modelpad_value::scalars::UUID;
use modelpad_value::{Args, ClassDef, Export, Member, Result, Value, hash};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, marked, python_class, refine_string, require_type,
    type_variable,
};
use crate::compile::hook;
use crate::compile::record::{self, Record};

pub(super) const EXPORTS: &[Export] = &[
    Export::class("UuidVersion", &UUID_VERSION),
    Export::value("UUID1", || marked(&UUID, &UUID_VERSION, 1)),
    Export::value("UUID3", || marked(&UUID, &UUID_VERSION, 3)),
    Export::value("UUID4", || marked(&UUID, &UUID_VERSION, 4)),
    Export::value("UUID5", || marked(&UUID, &UUID_VERSION, 5)),
    Export::value("UUID6", || marked(&UUID, &UUID_VERSION, 6)),
    Export::value("UUID7", || marked(&UUID, &UUID_VERSION, 7)),
    Export::value("UUID8", || marked(&UUID, &UUID_VERSION, 8)),
    Export::class("GetPydanticSchema", &GET_PYDANTIC_SCHEMA),
    Export::value("OnErrorOmit", || {
        typing::annotated(&type_variable("T", false)?, &[Value::from(&ON_ERROR_OMIT)])
    }),
];

static UUID_VERSION: ClassDef = python_class(MODULE_NAME, "UuidVersion")
    .members(&[
        Member::method(CORE_SCHEMA_HOOK, versioned_schema),
        Member::method(JSON_SCHEMA_HOOK, versioned_json_schema),
    ])
    .init(|class| record::declare(class, Record::Hashable, &[("uuid_version", None)]));

static ON_ERROR_OMIT: ClassDef =
    python_class(MODULE_NAME, "_OnErrorOmit").members(&[Member::class_method(
        CORE_SCHEMA_HOOK,
        |_, args| {
            hook(args, |source, handler| {
                let keys = DefaultSchema {
                    schema: handler.schema(source)?,
                    on_error: Some(OnError::Omit),
                    ..DefaultSchema::default()
                };
                Ok(SchemaKind::Default(keys).into())
            })
        },
    )]);

static GET_PYDANTIC_SCHEMA: ClassDef = python_class(MODULE_NAME, "GetPydanticSchema")
    .members(&[
        Member::unary("__getattr__", given_hook),
        Member::nullary("__hash__", |this| Ok(hash::of_identity(this).into())),
    ])
    .init(|class| {
        let fields = ["get_pydantic_core_schema", "get_pydantic_json_schema"];
        record::declare(
            class,
            Record::Mutable,
            &fields.map(|name| (name, Some(Value::None))),
        );
    });

fn versioned_schema(this: &Value, args: Args) -> Result<Value> {
    hook(args, |source, handler| {
        let mut schema = handler.schema(source)?;
        require_type(&schema, &["uuid"], &this.type_name())?;
        schema
            .make_mut()
            .set_key("version", this.attr("uuid_version")?)?;
        Ok(schema)
    })
}

fn versioned_json_schema(this: &Value, args: Args) -> Result<Value> {
    let json_schema = refine_string(args, format!("uuid{}", this.attr("uuid_version")?.str()?))?;
    json_schema.expect_dict()?.remove_name("anyOf");
    Ok(json_schema)
}

/// Each hook exists only if the field of the same name holds a function.
fn given_hook(this: &Value, name: &Value) -> Result<Value> {
    let name = name.expect_str()?.as_str();
    if [CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK].contains(&name)
        && let function = this.attr(name.trim_matches('_'))?
        && function.truthy()?
    {
        return Ok(function);
    }
    Err(this.no_attribute(name))
}
