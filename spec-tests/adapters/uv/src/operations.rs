//! Each operation as a call of uv's crates.

use std::error::Error;
use std::fmt;
use std::str::FromStr;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
use uv_distribution_filename::WheelFilename;
use uv_normalize::PackageName;
use uv_pep440::{Version, VersionSpecifiers};
use uv_pep508::{
    MarkerEnvironment, MarkerEnvironmentBuilder, MarkerTree, Requirement, VerbatimUrl, VersionOrUrl,
};
use uv_pypi_types::Metadata23;

type Answer<T = Value> = Result<T, Box<dyn Error>>;

/// The crates have no way to be asked this.
#[derive(Debug)]
pub struct Unsupported(&'static str);

impl fmt::Display for Unsupported {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0)
    }
}

impl Error for Unsupported {}

/// Every operation, by name.
pub const OPERATIONS: &[(&str, fn(&Value) -> Answer)] = &[
    ("name.normalize", respell::<PackageName>),
    ("version.normalize", respell::<Version>),
    ("version.compare", compare),
    ("version.sort", sort),
    ("specifier.validate", validate_specifier),
    ("specifier.matches", matches),
    ("requirement.parse", parse_requirement),
    ("requirement.format", respell::<Requirement<VerbatimUrl>>),
    ("requirement.applies", applies),
    ("marker.evaluate-in-lock-file", evaluate_in_lock_file),
    ("metadata.parse", parse_metadata),
    ("filename.parse-wheel", parse_wheel_filename),
];

fn parse<T: FromStr<Err: fmt::Display>>(text: &Value) -> Answer<T> {
    T::from_str(text.as_str().unwrap_or_default()).map_err(|error| error.to_string().into())
}

fn parse_all<T: FromStr<Err: fmt::Display>>(list: &Value) -> Answer<Vec<T>> {
    list.as_array().into_iter().flatten().map(parse).collect()
}

fn strings<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

fn respell<T: FromStr<Err: fmt::Display> + ToString>(input: &Value) -> Answer {
    Ok(json!(parse::<T>(&input["text"])?.to_string()))
}

fn compare(input: &Value) -> Answer {
    let left: Version = parse(&input["left"])?;
    Ok(json!(left.cmp(&parse(&input["right"])?) as i8))
}

fn sort(input: &Value) -> Answer {
    let versions: Vec<Version> = parse_all(&input["versions"])?;
    let mut order: Vec<usize> = (0..versions.len()).collect();
    order.sort_by_key(|&index| &versions[index]);
    Ok(order
        .iter()
        .map(|&index| input["versions"][index].clone())
        .collect())
}

fn validate_specifier(input: &Value) -> Answer {
    parse::<VersionSpecifiers>(&input["text"]).map(|_| Value::Null)
}

fn matches(input: &Value) -> Answer {
    let version: Version =
        parse(&input["version"]).map_err(|_| Unsupported("a candidate must be a version"))?;
    Ok(json!(
        parse::<VersionSpecifiers>(&input["specifier"])?.contains(&version)
    ))
}

fn parse_requirement(input: &Value) -> Answer {
    let requirement: Requirement<VerbatimUrl> = parse(&input["text"])?;
    let (clauses, url) = match &requirement.version_or_url {
        Some(VersionOrUrl::VersionSpecifier(set)) => (strings(set.iter()), None),
        Some(VersionOrUrl::Url(url)) => (vec![], url.given()),
        None => (vec![], None),
    };
    Ok(json!({
        "name": requirement.name, "extras": strings(&requirement.extras), "clauses": clauses,
        "url": url, "has_marker": !requirement.marker.is_true(),
    }))
}

/// uv wants every field, while a case gives only those that matter.
fn environment(given: &Value) -> Answer<MarkerEnvironment> {
    let field = |name: &str| given[name].as_str().unwrap_or("0");
    let built = MarkerEnvironment::try_from(MarkerEnvironmentBuilder {
        implementation_name: field("implementation_name"),
        implementation_version: field("implementation_version"),
        os_name: field("os_name"),
        platform_machine: field("platform_machine"),
        platform_python_implementation: field("platform_python_implementation"),
        platform_release: field("platform_release"),
        platform_system: field("platform_system"),
        platform_version: field("platform_version"),
        // uv reads python_version from the full version.
        python_full_version: given["python_full_version"]
            .as_str()
            .unwrap_or(field("python_version")),
        python_version: field("python_version"),
        sys_platform: field("sys_platform"),
    });
    Ok(built.map_err(|_| Unsupported("an environment must hold valid versions"))?)
}

fn applies(input: &Value) -> Answer {
    let requirement: Requirement<VerbatimUrl> = parse(&input["text"])?;
    let given = &input["environment"];
    Ok(json!(requirement.evaluate_markers(
        &environment(given)?,
        &parse_all(&given["extra"])?
    )))
}

fn evaluate_in_lock_file(input: &Value) -> Answer {
    let marker: MarkerTree = parse(&input["text"])?;
    let given = &input["environment"];
    let (extras, groups) = (
        parse_all(&given["extras"])?,
        parse_all(&given["dependency_groups"])?,
    );
    Ok(json!(marker.evaluate_pep751(
        &environment(given)?,
        &extras,
        &groups
    )))
}

fn parse_metadata(input: &Value) -> Answer {
    let content = match input["base64"].as_str() {
        Some(encoded) => BASE64_STANDARD.decode(encoded)?,
        None => input["text"].as_str().unwrap_or_default().into(),
    };
    let metadata = Metadata23::parse(&content)?;
    let mut fields = serde_json::Map::new();
    for (key, value) in json!(metadata).as_object().into_iter().flatten() {
        let singular = match key.as_str() {
            "classifiers"
            | "import_names"
            | "import_namespaces"
            | "license_files"
            | "platforms"
            | "project_urls"
            | "supported_platforms" => &key[..key.len() - 1],
            other => other,
        };
        let value = match value.as_object() {
            Some(urls) => urls
                .iter()
                .map(|(label, url)| json!([label, url]))
                .collect(),
            None => value.clone(),
        };
        // uv holds an absent multiple-use field as an empty list.
        if value != json!([]) {
            fields.insert(singular.to_string(), value);
        }
    }
    Ok(fields.into())
}

fn parse_wheel_filename(input: &Value) -> Answer {
    let wheel: WheelFilename = parse(&input["filename"])?;
    let mut tags = vec![];
    for python in wheel.python_tags() {
        for abi in wheel.abi_tags() {
            tags.extend(
                wheel
                    .platform_tags()
                    .iter()
                    .map(|platform| format!("{python}-{abi}-{platform}")),
            );
        }
    }
    let build = wheel.build_tag().map(ToString::to_string);
    Ok(json!({ "name": wheel.name, "version": wheel.version, "build": build, "tags": tags }))
}
