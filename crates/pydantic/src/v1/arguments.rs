//! `@validate_arguments`: the arguments of a call become the input of a model.

use std::rc::Rc;

use modelpad_python::types::inspect::{Parameter, ParameterKind, forwarding_function, signature};
use modelpad_python::types::typing;
use modelpad_value::builtins::STR;
use modelpad_value::{Args, Dict, Result, Str, Value, run, type_error};

use super::field::{field_named, fields_of};
use super::model::{Blueprint, attributes_of, fields_set_of};
use super::support::{call_with_entries, config_error, keywords};
use super::validators::{taking_value, validator};
use super::{config, utils};

/// The fields that collect what is wrong with the call itself, so that it is reported with the rest.
const MISPLACED: &str = "v__positional_only";
const DUPLICATED: &str = "v__duplicate_kwargs";
const SPARE_ARGS: &str = "v__args";
const SPARE_KWARGS: &str = "v__kwargs";

pub(super) fn validate_arguments(args: Args) -> Result<Value> {
    let ([], [function], [config]) =
        args.bind_all("validate_arguments", [], ["func"], ["config"])?;
    let config = Value::from(config);
    let decorator = taking_value("validate_arguments.<locals>.validate", move |function| {
        wrap(function, &config)
    });
    function
        .and_then(Value::non_none)
        .map_or(Ok(decorator.clone()), |it| {
            decorator.call(std::slice::from_ref(it))
        })
}

fn wrap(function: &Value, config: &Value) -> Result<Value> {
    let checked = Rc::new(CheckedFunction::new(function, config)?);
    let (for_call, for_validate) = (checked.clone(), checked.clone());
    let wrapper = forwarding_function(function, move |args| {
        for_call.execute(&for_call.validate(args)?)
    })?;
    wrapper.set_attr(
        "validate",
        Value::function("init_model_instance", move |args| {
            for_validate.validate(args)
        }),
    )?;
    wrapper.set_attr("raw_function", function)?;
    wrapper.set_attr("model", &checked.model)?;
    Ok(wrapper)
}

struct CheckedFunction {
    function: Value,
    parameters: Vec<Parameter>,
    /// The fields for further positional and keyword arguments, whether or not the function takes them.
    args_field: Str,
    kwargs_field: Str,
    model: Value,
}

impl CheckedFunction {
    fn new(function: &Value, config: &Value) -> Result<Self> {
        let parameters = signature(function)?.parameters;
        if parameters
            .iter()
            .any(|it| [SPARE_ARGS, SPARE_KWARGS, MISPLACED, DUPLICATED].contains(&it.name.as_str()))
        {
            return Err(config_error(format!(
                "\"{SPARE_ARGS}\", \"{SPARE_KWARGS}\", \"{MISPLACED}\" and \"{DUPLICATED}\" are not permitted as \
                 argument names when using the \"validate_arguments\" decorator"
            )));
        }
        let field_for =
            |kind, usual: &str, spare: &str| match parameters.iter().find(|it| it.kind == kind) {
                Some(declared) => declared.name.clone(),
                None if parameters.iter().any(|it| it.name == usual) => spare.into(),
                None => usual.into(),
            };
        let mut checked = Self {
            function: function.clone(),
            args_field: field_for(ParameterKind::VarPositional, "args", SPARE_ARGS),
            kwargs_field: field_for(ParameterKind::VarKeyword, "kwargs", SPARE_KWARGS),
            parameters,
            model: Value::None,
        };
        checked.model = checked.build_model(config)?;
        Ok(checked)
    }

    fn takes(&self, kind: ParameterKind) -> bool {
        self.parameters.iter().any(|it| it.kind == kind)
    }

    fn positional(&self) -> impl Iterator<Item = &Parameter> {
        self.parameters
            .iter()
            .filter(|it| it.kind < ParameterKind::VarPositional)
    }

    fn build_model(&self, config: &Value) -> Result<Value> {
        let options = Dict::from_names([("extra", "forbid")]);
        options.extend(&config::options_of(config)?)?;
        if options.has_name("fields") || options.has_name("alias_generator") {
            return Err(config_error(
                "Setting the \"fields\" and \"alias_generator\" property on custom Config for @validate_arguments \
                 is not yet supported, please remove.",
            ));
        }
        let mut blueprint =
            Blueprint::new(utils::to_camel(&self.function.attr("__name__")?.str()?)?.into());
        blueprint
            .body
            .set_name("Config", config::from_argument(&options.into())?);
        self.add_fields(&mut blueprint)?;
        let count = self.positional().count();
        if !self.takes(ParameterKind::VarPositional) {
            refuse(&blueprint, &self.args_field, move |given| {
                Ok(format!(
                    "{count} positional arguments expected but {} given",
                    count + given.len()
                ))
            })?;
        }
        if !self.takes(ParameterKind::VarKeyword) {
            refuse(&blueprint, &self.kwargs_field, |names| {
                listing("unexpected keyword argument#", names)
            })?;
        }
        refuse(&blueprint, MISPLACED, |names| {
            listing(
                "positional-only argument# passed as keyword argument#",
                names,
            )
        })?;
        refuse(&blueprint, DUPLICATED, |names| {
            listing("multiple values for argument#", names)
        })?;
        blueprint.build_unlisted()
    }

    fn add_fields(&self, blueprint: &mut Blueprint) -> Result<()> {
        let hints = typing::type_hints(&self.function, None, None, true)?;
        let generic = |alias: &str, arguments: &[Value]| {
            run::import("typing", alias)?.get_item(&Value::tuple(arguments))
        };
        for Parameter {
            name,
            kind,
            default,
            ..
        } in &self.parameters
        {
            let hint = hints.get_name(name).unwrap_or_else(typing::any);
            match kind {
                ParameterKind::VarPositional => blueprint.add_field(
                    name,
                    generic("Tuple", &[hint, Value::Ellipsis])?,
                    Value::None,
                ),
                ParameterKind::VarKeyword => {
                    blueprint.add_field(name, generic("Dict", &[(&STR).into(), hint])?, Value::None)
                }
                _ => blueprint.add_field(name, hint, default.clone().unwrap_or(Value::Ellipsis)),
            }
            let mistakes = match kind {
                ParameterKind::PositionalOnly => MISPLACED,
                ParameterKind::PositionalOrKeyword => DUPLICATED,
                _ => continue,
            };
            blueprint.add_field(
                &mistakes.into(),
                generic("List", &[(&STR).into()])?,
                Value::None,
            );
        }
        if !self.takes(ParameterKind::VarPositional) {
            blueprint.add_field(
                &self.args_field,
                generic("List", &[typing::any()])?,
                Value::None,
            );
        }
        if !self.takes(ParameterKind::VarKeyword) {
            blueprint.add_field(
                &self.kwargs_field,
                generic("Dict", &[typing::any(), typing::any()])?,
                Value::None,
            );
        }
        Ok(())
    }

    /// The model's instance for a call.
    fn validate(&self, args: Args) -> Result<Value> {
        let input = Dict::from_names(self.positional().map(|it| &it.name).zip(args.positional));
        if let Some(further @ [_, ..]) = args.positional.get(input.len()..) {
            input.set_name(&self.args_field, Value::list(further));
        }
        let fields: Vec<_> = fields_of(self.model.expect_class()?)
            .iter()
            .map(|it| it.state())
            .collect();
        let is_named = |key: &Str| {
            let mut named = fields
                .iter()
                .filter(|it| it.name != self.args_field && it.name != self.kwargs_field);
            named.any(|it| it.name == *key || it.alias == *key)
        };
        let (further, mut misplaced, mut duplicated) = (Dict::new(), Vec::new(), Vec::new());
        for (name, value) in args.keywords {
            if !is_named(name) {
                further.set_name(name, value);
                continue;
            }
            let is_positional_only =
                |it: &Parameter| it.kind == ParameterKind::PositionalOnly && it.name == *name;
            misplaced.extend(
                self.parameters
                    .iter()
                    .any(is_positional_only)
                    .then_some(name),
            );
            duplicated.extend(input.has_name(name).then_some(name));
            input.set_name(name, value);
        }
        let collected = [
            (&*self.kwargs_field, further.into()),
            (MISPLACED, Value::list(misplaced)),
            (DUPLICATED, Value::list(duplicated)),
        ];
        for (field, items) in collected {
            if items.truthy()? {
                input.set_name(field, items);
            }
        }
        call_with_entries(&self.model, &input)
    }

    /// Calls the function with what was given, and with the results of default factories.
    fn execute(&self, instance: &Value) -> Result<Value> {
        let (given, model) = (fields_set_of(instance)?, instance.class());
        let has_factory =
            |name: &str| field_named(&model, name).is_some_and(|it| it.default_factory.is_some());
        let values = Dict::from_names(
            attributes_of(instance)?
                .names()
                .filter(|(name, _)| given.has_name(name) || has_factory(name)),
        );
        let (further, further_keywords) = (
            values.remove_name(&self.args_field),
            values.remove_name(&self.kwargs_field),
        );
        let by_position = self
            .positional()
            .filter(|it| further.is_some() || it.kind == ParameterKind::PositionalOnly);
        let mut positional: Vec<Value> = by_position
            .filter_map(|it| values.remove_name(&it.name))
            .collect();
        positional.extend(further.map_or(Ok(Vec::new()), |it| it.to_vec())?);
        further_keywords.map(|it| values.update(&it)).transpose()?;
        self.function
            .call(Args::new(&positional, &values.to_keywords()?))
    }
}

/// Adds a validator that rejects any value of `field`, with the message that `explain` makes of its items.
fn refuse(
    blueprint: &Blueprint,
    field: &str,
    explain: impl Fn(&[Value]) -> Result<String> + 'static,
) -> Result<()> {
    let name = format!("check_{field}");
    let check = taking_value(&name, move |items| match items {
        Value::None => Ok(Value::None),
        _ => Err(type_error(explain(&items.to_vec()?)?)),
    });
    let options = keywords([("check_fields", false.into()), ("allow_reuse", true.into())]);
    blueprint.body.set_name(
        &name,
        validator(Args::new(&[field.into()], &options))?.call(&[check])?,
    );
    Ok(())
}

/// `lead: 'a', 'b'`, where each `#` in `lead` becomes the plural ending.
fn listing(lead: &str, names: &[Value]) -> Result<String> {
    let lead = lead.replace('#', if names.len() == 1 { "" } else { "s" });
    Ok(format!(
        "{lead}: {}",
        crate::repr::join(names, |name| Ok(name.repr()?.to_string()))?
    ))
}
