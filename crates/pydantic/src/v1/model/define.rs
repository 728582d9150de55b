//! Turning a class body into a model.

use std::rc::Rc;

use modelpad_python::types::inspect::is_function;
use modelpad_python::types::support::ClassParts;
use modelpad_python::types::typing::Qualifier;
use modelpad_value::builtins::{CLASSMETHOD, PROPERTY, STATICMETHOD, StaticMethod, TYPE};
use modelpad_value::exception::NAME_ERROR;
use modelpad_value::{
    Args, Class, Dict, Result, Set, Str, Value, hash, type_error, unsupported, value_error,
};

use super::{BASE_MODEL, MODEL_METACLASS, attributes_of, config_of};
use crate::v1::config::{self, BASE_CONFIG};
use crate::v1::field::{Declaration, ModelField, update_references};
use crate::v1::field_info::{FieldInfo, PRIVATE_ATTRIBUTE, private_attribute};
use crate::v1::support::{ROOT, extends, is_field_name, is_implicit_name, is_on, table};
use crate::v1::types::PY_OBJECT;
use crate::v1::validators::{FieldValidators, declared_root_validators, function_name};
use crate::v1::{describe, encoder, hints};

/// An entry in a class body, which no script can spell, that keeps a helper model off the screen.
pub(super) const UNLISTED: &str = "<unlisted>";

/// Pydantic 1 calls these, and modelpad does not, so an override would be ignored.
const INTERNAL_METHODS: [&str; 4] = [
    "_iter",
    "_get_value",
    "_calculate_keys",
    "__parameterized_bases__",
];

/// The options that a model's own `Config` or class keywords set.
pub(in crate::v1) struct DeclaredConfig(pub Dict);

/// `ModelMetaclass.__new__`.
pub(super) fn define(metaclass: &Class, args: Args) -> Result<Value> {
    let parts = ClassParts::of(args)?;
    let (body, keywords) = (parts.namespace.copy(), args.keywords_dict());
    if let Some(name) = INTERNAL_METHODS.iter().find(|name| body.has_name(**name)) {
        return Err(unsupported(format!("overriding Pydantic 1's `{name}`")));
    }
    let is_listed = body.remove_name(UNLISTED).is_none();
    let resolves = keywords
        .remove_name("__resolve_forward_refs__")
        .map_or(Ok(true), |it| it.truthy())?;
    let mut draft = Draft::inheriting(&parts)?;
    let declared = draft.configure(&body, &keywords)?;
    draft.add_annotated(&body)?;
    draft.add_assigned(&body)?;
    if draft.fields.has_name(ROOT) && draft.fields.len() > 1 {
        return Err(value_error("__root__ cannot be mixed with other fields"));
    }
    draft.validators.check_all_used(&draft.fields)?;
    let namespace = draft.namespace(&body)?;
    let parts = ClassParts {
        namespace: namespace.clone(),
        name: parts.name.clone(),
        bases: parts.bases.clone(),
    };
    let model = parts.create(&MODEL_METACLASS, metaclass, &keywords.to_keywords()?)?;
    model.set_state(Rc::new(DeclaredConfig(declared)));
    if resolves {
        update_references(&model, &Dict::new(), false)?;
    }
    let this = Value::from(model);
    for (name, value) in body.names().filter(|(name, _)| !namespace.has_name(name)) {
        value
            .call_special("__set_name__", &[this.clone(), name.into()])
            .transpose()?;
    }
    if is_listed {
        crate::inspect::register(&this, &describe::MODELS);
    }
    Ok(this)
}

/// A model before its class exists.
struct Draft<'a> {
    parts: &'a ClassParts,
    config: Value,
    fields: Dict,
    validators: FieldValidators,
    /// The root validators by name: functions, and pairs of `skip_on_failure` and a function.
    before: Dict,
    after: Dict,
    inherited_private: Dict,
    private: Dict,
    class_vars: Set,
    hash: Value,
}

impl<'a> Draft<'a> {
    fn inheriting(parts: &'a ClassParts) -> Result<Self> {
        let mut draft = Self {
            parts,
            config: (&BASE_CONFIG).into(),
            fields: Dict::new(),
            validators: FieldValidators::default(),
            before: Dict::new(),
            after: Dict::new(),
            inherited_private: Dict::new(),
            private: Dict::new(),
            class_vars: Set::new(),
            hash: Value::None,
        };
        for base in parts
            .bases
            .iter()
            .rev()
            .filter(|it| it.inherits(&BASE_MODEL) && !it.is(&BASE_MODEL))
        {
            draft.inherit(base)?;
        }
        Ok(draft)
    }

    fn inherit(&mut self, base: &Class) -> Result<()> {
        for (name, field) in table(base, "__fields__").names() {
            self.fields.set_name(
                &name,
                ModelField::of(&field)
                    .map(|it| it.copy())
                    .transpose()?
                    .map(|it| it.value()),
            );
        }
        let inherited = config::inherit(
            config_of(base)?.as_class(),
            self.config.expect_class()?,
            &Dict::new(),
        )?;
        self.config = inherited.into();
        self.validators.inherit(&table(base, "__validators__"))?;
        let listed = |name| Value::from(base).attr(name)?.to_vec();
        for function in listed("__pre_root_validators__")? {
            self.before.set_name(&function_name(&function)?, function);
        }
        for pair in listed("__post_root_validators__")? {
            self.after
                .set_name(&function_name(&pair.get_item(&1.into())?)?, pair);
        }
        self.inherited_private
            .extend(&table(base, "__private_attributes__"))?;
        self.class_vars
            .merge(&Set::from_items(listed("__class_vars__")?)?)?;
        self.hash = base.lookup("__hash__").unwrap_or_default();
        Ok(())
    }

    /// Settles the config, taking its options out of `keywords`, and gives those set here.
    fn configure(&mut self, body: &Dict, keywords: &Dict) -> Result<Dict> {
        let (parent, own) = (
            self.config.expect_class()?.clone(),
            body.get_name("Config").unwrap_or_default(),
        );
        let is_option =
            |(name, _): &(Str, Value)| !name.starts_with("__") && parent.lookup(name).is_some();
        let options = Dict::from_names(keywords.copy().names().filter(is_option));
        options
            .names()
            .for_each(|(name, _)| drop(keywords.remove_name(&name)));
        if !options.is_empty() && !own.is_none() {
            return Err(type_error(
                "Specifying config in two places is ambiguous, use either Config attribute or class kwargs",
            ));
        }
        let own = own.non_none().map(Value::expect_class).transpose()?;
        let merged = config::inherit(own, &parent, &options)?;
        config::normalize(&merged, &self.parts.name)?;
        self.config = merged.into();
        self.validators.add_declared(body)?;
        for (name, field) in self.fields.names() {
            if let Some(field) = ModelField::of(&field) {
                field.adopt(&self.config, &self.validators.of_field(&name)?)?;
            }
        }
        let layers = own
            .into_iter()
            .flat_map(Class::mro)
            .rev()
            .filter(|it| it.def().is_none() && !parent.is_subclass(it));
        for (name, value) in layers
            .flat_map(|it| it.dict().names())
            .filter(|(name, _)| !name.starts_with("__"))
        {
            options.set_name(&name, value);
        }
        Ok(options)
    }

    fn add_annotated(&mut self, body: &Dict) -> Result<()> {
        let module = body.get_name("__module__").unwrap_or_default();
        for (name, annotation) in hints::resolve(&annotations(body), &module)? {
            let value = body.get_name(&name);
            let has_plain_value = value.as_ref().is_some_and(|it| FieldInfo::of(it).is_none());
            if hints::is_qualified(&annotation, Qualifier::ClassVar)
                || (hints::is_qualified(&annotation, Qualifier::Final) && has_plain_value)
            {
                self.class_vars.add_name(&name);
            } else if is_field_name(&name) {
                self.check_not_shadowing(&name)?;
                if !value.as_ref().is_some_and(is_class_member) || holds_classes(&annotation) {
                    self.fields.set_name(
                        &name,
                        self.declare(&name, Some(&annotation), value)?.value(),
                    );
                }
            } else if value.is_none() && is_on(&self.config, "underscore_attrs_are_private")? {
                self.private.set_name(&name, private_attribute(Args::NONE)?);
            }
        }
        Ok(())
    }

    fn add_assigned(&mut self, body: &Dict) -> Result<()> {
        let (annotations, untouched) = (annotations(body), self.config.attr("keep_untouched")?);
        let hides_underscores = is_on(&self.config, "underscore_attrs_are_private")?;
        for (name, value) in body.names().filter(|(name, _)| !is_implicit_name(name)) {
            if value.is_a(&PRIVATE_ATTRIBUTE) {
                if is_field_name(&name) {
                    return Err(NAME_ERROR.error(format!(
                        "Private attributes \"{name}\" must not be a valid field name; Use sunder or dunder \
                         names, e. g. \"_{name}\" or \"__{name}__\""
                    )));
                }
                self.private.set_name(&name, value);
                continue;
            }
            let is_kept =
                is_function(&value) || is_class_member(&value) || value.is_instance(&untouched)?;
            if is_kept || self.class_vars.has_name(&name) {
                continue;
            }
            if !is_field_name(&name) && hides_underscores {
                self.private
                    .set_name(&name, private_attribute(Args::from(&[value]))?);
            } else if is_field_name(&name) && !annotations.has_name(&name) {
                self.add_inferred(&name, value)?;
            }
        }
        Ok(())
    }

    /// A field that has only a default, which must fit the type of a field that it replaces.
    fn add_inferred(&self, name: &Str, default: Value) -> Result<()> {
        self.check_not_shadowing(name)?;
        let field = self.declare(name, None, Some(default))?;
        if let Some(inherited) = self.fields.get_name(name).as_ref().and_then(ModelField::of) {
            let expected = inherited.state().item_type.clone();
            if !field
                .state()
                .item_type
                .is_subclass(&expected)
                .unwrap_or(false)
            {
                return Err(type_error(format!(
                    "The type of {}.{name} differs from the new default value; if you wish to change the type \
                     of this field, please use a type annotation",
                    self.parts.name
                )));
            }
            field.update(|state| {
                state.item_type = expected;
                Ok(())
            })?;
        }
        self.fields.set_name(name, field.value());
        Ok(())
    }

    fn declare(
        &self,
        name: &Str,
        annotation: Option<&Value>,
        value: Option<Value>,
    ) -> Result<ModelField> {
        let validators = self.validators.of_field(name)?;
        Declaration {
            name,
            annotation,
            value,
            validators,
            config: &self.config,
        }
        .into_field()
    }

    fn check_not_shadowing(&self, name: &Str) -> Result<()> {
        for base in &self.parts.bases {
            if is_on(&base.into(), name)? {
                return Err(NAME_ERROR.error(format!(
                    "Field name \"{name}\" shadows a BaseModel attribute; use a different field name with \
                     \"alias='{name}'\"."
                )));
            }
        }
        Ok(())
    }

    fn namespace(self, body: &Dict) -> Result<Dict> {
        for validator in declared_root_validators(body)? {
            let name = function_name(&validator.function)?;
            match validator.pre {
                true => self.before.set_name(&name, validator.function),
                false => self.after.set_name(
                    &name,
                    Value::tuple([validator.skip_on_failure.into(), validator.function]),
                ),
            }
        }
        let slots = match body.get_name("__slots__") {
            Some(single @ Value::Str(_)) => vec![single],
            several => several.map_or(Ok(Vec::new()), |it| it.to_vec())?,
        };
        self.inherited_private.extend(&self.private)?;
        let is_hashed = self.hash.is_none() && is_on(&self.config, "frozen")?;
        let namespace = Dict::from_names([
            ("__config__", self.config.clone()),
            ("__fields__", self.fields.clone().into()),
            ("__exclude_fields__", self.filters("exclude")),
            ("__include_fields__", self.filters("include")),
            ("__validators__", self.validators.0.clone().into()),
            ("__pre_root_validators__", Value::list(self.before.values())),
            ("__post_root_validators__", Value::list(self.after.values())),
            ("__schema_cache__", Dict::new().into()),
            (
                "__json_encoder__",
                StaticMethod::wrap(encoder::for_config(&self.config)?),
            ),
            ("__custom_root_type__", self.fields.has_name(ROOT).into()),
            (
                "__private_attributes__",
                self.inherited_private.clone().into(),
            ),
            (
                "__slots__",
                Set::from_items(slots.into_iter().chain(self.private.keys()))?.into(),
            ),
            (
                "__hash__",
                if is_hashed {
                    Value::function("hash_function", hash_values)
                } else {
                    self.hash.clone()
                },
            ),
            ("__class_vars__", self.class_vars.clone().into()),
        ]);
        let is_taken = |name: &Str| {
            self.fields.has_name(name) || self.private.has_name(name) || name == "__slots__"
        };
        body.names()
            .filter(|(name, _)| !is_taken(name))
            .for_each(|(name, value)| namespace.set_name(&name, value));
        Ok(namespace)
    }

    /// The `include` or `exclude` of each field that has one, or `None` if none has.
    fn filters(&self, kind: &str) -> Value {
        let own = |(name, field): (Str, Value)| {
            Some((name, ModelField::of(&field)?.state().info.get(kind)?))
        };
        let filters = Dict::from_names(self.fields.names().filter_map(own));
        (!filters.is_empty()).then_some(filters).into()
    }
}

fn annotations(body: &Dict) -> Dict {
    body.get_name("__annotations__")
        .and_then(|it| it.as_dict().cloned())
        .unwrap_or_default()
}

/// Whether a value stays on the class even if its name is annotated.
fn is_class_member(value: &Value) -> bool {
    [&PROPERTY, &TYPE, &CLASSMETHOD, &STATICMETHOD]
        .into_iter()
        .any(|def| value.is_a(def))
}

/// Whether a class can be the default of a field with this type.
fn holds_classes(annotation: &Value) -> bool {
    let is_type = |it: &Value| {
        it.as_class().is_none() && hints::class_of(it).is_some_and(|it| it.inherits(&TYPE))
    };
    extends(annotation, &PY_OBJECT) || hints::alternatives(annotation).iter().any(is_type)
}

fn hash_values(args: Args) -> Result<Value> {
    let ([this], []) = args.unpack("__hash__")?;
    let values: Vec<Value> = attributes_of(this)?.values().collect();
    Ok(Value::from(this.class())
        .hash()?
        .wrapping_add(hash::of_items(&values)?)
        .into())
}
