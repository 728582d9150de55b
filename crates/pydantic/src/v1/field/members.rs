//! The attributes and methods of `ModelField`.

use std::rc::Rc;

use modelpad_engine::v1::FieldValidator;
use modelpad_python::types::support::flag;
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Value, type_error, unsupported};

use super::{Declaration, FieldState, ModelField, Shape};
use crate::repr::{join, plain};
use crate::v1::compile;
use crate::v1::field_info::{FieldInfo, defined, undefined};
use crate::v1::hints::display;
use crate::v1::support::{REPRESENTATION, repr_pairs};

pub(in crate::v1) static MODEL_FIELD: ClassDef = ClassDef::new("pydantic.fields", "ModelField")
    .bases(&[&REPRESENTATION])
    .members(&[
        Member::constructor(construct),
        Member::static_method("infer", infer),
        Member::unary("__getattr__", |this, name| {
            let name = name.expect_str()?;
            read(&*state(this)?, name)?.ok_or_else(|| this.no_attribute(name))
        }),
        Member::method("__setattr__", |this, args| {
            let ([name, value], []) = args.unpack("__setattr__")?;
            field(this)?
                .revise(|state| write(state, name.expect_str()?, value))
                .map(|()| Value::None)
        }),
        Member::nullary("get_default", |this| state(this)?.make_default()),
        Member::nullary("is_complex", |this| Ok(state(this)?.is_complex().into())),
        Member::nullary("prepare", |this| {
            field(this)?
                .revise(FieldState::prepare)
                .map(|()| Value::None)
        }),
        Member::nullary("populate_validators", |this| {
            field(this)?
                .revise(FieldState::choose_checks)
                .map(|()| Value::None)
        }),
        Member::unary("set_config", |this, config| {
            compile::invalidate();
            field(this)?
                .adopt(config, &Dict::new())
                .map(|()| Value::None)
        }),
        Member::method("validate", validate),
        Member::nullary("_type_display", |this| {
            Ok(plain(state(this)?.type_display()?))
        }),
        Member::nullary("__repr_args__", repr_args),
        Member::nullary("__copy__", |this| {
            Ok(ModelField::new(FieldState::clone(&*state(this)?)).value())
        }),
        Member::unary("__deepcopy__", |this, _| Ok(field(this)?.copy()?.value())),
    ]);

fn field(this: &Value) -> Result<ModelField> {
    ModelField::of(this).ok_or_else(|| type_error("expected a ModelField"))
}

fn state(this: &Value) -> Result<Rc<FieldState>> {
    Ok(field(this)?.state())
}

fn read(state: &FieldState, name: &str) -> Result<Option<Value>> {
    Ok(Some(match name {
        "name" => state.name.clone().into(),
        "alias" => state.alias.clone().into(),
        "has_alias" => state.has_alias.into(),
        "alt_alias" => (state.alias != state.name).into(),
        "annotation" => state.annotation.clone(),
        "type_" => state.item_type.clone(),
        "outer_type_" => state.outer_type.clone(),
        "shape" => (state.shape as i64).into(),
        "sub_fields" if state.sub_fields.is_empty() && state.shape != Shape::Tuple => Value::None,
        "sub_fields" => Value::list(state.sub_fields.iter().map(ModelField::value)),
        "key_field" => state.key_field.as_ref().map(ModelField::value).into(),
        "sub_fields_mapping" if state.tags.is_none() => Value::None,
        "sub_fields_mapping" => Dict::from_pairs(
            state
                .tagged_members()
                .into_iter()
                .map(|(tag, member)| (tag, member.value())),
        )?
        .into(),
        "discriminator_key" => state.discriminator().into(),
        "discriminator_alias" => state
            .tags
            .as_ref()
            .map(|tags| tags.0.clone())
            .or(state.discriminator())
            .into(),
        "default" => state.default.clone().into(),
        "default_factory" => state.default_factory.clone().into(),
        "required" => state.required.map_or_else(undefined, Value::from),
        "allow_none" => state.allow_none.into(),
        "final" => state.is_final.into(),
        "parse_json" => state.parse_json.into(),
        "validate_always" => state.validate_always.into(),
        "field_info" => state.info.value(),
        "class_validators" => state.validators.clone().into(),
        "model_config" => state.config.clone(),
        "validators" | "pre_validators" | "post_validators" => {
            return Err(unsupported(format!("`ModelField.{name}`")));
        }
        _ => return Ok(None),
    }))
}

fn write(state: &mut FieldState, name: &str, value: &Value) -> Result<()> {
    match name {
        "name" => state.name = value.expect_str()?.clone(),
        "alias" => state.alias = value.expect_str()?.clone(),
        "has_alias" => state.has_alias = value.truthy()?,
        "annotation" => state.annotation = value.clone(),
        "type_" => state.item_type = value.clone(),
        "outer_type_" => state.outer_type = value.clone(),
        "default" => state.default = defined(value),
        "default_factory" => state.default_factory = value.non_none().cloned(),
        "required" => state.required = defined(value).map(|it| it.truthy()).transpose()?,
        "allow_none" => state.allow_none = value.truthy()?,
        "final" => state.is_final = value.truthy()?,
        "parse_json" => state.parse_json = value.truthy()?,
        "validate_always" => state.validate_always = value.truthy()?,
        "field_info" => {
            state.info = FieldInfo::of(value).ok_or_else(|| type_error("expected a FieldInfo"))?
        }
        "class_validators" => state.validators = value.expect_dict()?.clone(),
        "model_config" => state.config = value.clone(),
        _ => return Err(unsupported(format!("setting `ModelField.{name}`"))),
    }
    Ok(())
}

fn validators_argument(given: Option<&Value>) -> Dict {
    given.and_then(Value::as_dict).cloned().unwrap_or_default()
}

fn construct(_: &Class, args: Args) -> Result<Value> {
    let required = ["name", "type_", "class_validators", "model_config"];
    let optional = [
        "default",
        "default_factory",
        "required",
        "final",
        "alias",
        "field_info",
    ];
    let (
        [name, annotation, validators, config],
        [default, factory, is_required, is_final, alias, info],
    ) = args.bind("__init__", required, optional)?;
    let (name, alias) = (name.expect_str()?, alias.and_then(Value::as_str));
    let default = default.map_or(Some(Value::None), defined);
    let info = info
        .and_then(FieldInfo::of)
        .unwrap_or_else(|| FieldInfo::new(default.clone(), &Dict::new()));
    let state = FieldState {
        alias: alias.unwrap_or(name).clone(),
        has_alias: alias.is_some(),
        default,
        default_factory: factory.and_then(Value::non_none).cloned(),
        required: is_required
            .and_then(defined)
            .map(|it| it.truthy())
            .transpose()?,
        is_final: flag(is_final, false)?,
        ..FieldState::declared(
            name,
            annotation.clone(),
            info,
            validators_argument(Some(validators)),
            config,
        )
    };
    Ok(state.into_field()?.value())
}

fn infer(args: Args) -> Result<Value> {
    let ([name, value, annotation, validators, config], []) = args.bind(
        "infer",
        ["name", "value", "annotation", "class_validators", "config"],
        [],
    )?;
    let declaration = Declaration {
        name: name.expect_str()?,
        annotation: Some(annotation),
        value: defined(value),
        validators: validators_argument(Some(validators)),
        config,
    };
    Ok(declaration.into_field()?.value())
}

/// Gives the value and `None`, or else the input and its errors.
fn validate(this: &Value, args: Args) -> Result<Value> {
    let ([input, values, location], [class]) =
        args.bind("validate", ["v", "values", "loc"], ["cls"])?;
    let location = location
        .as_tuple()
        .map_or(std::slice::from_ref(location), |items| items);
    let values = values.as_dict().cloned().unwrap_or_default();
    let (field, validator) = (
        field(this)?,
        FieldValidator::build(&compile::field_schema(&field(this)?)?)?,
    );
    Ok(
        match validator.validate(input, &values, location, class.unwrap_or(&Value::None))? {
            Ok(value) => Value::tuple([value, Value::None]),
            Err(errors) => match (&errors[..], field.state().sub_fields.is_empty()) {
                ([only], true) => Value::tuple([input, only]),
                _ => Value::tuple([input.clone(), Value::list(errors)]),
            },
        },
    )
}

fn repr_args(this: &Value) -> Result<Value> {
    let state = state(this)?;
    let mut pairs = vec![
        ("name", state.name.clone().into()),
        ("type", plain(state.type_display()?)),
        ("required", this.attr("required")?),
    ];
    match &state.default_factory {
        _ if state.is_required() => {}
        Some(factory) => pairs.push((
            "default_factory",
            format!("<function {}>", factory.attr("__name__")?.str()?).into(),
        )),
        None => pairs.push(("default", state.default.clone().into())),
    }
    if state.alias != state.name {
        pairs.push(("alias", state.alias.clone().into()));
    }
    Ok(repr_pairs(pairs))
}

impl FieldState {
    /// Each tag of a discriminated union, with its member.
    pub(in crate::v1) fn tagged_members(&self) -> Vec<(Value, ModelField)> {
        let member = |position: Value| {
            self.sub_fields
                .get(usize::try_from(position.as_i64()?).ok()?)
                .cloned()
        };
        let positions = self.tags.iter().flat_map(|(_, positions)| positions.iter());
        positions
            .filter_map(|(tag, position)| Some((tag, member(position)?)))
            .collect()
    }

    /// The type as the field's repr shows it.
    pub(in crate::v1) fn type_display(&self) -> Result<String> {
        let item = display(&self.item_type)?;
        let parts = || {
            let types: Vec<Value> = self
                .sub_fields
                .iter()
                .map(|it| it.state().item_type.clone())
                .collect();
            join(&types, display)
        };
        let shown = match (self.shape, &self.key_field) {
            (_, Some(keys)) => format!("Mapping[{}, {item}]", display(&keys.state().item_type)?),
            (Shape::Singleton, _) => item,
            (Shape::Tuple, _) => format!("Tuple[{}]", parts()?),
            (Shape::TupleEllipsis, _) => format!("Tuple[{item}, ...]"),
            (Shape::Generic, _) => format!("{item}[{}]", parts()?),
            (shape, _) => format!("{shape:?}[{item}]"),
        };
        let is_union = self.shape == Shape::Singleton && !self.sub_fields.is_empty();
        Ok(if self.allow_none && !is_union {
            format!("Optional[{shown}]")
        } else {
            shown
        })
    }
}
