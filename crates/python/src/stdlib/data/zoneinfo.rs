//! `zoneinfo`, on the time-zone database that is built into jiff.

use jiff::Timestamp;
use jiff::civil;
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};
use modelpad_value::exception::KEY_ERROR;
use modelpad_value::scalars::{DateTime, TZINFO, TimeDelta};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Export, Member, ModuleDef, Object, Result, Set, Str, Value, run,
    type_error, unsupported, value_error,
};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "zoneinfo",
    &[
        Export::class("ZoneInfo", &ZONE_INFO),
        Export::class("ZoneInfoNotFoundError", &NOT_FOUND),
        Export::function("available_timezones", |args| {
            let ([], []) = args.unpack("available_timezones")?;
            Ok(Set::from_names(jiff::tz::db().available().map(|name| name.to_string())).into())
        }),
        Export::unsupported("TZPATH"),
        Export::unsupported("reset_tzpath"),
    ],
);

static NOT_FOUND: ClassDef = ClassDef::new("zoneinfo._common", "ZoneInfoNotFoundError")
    .bases(&[&KEY_ERROR])
    .with_dict();

static ZONE_INFO: ClassDef = ClassDef::new("zoneinfo", "ZoneInfo")
    .bases(&[&TZINFO])
    .members(&[
        Member::constructor(construct),
        Member::class_method("no_cache", |class, args| {
            load(class, args.bind("no_cache", ["key"], [])?.0[0])
        }),
        Member::class_method("from_file", |_, _| Err(unsupported("`ZoneInfo.from_file`"))),
        Member::getter("key", |this| Ok((&of(this)?.key).into())),
        Member::unary("utcoffset", |this, at| {
            Ok(of(this)?
                .period(at)?
                .map(|period| delta(period.offset))
                .into())
        }),
        Member::unary("dst", |this, at| {
            Ok(of(this)?.period(at)?.map(|period| period.saving).into())
        }),
        Member::unary("tzname", |this, at| {
            Ok(of(this)?.period(at)?.map(|period| period.name).into())
        }),
        Member::unary("fromutc", from_utc),
        Member::nullary("__reduce__", |this| {
            Ok(Value::tuple([
                this.class().into(),
                Value::tuple([&of(this)?.key]),
            ]))
        }),
        Member::nullary("__repr__", |this| {
            let class = this.class();
            let name = if class.is(&ZONE_INFO) {
                class.full_name()
            } else {
                class.name().to_string()
            };
            Ok(format!("{name}(key={})", Value::from(&of(this)?.key).repr()?).into())
        }),
        Member::nullary("__str__", |this| Ok((&of(this)?.key).into())),
    ]);

struct ZoneInfo {
    key: Str,
    zone: TimeZone,
}

/// The rules of a zone between two of its transitions.
struct Period {
    offset: Offset,
    /// How much of the offset is daylight saving.
    saving: TimeDelta,
    name: String,
}

/// The zones made in this run, by class and key, so that `ZoneInfo(key)` is always one object.
#[derive(Default)]
struct Cache(Dict);

impl Object for ZoneInfo {
    fn class(&self) -> Class {
        ZONE_INFO.class()
    }
}

impl ZoneInfo {
    /// The period that a datetime falls in. `None` has one only in a zone that never changes.
    fn period(&self, at: &Value) -> Result<Option<Period>> {
        if at.is_none() {
            let is_fixed = self.zone.following(Timestamp::MIN).next().is_none();
            return Ok(is_fixed.then(|| self.period_at(Timestamp::UNIX_EPOCH)));
        }
        let local = at.expect::<DateTime>()?;
        let wall = local.wall_since_epoch();
        // In a gap, the earlier offset names an instant after the change, and the reverse.
        let offset = match self.zone.to_ambiguous_timestamp(civil_time(wall)).offset() {
            AmbiguousOffset::Unambiguous { offset } => offset,
            AmbiguousOffset::Fold { before, after }
            | AmbiguousOffset::Gap {
                before: after,
                after: before,
            } => {
                if local.time.fold {
                    after
                } else {
                    before
                }
            }
        };
        Ok(Some(self.period_at(timestamp(wall - delta(offset)))))
    }

    fn period_at(&self, instant: Timestamp) -> Period {
        let info = self.zone.to_offset_info(instant);
        let mut saving = TimeDelta::ZERO;
        if info.dst().is_dst() {
            let standard = self
                .zone
                .preceding(instant)
                .take(4)
                .find(|change| change.dst().is_std());
            saving = standard.map_or(TimeDelta::from_seconds(3600), |standard| {
                delta(info.offset()) - delta(standard.offset())
            });
        }
        Period {
            offset: info.offset(),
            saving,
            name: info.abbreviation().to_owned(),
        }
    }
}

fn of(this: &Value) -> Result<&ZoneInfo> {
    this.expect()
}

fn delta(offset: Offset) -> TimeDelta {
    TimeDelta::from_seconds(offset.seconds().into())
}

fn timestamp(since_epoch: TimeDelta) -> Timestamp {
    Timestamp::from_second(since_epoch.whole_seconds()).unwrap_or(Timestamp::MAX)
}

fn civil_time(wall: TimeDelta) -> civil::DateTime {
    Offset::UTC.to_datetime(timestamp(wall))
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([key], []) = args.bind("ZoneInfo", ["key"], [])?;
    let (cache, entry) = (
        run::state::<Cache>(),
        Value::tuple([class.into(), key.clone()]),
    );
    if let Some(zone) = cache.0.get(&entry)? {
        return Ok(zone);
    }
    let zone = load(class, key)?;
    cache.0.insert(entry, zone.clone())?;
    Ok(zone)
}

fn load(class: &Class, key: &Value) -> Result<Value> {
    let Some(key) = key.as_str() else {
        return Err(type_error(format!(
            "expected str, bytes or os.PathLike object, not {}",
            key.class().message_name()
        )));
    };
    if key.starts_with('/') {
        return Err(value_error(format!(
            "ZoneInfo keys may not be absolute paths, got: {key}"
        )));
    } else if key.starts_with("..") {
        return Err(value_error(format!(
            "ZoneInfo keys must refer to subdirectories of TZPATH, got: {key}"
        )));
    } else if key.split('/').any(|part| matches!(part, "" | "." | "..")) {
        return Err(value_error(format!(
            "ZoneInfo keys must be normalized relative paths, got: {key}"
        )));
    }
    // jiff ignores the case of a name, and Python does not.
    let zone = TimeZone::get(key)
        .ok()
        .filter(|zone| zone.iana_name() == Some(key));
    let zone = zone.ok_or_else(|| NOT_FOUND.error(format!("No time zone found with key {key}")))?;
    Ok(class.wrap(Value::object(ZoneInfo {
        key: key.clone(),
        zone,
    })))
}

fn from_utc(this: &Value, argument: &Value) -> Result<Value> {
    let utc = argument
        .downcast::<DateTime>()
        .ok_or_else(|| type_error("fromutc: argument must be a datetime"))?;
    if !utc.time.tzinfo.as_ref().is_some_and(|own| own.is(this)) {
        return Err(value_error("fromutc: dt.tzinfo is not self"));
    }
    let zone = &of(this)?.zone;
    let offset = zone.to_offset(timestamp(utc.wall_since_epoch()));
    let mut local = utc.moved(delta(offset))?;
    let readings = zone
        .to_ambiguous_timestamp(civil_time(local.wall_since_epoch()))
        .offset();
    local.time.fold = matches!(readings, AmbiguousOffset::Fold { after, .. } if after == offset);
    local.instance_of(&argument.class())
}
