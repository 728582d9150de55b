//! UUIDs of one version, and paths that must exist.

use modelpad_engine::v1::Fault;
use modelpad_value::scalars::UUID;
use modelpad_value::{Args, ClassDef, Dict, Member, Result, Value, run};

use super::{MODULE, describe, describe_string, python_class, standard};
use crate::v1::support::{once, subclass};
use crate::v1::validators::taking_value;

pub(super) static UUID1: ClassDef = python_class(MODULE, "UUID1").bases(&[&UUID]).members(&[
    Member::constant("_required_version", || Ok(1.into())),
    Member::class_method("__modify_schema__", |class, args| {
        describe_string(
            args,
            &format!(
                "uuid{}",
                Value::from(class).attr("_required_version")?.str()?
            ),
        )
    }),
]);

pub(super) static UUID3: ClassDef =
    later_uuid("UUID3").members(&[Member::constant("_required_version", || Ok(3.into()))]);
pub(super) static UUID4: ClassDef =
    later_uuid("UUID4").members(&[Member::constant("_required_version", || Ok(4.into()))]);
pub(super) static UUID5: ClassDef =
    later_uuid("UUID5").members(&[Member::constant("_required_version", || Ok(5.into()))]);

const fn later_uuid(name: &'static str) -> ClassDef {
    static BASES: [&ClassDef; 1] = [&UUID1];
    python_class(MODULE, name).bases(&BASES)
}

pub(super) fn file_path() -> Result<Value> {
    existing_path("FilePath", "file-path", "is_file", Fault::PathNotAFileError)
}

pub(super) fn directory_path() -> Result<Value> {
    existing_path(
        "DirectoryPath",
        "directory-path",
        "is_dir",
        Fault::PathNotADirectoryError,
    )
}

/// A subclass of `Path` for paths that pass the method called `test`.
fn existing_path(
    name: &'static str,
    format: &'static str,
    test: &'static str,
    fault: Fault,
) -> Result<Value> {
    let check = taking_value(name, move |input| {
        let path = standard::path(input)?;
        for (test, fault) in [("exists", Fault::PathNotExistsError), (test, fault)] {
            if !path.call_method(test, Args::NONE)?.truthy()? {
                return Err(fault.with([("path", path.str()?.into())]));
            }
        }
        Ok(path)
    });
    once(name, || {
        let namespace = Dict::from_names([
            ("__module__", MODULE.into()),
            (
                "__get_validators__",
                Value::function("__get_validators__", move |_| {
                    Value::list([&check]).python_iter()
                }),
            ),
            (
                "__modify_schema__",
                Value::function("__modify_schema__", move |args| {
                    describe(args, &[("format", format.into())])
                }),
            ),
        ]);
        subclass(
            name,
            run::import("pathlib", "Path")?.expect_class()?,
            &namespace,
        )
    })
}
