//! From fields to core schemas. A model is compiled when it is first used.

mod checks;
mod field;
pub(super) mod scalars;
mod structures;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use modelpad_engine::schema::{
    CoreSchema, DefaultSchema, DefinitionRefSchema, FunctionSchema, ModelField as SchemaField,
    ModelFieldsSchema, ModelSchema, PlainFunctionSchema, SchemaKind, ValidationAlias,
    ValidatorFunction,
};
use modelpad_engine::v1::{Hook, ModelValidator, Wants};
use modelpad_value::{Class, Result, Str, Value, run};

pub(super) use checks::{Check, checks_for};
pub(super) use field::field_schema;
pub(super) use structures::{model_from_named_tuple, model_from_typed_dict};

use super::config::extra_behavior;
use super::field::{ModelField, fields_of};
use super::support::{is_on, table};

/// A model inside more models than this shows as a reference, so long chains spare the stack.
const DEEPEST_NESTING: usize = 16;

#[derive(Default)]
struct Compiler {
    /// Counts the changes that scripts have made to fields and models.
    revision: Cell<u64>,
    /// The models that are being compiled, outermost first.
    open: RefCell<Vec<Class>>,
}

struct Compiled {
    validator: Rc<ModelValidator>,
    revision: u64,
    field_count: usize,
}

/// Makes every model compile again, since something that one of them uses has changed.
pub(super) fn invalidate() {
    run::state::<Compiler>()
        .revision
        .update(|revision| revision + 1);
}

/// The validator of a model as it stands now.
pub(super) fn validator_of(model: &Class) -> Result<Rc<ModelValidator>> {
    let compiler = run::state::<Compiler>();
    let (revision, field_count) = (compiler.revision.get(), table(model, "__fields__").len());
    if let Some(compiled) = model.state::<Compiled>()
        && (compiled.revision, compiled.field_count) == (revision, field_count)
    {
        return Ok(compiled.validator.clone());
    }
    compiler.open.borrow_mut().push(model.clone());
    let schema = model_schema(model);
    compiler.open.borrow_mut().pop();
    let validator = Rc::new(ModelValidator::build(&schema?)?);
    model.set_state(Rc::new(Compiled {
        validator: validator.clone(),
        revision,
        field_count,
    }));
    Ok(validator)
}

/// The schema of a model inside another.
fn nested(model: &Class) -> Result<CoreSchema> {
    let open = run::state::<Compiler>().open.borrow().clone();
    if !open.contains(model) && open.len() < DEEPEST_NESTING {
        return Ok(validator_of(model)?.schema().clone());
    }
    let schema_ref = model.full_name().into();
    with_key(
        CoreSchema::new(SchemaKind::DefinitionRef(DefinitionRefSchema {
            schema_ref,
        })),
        "cls",
        model,
    )
}

fn model_schema(model: &Class) -> Result<CoreSchema> {
    let this = Value::from(model);
    let config = this.attr("__config__")?;
    let validates_defaults = is_on(&config, "validate_all")?;
    let fields = fields_of(model)
        .into_iter()
        .map(|field| model_field(&field, validates_defaults));
    let mut schema = CoreSchema::new(SchemaKind::ModelFields(ModelFieldsSchema {
        fields: fields.collect::<Result<_>>()?,
        extra_behavior: Some(extra_behavior(&config)?),
        ..Default::default()
    }));
    if is_on(&config, "allow_population_by_field_name")? {
        schema = with_key(schema, "allow_population_by_field_name", true)?;
    }
    let root_hook = |function| {
        hook(
            function,
            Wants {
                class: true,
                ..Wants::default()
            },
            Value::None,
            Value::None,
        )
    };
    for entry in this.attr("__post_root_validators__")?.to_vec()? {
        schema = after(root_hook(entry.get_item(&1.into())?), schema);
        if entry.get_item(&0.into())?.truthy()? {
            schema = with_key(schema, "skip_on_failure", true)?;
        }
    }
    for function in this
        .attr("__pre_root_validators__")?
        .to_vec()?
        .into_iter()
        .rev()
    {
        schema = before(root_hook(function), schema);
    }
    let is_frozen = is_on(&config, "frozen")? || !is_on(&config, "allow_mutation")?;
    let keys = ModelSchema {
        cls: this,
        schema,
        frozen: is_frozen.then_some(true),
        ..Default::default()
    };
    let schema = CoreSchema::new(SchemaKind::Model(keys));
    match is_on(&config, "validate_assignment")? {
        true => with_key(schema, "validate_assignment", true),
        false => Ok(schema),
    }
}

fn model_field(field: &ModelField, validates_defaults: bool) -> Result<(Str, SchemaField)> {
    let (state, mut schema) = (field.state(), field_schema(field)?);
    if !state.is_required() {
        schema = CoreSchema::new(SchemaKind::Default(DefaultSchema {
            schema,
            default: state
                .default_factory
                .is_none()
                .then(|| state.default.clone().into()),
            default_factory: state.default_factory.clone(),
            validate_default: (validates_defaults || state.validate_always).then_some(true),
            ..Default::default()
        }));
    }
    let keys = SchemaField {
        schema,
        validation_alias: (state.alias != state.name)
            .then(|| ValidationAlias::Name(state.alias.clone())),
        frozen: (!state.info.is_on("allow_mutation")?).then_some(true),
        ..Default::default()
    };
    Ok((state.name.clone(), keys))
}

fn with_key(mut schema: CoreSchema, key: &str, value: impl Into<Value>) -> Result<CoreSchema> {
    schema
        .make_mut()
        .set_key(key, value.into())
        .map(|()| schema)
}

fn hook(function: Value, wants: Wants, field: Value, config: Value) -> ValidatorFunction {
    ValidatorFunction::no_info(Value::object(Hook {
        function,
        wants,
        field,
        config,
    }))
}

fn before(function: ValidatorFunction, schema: CoreSchema) -> CoreSchema {
    CoreSchema::new(SchemaKind::FunctionBefore(FunctionSchema {
        function,
        schema,
        ..Default::default()
    }))
}

fn after(function: ValidatorFunction, schema: CoreSchema) -> CoreSchema {
    CoreSchema::new(SchemaKind::FunctionAfter(FunctionSchema {
        function,
        schema,
        ..Default::default()
    }))
}

fn plain(function: ValidatorFunction) -> CoreSchema {
    CoreSchema::new(SchemaKind::FunctionPlain(PlainFunctionSchema {
        function,
        ..Default::default()
    }))
}
