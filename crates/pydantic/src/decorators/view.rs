//! `__pydantic_decorators__`, as scripts see it. Each read builds a fresh copy.

use modelpad_engine::sentinels::undefined;
use modelpad_value::{Class, ClassDef, Dict, Instance, Member, Object, Result, Value};

use super::{Decorators, Role, Serializer, Targets};

pub(super) const MODULE_NAME: &str = "pydantic._internal._decorators";

impl Object for Decorators {
    fn class(&self) -> Class {
        DECORATOR_INFOS.class()
    }
}

static DECORATOR_INFOS: ClassDef = ClassDef::new(MODULE_NAME, "DecoratorInfos").members(&[
    Member::getter("validators", |this| group(this, "@validator")),
    Member::getter("field_validators", |this| group(this, "@field_validator")),
    Member::getter("root_validators", |this| group(this, "@root_validator")),
    Member::getter("field_serializers", |this| group(this, "@field_serializer")),
    Member::getter("model_serializers", |this| group(this, "@model_serializer")),
    Member::getter("model_validators", |this| group(this, "@model_validator")),
    Member::getter("computed_fields", |this| group(this, "@computed_field")),
]);

static DECORATOR: ClassDef = plain_class("Decorator");
static VALIDATOR_INFO: ClassDef = plain_class("ValidatorDecoratorInfo");
static FIELD_VALIDATOR_INFO: ClassDef = plain_class("FieldValidatorDecoratorInfo");
static ROOT_VALIDATOR_INFO: ClassDef = plain_class("RootValidatorDecoratorInfo");
static FIELD_SERIALIZER_INFO: ClassDef = plain_class("FieldSerializerDecoratorInfo");
static MODEL_SERIALIZER_INFO: ClassDef = plain_class("ModelSerializerDecoratorInfo");
static MODEL_VALIDATOR_INFO: ClassDef = plain_class("ModelValidatorDecoratorInfo");

type Attributes = Vec<(&'static str, Value)>;

const fn plain_class(name: &'static str) -> ClassDef {
    ClassDef::new(MODULE_NAME, name)
        .with_dict()
        .members(const { &[Member::nullary("__repr__", repr)] })
}

fn repr(this: &Value) -> Result<Value> {
    let mut shown = Vec::new();
    for (name, value) in this.expect_instance()?.dict().names() {
        shown.push(format!("{name}={}", value.repr()?));
    }
    Ok(format!("{}({})", this.type_name(), shown.join(", ")).into())
}

fn instance(class: &'static ClassDef, attributes: Attributes) -> Value {
    Instance::from_parts(class.class(), Some(Dict::from_names(attributes)), []).into()
}

fn group(this: &Value, decorator_name: &str) -> Result<Value> {
    let all = this.expect::<Decorators>()?.all.iter();
    let entries = all
        .filter(|it| it.info.decorator_name() == decorator_name)
        .map(|it| {
            let attributes = vec![
                ("cls_var_name", Value::from(&it.name)),
                ("func", it.func.clone()),
                ("info", role_info(&it.info)),
            ];
            (&it.name, instance(&DECORATOR, attributes))
        });
    Ok(Dict::from_names(entries).into())
}

pub(super) fn role_info(role: &Role) -> Value {
    let (class, attributes) = match role {
        Role::LegacyValidator(info) => {
            let options = vec![
                ("mode", info.mode.as_str().into()),
                ("each_item", info.each_item.into()),
                ("always", info.always.into()),
            ];
            (&VALIDATOR_INFO, around(&info.targets, options))
        }
        Role::FieldValidator(info) => {
            let mut attributes = around(&info.targets, vec![("mode", info.mode.as_str().into())]);
            let input_type = info.json_schema_input_type.clone();
            attributes.push((
                "json_schema_input_type",
                input_type.unwrap_or_else(undefined),
            ));
            (&FIELD_VALIDATOR_INFO, attributes)
        }
        Role::RootValidator(mode) => (&ROOT_VALIDATOR_INFO, vec![("mode", mode.as_str().into())]),
        Role::FieldSerializer(info) => {
            let options = serializer_options(&info.serializer);
            (&FIELD_SERIALIZER_INFO, around(&info.targets, options))
        }
        Role::ModelSerializer(info) => (&MODEL_SERIALIZER_INFO, serializer_options(info)),
        Role::ModelValidator(mode) => (&MODEL_VALIDATOR_INFO, vec![("mode", mode.as_str().into())]),
        Role::ComputedField(field) => return field.value(),
    };
    instance(class, attributes)
}

fn around(targets: &Targets, mut options: Attributes) -> Attributes {
    options.insert(0, ("fields", Value::tuple(&targets.fields)));
    options.push(("check_fields", targets.check_fields.into()));
    options
}

fn serializer_options(serializer: &Serializer) -> Attributes {
    vec![
        ("mode", serializer.mode.as_str().into()),
        (
            "return_type",
            serializer.return_type.clone().unwrap_or_else(undefined),
        ),
        ("when_used", serializer.when_used.clone()),
    ]
}
