//! `Sequence[T]`, which validates and serializes as a list but keeps the type of its input.

use modelpad_engine::errors::{PYDANTIC_OMIT, custom_error};
use modelpad_engine::schema::{
    ClassCheckSchema, CoreSchema, FunctionSerSchema, SchemaKind, SerSchema,
};
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::RANGE;
use modelpad_value::{Args, Result, Value, run};

use crate::compile::compiler::Compiler;
use crate::compile::structures::named_tuples::is_named_tuple;
use crate::compile::{natives, nodes};

impl Compiler {
    pub(super) fn sequence(&self, item_type: &Value) -> Result<CoreSchema> {
        let item = self.generate(item_type)?;
        let list = nodes::list(item.clone());
        let is_sequence = CoreSchema::new(SchemaKind::IsInstance(ClassCheckSchema {
            cls: run::import("typing", "Sequence")?,
            cls_repr: Some("Sequence".into()),
        }));
        let from_python = match typing::form(item_type) {
            Form::Any => is_sequence,
            _ => {
                let validator = natives::binary("sequence_validator", validate);
                nodes::chain([is_sequence, nodes::wrap(validator, list.clone())])
            }
        };
        let by_item = SerSchema::FunctionWrap(FunctionSerSchema {
            function: Value::function("serialize_sequence_via_list", serialize),
            info_arg: Some(true),
            schema: Some(item),
            ..FunctionSerSchema::default()
        });
        Ok(nodes::json_or_python(list, from_python).with_serialization(by_item))
    }
}

fn validate(input: &Value, as_list: &Value) -> Result<Value> {
    let class = input.class();
    if input.as_str().is_some() || input.as_bytes().is_some() {
        return Err(custom_error(
            "sequence_str",
            "'{type_name}' instances are not allowed as a Sequence value",
            &[("type_name", class.name().into())],
        ));
    }
    let items = match input {
        Value::Tuple(items) => Value::list(items.iter()),
        other => other.clone(),
    };
    let validated = as_list.call(&[items])?;
    if matches!(input, Value::List(_)) || class.is(&RANGE) {
        Ok(validated)
    } else if is_named_tuple(&class) {
        class.call(&validated.to_vec()?)
    } else {
        class.call(&[validated])
    }
}

fn serialize(args: Args) -> Result<Value> {
    let ([sequence, serialize_item, info], []) = args.unpack("serialize_sequence_via_list")?;
    let class = sequence.class();
    let is_plain = matches!(
        sequence,
        Value::List(_) | Value::Tuple(_) | Value::Set(_) | Value::FrozenSet(_)
    ) || class.full_name() == "collections.deque";
    if !is_plain && !is_named_tuple(&class) {
        return Ok(sequence.clone());
    }
    let mut items = Vec::new();
    for (index, item) in sequence.iter()?.enumerate() {
        match serialize_item.call(&[item?, index.into()]) {
            Ok(item) => items.push(item),
            Err(error) if error.is_a(&PYDANTIC_OMIT) => {}
            Err(error) => return Err(error),
        }
    }
    if info.call_method("mode_is_json", &[])?.truthy()? {
        Ok(Value::list(items))
    } else if is_plain {
        class.call(&[Value::list(items)])
    } else if items.len() == sequence.length()? {
        class.call(&items)
    } else {
        Ok(Value::tuple(items))
    }
}
