//! Enums.

use modelpad_engine::schema::{
    CoreSchema, EnumSchema, EnumSubType, FunctionSerSchema, SchemaKind, SerSchema,
};
use modelpad_python::types::enums;
use modelpad_python::types::inspect::clean_doc;
use modelpad_value::builtins::{FLOAT, INT, STR};
use modelpad_value::{Class, Result, Value, run};

use crate::compile::compiler::Compiler;
use crate::compile::{natives, nodes, refs};

impl Compiler {
    pub(in crate::compile) fn enumeration(&self, class: &Class) -> Result<CoreSchema> {
        let members = enums::members(class);
        let is_abstract = members.is_empty();
        let sub_type = sub_type(class);
        let schema = CoreSchema::new(SchemaKind::Enum(EnumSchema {
            cls: class.into(),
            members,
            sub_type,
            ..EnumSchema::default()
        }))
        .with_reference(refs::class_ref(class, &[])?);

        // An enum without members is there to be subclassed, so any member of a subclass will do.
        if is_abstract {
            let hook = json_schema_hook("get_json_schema_no_cases", class, Some(schema));
            return Ok(nodes::with_json_schema(nodes::is_instance(class), hook));
        }
        let hook = json_schema_hook("get_json_schema", class, None);
        let schema = nodes::with_json_schema(schema, hook);
        if !self.config.flag("use_enum_values") {
            return Ok(schema);
        }
        let value_of = run::import("operator", "attrgetter")?.call(&["value".into()])?;
        Ok(nodes::after(value_of, schema).with_serialization(value_serializer(sub_type)))
    }
}

fn sub_type(class: &Class) -> Option<EnumSubType> {
    let mixins = [
        (&INT, EnumSubType::Int),
        (&STR, EnumSubType::Str),
        (&FLOAT, EnumSubType::Float),
    ];
    let found = mixins.into_iter().find(|(base, _)| class.inherits(base));
    found.map(|(_, sub_type)| sub_type)
}

fn value_serializer(sub_type: Option<EnumSubType>) -> SerSchema {
    match sub_type.and_then(|it| SchemaKind::from_type_name(it.as_str())) {
        Some(kind) => SerSchema::Schema(kind.into()),
        None => SerSchema::FunctionPlain(FunctionSerSchema {
            function: natives::unary("<lambda>", |value| Ok(value.clone())),
            ..FunctionSerSchema::default()
        }),
    }
}

/// Titles and describes the JSON Schema of `stand_in`, or else of the schema that has the hook.
fn json_schema_hook(name: &'static str, class: &Class, stand_in: Option<CoreSchema>) -> Value {
    let class = class.clone();
    natives::binary(name, move |schema, handler| {
        let schema = stand_in
            .as_ref()
            .map_or_else(|| schema.clone(), |it| it.to_value());
        let generated = handler.call(&[schema])?;
        let definition =
            handler.call_method("resolve_ref_schema", std::slice::from_ref(&generated))?;
        definition.set_item("title".into(), class.name().into())?;
        let doc = class.doc();
        let doc = doc.as_str().filter(|doc| !doc.is_empty());
        if let Some(doc) = doc
            .map(|it| clean_doc(it))
            .filter(|it| it != "An enumeration.")
        {
            definition.set_item("description".into(), doc.into())?;
        }
        Ok(generated)
    })
}
