//! `dict`, `json` and `copy`.

use modelpad_engine::trace::{self, Bypass, Preview};
use modelpad_engine::v1::coerce::is_sequence_like;
use modelpad_python::types::support::flag;
use modelpad_python::types::{enums, typing};
use modelpad_value::exception::DEPRECATION_WARNING;
use modelpad_value::{Args, Class, Dict, Member, Result, Str, Value, run};

use super::filter::{self, Selection};
use super::instance::duplicate;
use super::{BASE_MODEL, attributes_of, config_of, fields_set_of};
use crate::model::note_bypass;
use crate::v1::field::field_named;
use crate::v1::support::{ROOT, is_on, keywords};

const OPTIONS: [&str; 7] = [
    "include",
    "exclude",
    "by_alias",
    "skip_defaults",
    "exclude_unset",
    "exclude_defaults",
    "exclude_none",
];

pub(super) static MEMBERS: &[Member] = &[
    Member::method("dict", |this, args| {
        let (export, filters) = Export::from_arguments(this, "dict", args)?;
        Ok(export.model(this, &filters)?.into())
    }),
    Member::method("_iter", |this, args| {
        let (named, others) = args.partition_keywords(&["to_dict"]);
        let ([], [to_dict]) = Args::new(args.positional, &named).bind("_iter", [], ["to_dict"])?;
        let (export, filters) =
            Export::from_arguments(this, "_iter", Args::new(&[], &others.to_keywords()?))?;
        let entries = Export {
            unfolds_models: flag(to_dict, false)?,
            ..export
        }
        .model(this, &filters)?;
        Value::list(
            entries
                .iter()
                .map(|(name, value)| Value::tuple([name, value])),
        )
        .python_iter()
    }),
    Member::method("json", json),
    Member::method("copy", copy),
];

/// `include` and `exclude`.
type Filters = [Value; 2];

#[derive(Clone, Copy, Default)]
struct Export {
    /// Whether nested models become dicts.
    unfolds_models: bool,
    by_alias: bool,
    exclude_unset: bool,
    exclude_defaults: bool,
    exclude_none: bool,
}

impl Export {
    fn from_arguments(model: &Value, method: &str, args: Args) -> Result<(Self, Filters)> {
        let (
            [],
            [],
            [
                include,
                exclude,
                by_alias,
                skip_defaults,
                unset,
                defaults,
                none,
            ],
        ) = args.bind_all(method, [], [], OPTIONS)?;
        let skip_defaults = skip_defaults.and_then(Value::non_none);
        if skip_defaults.is_some() {
            let class = model.type_name();
            let advice = format!(
                "{class}.{method}(): \"skip_defaults\" is deprecated and replaced by \"exclude_unset\""
            );
            run::warn(&DEPRECATION_WARNING.class(), &advice, 1)?;
        }
        let export = Self {
            unfolds_models: true,
            by_alias: flag(by_alias, false)?,
            exclude_unset: flag(skip_defaults.or(unset), false)?,
            exclude_defaults: flag(defaults, false)?,
            exclude_none: flag(none, false)?,
        };
        Ok((export, [include.into(), exclude.into()]))
    }

    fn model(self, instance: &Value, [include, exclude]: &Filters) -> Result<Dict> {
        let (model, exported) = (instance.class(), Dict::new());
        let include = filter::intersect(&instance.attr("__include_fields__")?, include)?;
        let exclude = filter::unite(&instance.attr("__exclude_fields__")?, exclude)?;
        let selection = Selection::of_fields(&include, &exclude)?;
        let given = self
            .exclude_unset
            .then(|| fields_set_of(instance))
            .transpose()?;
        for (key, value) in attributes_of(instance)?.copy().iter() {
            let is_unset = given
                .as_ref()
                .map_or(Ok(false), |given| given.contains(&key).map(|it| !it))?;
            let Some(filters) = selection.inside(&key)?.filter(|_| !is_unset) else {
                continue;
            };
            let field = key.as_str().and_then(|name| field_named(&model, name));
            let default = field
                .as_ref()
                .filter(|it| self.exclude_defaults && !it.is_required());
            let is_default = default.map_or(Ok(false), |it| {
                Value::from(it.default.clone()).equals(&value)
            })?;
            if is_default || (self.exclude_none && value.is_none()) {
                continue;
            }
            let key = field
                .filter(|_| self.by_alias)
                .map_or(key, |field| field.alias.clone().into());
            let goes_inside = self.unfolds_models || !selection.is_empty();
            exported.insert(
                key,
                if goes_inside {
                    self.value(&model, &value, &filters)?
                } else {
                    value
                },
            )?;
        }
        Ok(exported)
    }

    fn value(self, owner: &Class, value: &Value, filters: &Filters) -> Result<Value> {
        let _depth = run::descend()?;
        run::tick()?;
        if value.is_a(&BASE_MODEL) {
            return self.nested(value, filters);
        }
        if value.as_dict().is_none() && !is_sequence_like(value) {
            return match enums::member_value(value) {
                Some(plain) if is_on(&Value::from(owner).attr("Config")?, "use_enum_values")? => {
                    Ok(plain)
                }
                _ => Ok(value.clone()),
            };
        }
        let entries = match value.as_dict() {
            Some(_) => value.mapping_items()?,
            None => value
                .to_vec()?
                .into_iter()
                .enumerate()
                .map(|(index, item)| (index.into(), item))
                .collect(),
        };
        let (selection, mut kept) = (
            Selection::of_items(value, &filters[0], &filters[1])?,
            Vec::new(),
        );
        for (key, item) in entries {
            if let Some(filters) = selection.inside(&key)? {
                kept.push((key, self.value(owner, &item, &filters)?));
            }
        }
        if value.as_dict().is_some() {
            return Dict::from_pairs(kept).map(Value::from);
        }
        let (class, items): (_, Vec<Value>) = (
            value.class(),
            kept.into_iter().map(|(_, item)| item).collect(),
        );
        match value {
            Value::List(_) => Ok(Value::list(items)),
            _ if typing::named_tuple(&class).is_some() => class.call(&items),
            _ => class.call(&[Value::list(items)]),
        }
    }

    /// A nested model exports itself, since its class may override how.
    fn nested(self, instance: &Value, [include, exclude]: &Filters) -> Result<Value> {
        let filters = keywords([("include", include.clone()), ("exclude", exclude.clone())]);
        if !self.unfolds_models {
            return instance.call_method("copy", Args::new(&[], &filters));
        }
        let switches = [
            ("by_alias", self.by_alias),
            ("exclude_unset", self.exclude_unset),
            ("exclude_defaults", self.exclude_defaults),
        ];
        let options = switches.map(|(name, is_on)| (Str::intern(name), is_on.into()));
        let options = [
            &options[..],
            &filters,
            &keywords([("exclude_none", self.exclude_none.into())]),
        ]
        .concat();
        let exported = instance.call_method("dict", Args::new(&[], &options))?;
        Ok(exported
            .as_dict()
            .and_then(|it| it.get_name(ROOT))
            .unwrap_or(exported))
    }
}

fn json(this: &Value, args: Args) -> Result<Value> {
    let (options, for_dumps) = args.partition_keywords(&OPTIONS);
    let (export, filters) =
        Export::from_arguments(this, "json", Args::new(args.positional, &options))?;
    let unfolds_models = flag(for_dumps.remove_name("models_as_dict").as_ref(), true)?;
    let encoder = for_dumps.remove_name("encoder").filter(|it| !it.is_none());
    let mut data = Value::from(
        Export {
            unfolds_models,
            ..export
        }
        .model(this, &filters)?,
    );
    if is_on(this, "__custom_root_type__")? {
        data = data.get_item(&ROOT.into())?;
    }
    let encoder = encoder.map_or_else(|| this.attr("__json_encoder__"), Ok)?;
    let options = [
        keywords([("default", encoder)]).to_vec(),
        for_dumps.to_keywords()?,
    ]
    .concat();
    config_of(&this.class())?
        .attr("json_dumps")?
        .call(Args::new(&[data], &options))
}

fn copy(this: &Value, args: Args) -> Result<Value> {
    let ([], [], [include, exclude, update, deep]) =
        args.bind_all("copy", [], [], ["include", "exclude", "update", "deep"])?;
    let values = Export::default().model(this, &[include.into(), exclude.into()])?;
    let (changes, fields_set) = (Dict::new(), fields_set_of(this)?.copy());
    update
        .and_then(Value::non_none)
        .map(|update| changes.update(update))
        .transpose()?;
    values.extend(&changes)?;
    changes
        .names()
        .for_each(|(name, _)| fields_set.add_name(&name));
    let copy = duplicate(this, values.into(), fields_set.into(), flag(deep, false)?)?;
    if trace::is_on() && !changes.is_empty() {
        let names = changes.names().map(|(name, _)| name);
        note_bypass(Bypass::CopyUpdate, &copy, names, Some(Preview::of(this)));
    }
    Ok(copy)
}
