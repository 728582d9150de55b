//! `pydantic.functional_validators`: the metadata that adds or removes validation.

use modelpad_engine::schema::{
    CoreSchema, FunctionSerSchema, Metadata, SerSchema, ValidatorFunction,
};
use modelpad_engine::sentinels::undefined;
use modelpad_python::types::typing;
use modelpad_value::{Args, Class, ClassDef, Export, Member, ModuleDef, Result, Value, hash};

use crate::arguments::{BindMethod, given};
use crate::compile::handler::{CORE_SCHEMA_HOOK, Handler, hook};
use crate::compile::record::{self, Record};
use crate::compile::{natives, nodes};
use crate::decorators::{self, ValidatorMode, shape};
use crate::errors::{
    FORBIDDEN_QUALIFIER, INVALID_FOR_JSON_SCHEMA, SCHEMA_GENERATION_ERROR, UNDEFINED_ANNOTATION,
};
use crate::generics::GenericMetadata;
use crate::warnings::ARBITRARY_TYPE;

const MODULE_NAME: &str = "pydantic.functional_validators";
const INPUT_TYPE: &str = "json_schema_input_type";

pub(in crate::compile) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("AfterValidator", &AFTER_VALIDATOR),
        Export::class("BeforeValidator", &BEFORE_VALIDATOR),
        Export::class("PlainValidator", &PLAIN_VALIDATOR),
        Export::class("WrapValidator", &WRAP_VALIDATOR),
        Export::class("InstanceOf", &INSTANCE_OF),
        Export::class("SkipValidation", &SKIP_VALIDATION),
        Export::class("ValidateAs", &VALIDATE_AS),
        Export::class("ModelWrapValidatorHandler", &MODEL_WRAP_VALIDATOR_HANDLER),
        Export::function("field_validator", decorators::field_validator),
        Export::function("model_validator", decorators::model_validator),
        Export::value("FieldValidatorModes", || {
            typing::literal(&["before", "after", "wrap", "plain"].map(Value::from))
        }),
    ],
);

/// A validator function for one field or type, from a marker or a decorator.
pub(in crate::compile) struct FunctionValidator {
    pub mode: ValidatorMode,
    pub function: Value,
    /// The input to describe in JSON Schema, where it is not the annotated type.
    pub input_type: Option<Value>,
}

impl FunctionValidator {
    pub(super) fn apply(&self, source: &Value, handler: &Handler) -> Result<CoreSchema> {
        let (inner, serialization) = match self.mode {
            ValidatorMode::Plain => (CoreSchema::any(), replaced_serialization(source, handler)?),
            _ => (handler.schema(source)?, None),
        };
        let input = self.input_type.as_ref().map(|it| handler.generate(it));
        let input = input.transpose()?;
        let function = validator_function(&self.function, self.mode, "field")?;
        let mut schema = nodes::validated(self.mode, function, inner, input);
        schema.make_mut().serialization = serialization;
        Ok(schema)
    }
}

/// A function with the way to call it, read from its signature. `subject` is `field` or `model`.
pub(in crate::compile) fn validator_function(
    function: &Value,
    mode: ValidatorMode,
    subject: &str,
) -> Result<ValidatorFunction> {
    Ok(ValidatorFunction {
        function: function.clone(),
        with_info: shape::validator_takes_info(function, mode, subject)?,
        field_name: None,
    })
}

/// A plain validator replaces how a type is validated, and keeps how it is serialized.
fn replaced_serialization(source: &Value, handler: &Handler) -> Result<Option<SerSchema>> {
    let schemas = handler.schema(source);
    match schemas.and_then(|replaced| Ok((replaced, handler.generate(source)?))) {
        Ok((replaced, returned)) => Ok(replaced.serialization.clone().or_else(|| {
            Some(SerSchema::FunctionWrap(FunctionSerSchema {
                return_schema: Some(returned),
                ..natives::delegation(replaced)
            }))
        })),
        Err(error) if error.is_a(&SCHEMA_GENERATION_ERROR) => Ok(None),
        Err(error) => Err(error),
    }
}

static AFTER_VALIDATOR: ClassDef = ClassDef::new(MODULE_NAME, "AfterValidator")
    .with_dict()
    .members(&[Member::method(CORE_SCHEMA_HOOK, |this, args| {
        function_schema(this, args, ValidatorMode::After)
    })])
    .init(|class| record::declare(class, Record::Frozen, &[("func", None)]));

static BEFORE_VALIDATOR: ClassDef = ClassDef::new(MODULE_NAME, "BeforeValidator")
    .with_dict()
    .members(&[Member::method(CORE_SCHEMA_HOOK, |this, args| {
        function_schema(this, args, ValidatorMode::Before)
    })])
    .init(|class| declare_with_input_type(class, undefined()));

static WRAP_VALIDATOR: ClassDef = ClassDef::new(MODULE_NAME, "WrapValidator")
    .with_dict()
    .members(&[Member::method(CORE_SCHEMA_HOOK, |this, args| {
        function_schema(this, args, ValidatorMode::Wrap)
    })])
    .init(|class| declare_with_input_type(class, undefined()));

static PLAIN_VALIDATOR: ClassDef = ClassDef::new(MODULE_NAME, "PlainValidator")
    .with_dict()
    .members(&[Member::method(CORE_SCHEMA_HOOK, |this, args| {
        function_schema(this, args, ValidatorMode::Plain)
    })])
    .init(|class| declare_with_input_type(class, typing::any()));

fn declare_with_input_type(class: &Class, default: Value) {
    let fields = [("func", None), (INPUT_TYPE, Some(default))];
    record::declare(class, Record::Frozen, &fields);
}

fn function_schema(this: &Value, args: Args, mode: ValidatorMode) -> Result<Value> {
    let input_type = match mode {
        ValidatorMode::After => None,
        _ => given(Some(&this.attr(INPUT_TYPE)?)).cloned(),
    };
    let validator = FunctionValidator {
        mode,
        function: this.attr("func")?,
        input_type,
    };
    hook(args, |source, handler| validator.apply(source, handler))
}

/// The members of a marker that is written `Marker[T]`, which means `Annotated[T, Marker()]`.
const SUBSCRIPT_MARKER: &[Member] = &[
    Member::class_method("__class_getitem__", |class, args| {
        let ([item], []) = args.unpack("__class_getitem__")?;
        typing::annotated(item, &[class.call(&[])?])
    }),
    Member::nullary("__hash__", |this| Ok(hash::of_identity(this).into())),
];

static INSTANCE_OF: ClassDef = ClassDef::new(MODULE_NAME, "InstanceOf")
    .members(SUBSCRIPT_MARKER)
    .members(&[Member::class_method(CORE_SCHEMA_HOOK, |_, args| {
        hook(args, instance_of)
    })])
    .init(|class| record::declare(class, Record::Mutable, &[]));

fn instance_of(source: &Value, handler: &Handler) -> Result<CoreSchema> {
    let class = typing::get_origin(source).or_else(|| {
        let origin = GenericMetadata::of(source.as_class()?).origin;
        origin.map(Value::from)
    });
    let check = nodes::is_instance(class.as_ref().unwrap_or(source));
    let Some(usual) = schema_if_known(source, handler)? else {
        return Ok(check);
    };
    let check = check.with_serialization(natives::pass_through(usual.clone()));
    Ok(nodes::json_or_python(usual, check))
}

static SKIP_VALIDATION: ClassDef = ClassDef::new(MODULE_NAME, "SkipValidation")
    .members(SUBSCRIPT_MARKER)
    .members(&[Member::class_method(CORE_SCHEMA_HOOK, |_, args| {
        hook(args, skip_validation)
    })])
    .init(|class| record::declare(class, Record::Mutable, &[]));

fn skip_validation(source: &Value, handler: &Handler) -> Result<CoreSchema> {
    let usual = handler.muting(&ARBITRARY_TYPE).schema(source)?;
    let delegation = natives::delegation(usual.clone());
    let own_serializer = delegation.function.clone();
    let mut schema = CoreSchema::any().with_serialization(SerSchema::FunctionWrap(delegation));
    // Linking may change `usual`. The serializer holds the result, unless another replaced it.
    let describe_usual = natives::binary("<lambda>", move |schema, handler| {
        let entry = |dict: &Value, key: &str| dict.as_dict()?.get_name(key);
        let linked = entry(schema, "serialization")
            .filter(|it| entry(it, "function").is_some_and(|function| function.is(&own_serializer)))
            .and_then(|it| entry(&it, "schema"));
        handler.call(&[linked.unwrap_or_else(|| usual.to_value())])
    });
    schema.make_mut().metadata = Some(Box::new(Metadata {
        js_annotation_functions: vec![describe_usual],
        ..Metadata::default()
    }));
    Ok(schema)
}

static VALIDATE_AS: ClassDef = ClassDef::new(MODULE_NAME, "ValidateAs")
    .with_dict()
    .members(&[
        Member::method("__init__", |this, args| {
            let names = ["from_type", "instantiation_hook"];
            let (values, [], []) = args.bind_method("ValidateAs.__init__", names, [], [])?;
            for (name, value) in names.into_iter().zip(values) {
                this.set_attr(name, value)?;
            }
            Ok(Value::None)
        }),
        Member::method(CORE_SCHEMA_HOOK, |this, args| {
            hook(args, |source, handler| validate_as(this, source, handler))
        }),
    ]);

fn validate_as(this: &Value, source: &Value, handler: &Handler) -> Result<CoreSchema> {
    let input = handler.schema(&this.attr("from_type")?)?;
    let output = schema_if_known(source, handler)?.unwrap_or_default();
    let schema = nodes::after(this.attr("instantiation_hook")?, input);
    Ok(schema.with_serialization(natives::pass_through(output)))
}

/// The schema of a type, unless Pydantic cannot make one.
fn schema_if_known(source: &Value, handler: &Handler) -> Result<Option<CoreSchema>> {
    let reasons = [
        &SCHEMA_GENERATION_ERROR,
        &UNDEFINED_ANNOTATION,
        &FORBIDDEN_QUALIFIER,
        &INVALID_FOR_JSON_SCHEMA,
    ];
    match handler.schema(source) {
        Err(error) if reasons.iter().any(|reason| error.is_a(reason)) => Ok(None),
        outcome => outcome.map(Some),
    }
}

static MODEL_WRAP_VALIDATOR_HANDLER: ClassDef = ClassDef::new(
    MODULE_NAME,
    "ModelWrapValidatorHandler",
)
.members(&[Member::class_method("__class_getitem__", |class, args| {
    let ([model], []) = args.unpack("__class_getitem__")?;
    Ok(typing::generic_alias(class.into(), vec![model.clone()]))
})]);
